package dev.saltus.benchmarks;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.StreamRequest;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.Cgmy;
import dev.saltus.models.VarianceGamma;
import dev.saltus.models.affine.Heston;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import java.util.Arrays;

/** The jobs that are timed, each with the price that it must give. */
final class Workloads {
  static final double WEEKLY_PRICE = 3.8016777526;
  static final Job WEEKLY_ASIAN =
      Job.of(
          new Cgmy(4, 50, 60, 0.7),
          Market.of(100, 0.05),
          Asian.call(100, Schedule.even(0.5, 26)).includingSpot());

  static final VarianceGamma GAMMA_MODEL = new VarianceGamma(0.12136, 0.3, -0.1436);
  static final Market GAMMA_MARKET = Market.of(100, 0.1);
  static final int GAMMA_DATES = 16;
  static final Job GAMMA_ASIAN =
      Job.of(GAMMA_MODEL, GAMMA_MARKET, Asian.call(100, Schedule.even(1, GAMMA_DATES)));

  // Both prices come from a cosine series in the price with collocation in the variance.
  static final double HESTON_ASIAN_PRICE = 5.0989067;
  static final double HESTON_BARRIER_PRICE = 7.511139;
  private static final Heston HESTON = new Heston(0.04, 1.5, 0.05, 0.6, -0.7);
  private static final Market HESTON_MARKET = Market.of(100, 0.03, 0.01);
  static final Job HESTON_ASIAN =
      Job.of(HESTON, HESTON_MARKET, Asian.call(100, Schedule.even(1, 12)));
  static final Job HESTON_BARRIER =
      Job.of(HESTON, HESTON_MARKET, Barrier.call(100, Schedule.even(1, 12)).withLower(90));

  /** The tuned kernel with nothing on top of it. */
  static final Method TUNED_KERNEL =
      Method.monteCarlo().with("construction", "sequential").with("controls", "none");

  /** Chen, Feng and Lin's kernel: ten digital shifts, an even table, binary search and Math.exp. */
  static final Method PAPER_KERNEL =
      TUNED_KERNEL
          .with("source", Spec.of("sobol").with("scramble", "digital-shift").with("replicates", 10))
          .with(
              "sampler", Spec.of("inversion").with("interpolation", "linear").with("points", 1024));

  /** Their best scheme: that kernel with the geometric Asian as a control. */
  static final Method PAPER_SCHEME = PAPER_KERNEL.with("controls", "geometric-asian");

  private Workloads() {}

  /** Returns a Saltus on one thread that has cached nothing. */
  static Saltus fresh() {
    return Saltus.builder().threads(1).build();
  }

  /** Returns the value if it is within the slack of the expected one, and fails otherwise. */
  static double checked(double value, double expected, double slack) {
    if (!(Math.abs(value - expected) <= slack)) {
      throw new IllegalStateException(value + " is not within " + slack + " of " + expected);
    }
    return value;
  }

  /** Checks a result against a price, allowing six standard errors and a stated bias. */
  static double checked(Result result, double expected, double bias) {
    if (!result.reachedTolerance()) {
      throw new IllegalStateException("the tolerance was missed: " + result.warnings());
    }
    return checked(result.price(), expected, 6 * result.standardError() + bias);
  }

  /** Draws Sobol coordinates and sums them: the least that a path step could cost. */
  static double floor(Saltus saltus, int dimensions, int points) {
    RandomSource sobol = saltus.catalog().create(RandomSource.class, Spec.of("sobol")).instance();
    PointStream stream = sobol.open(StreamRequest.of(1, 0, dimensions));
    double[][] uniforms = new double[dimensions][128];
    double[] sums = new double[128];
    for (int first = 0; first < points; first += sums.length) {
      stream.fill(first, sums.length, uniforms);
      for (double[] coordinate : uniforms) {
        for (int i = 0; i < sums.length; i++) {
          sums[i] += coordinate[i];
        }
      }
    }
    return checked(Arrays.stream(sums).sum() / points / dimensions, 0.5, 1e-4);
  }
}
