package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Weights;
import dev.saltus.variancereduction.internal.GaussianDirection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mean of the shortfall over the {@link GaussianDirection} t that moves Y most.
 *
 * <p>Y is linear in t, and L − K a sum of exponentials of t, whose exponents are in the order of
 * the dates. If their signs change just once, as for an average price or an average strike, it has
 * one root by Descartes's rule. The shortfall is |L − K| between that root and the one of Y − γ.
 */
final class IntegratedShortfall implements Shortfall {
  /** The work for each term: three exponentials and two normal chances. */
  private static final double TERM_COST = 8;

  /**
   * After a Newton step this short the root is off by a small share of its square. The integrand is
   * 0 at the root, so the integral is off by the square of that again, and that is rounding.
   */
  private static final double LAST_STEP = 1e-3;

  /** Bisections alone would reach rounding in so many steps. */
  private static final int MOST_STEPS = 60;

  private final double known;
  private final double[] exposures;

  /** The dates that have a weight, and those weights times the spot. */
  private final int[] dates;

  private final double[] units;

  private IntegratedShortfall(double known, double[] exposures, int[] dates, double[] units) {
    this.known = known;
    this.exposures = exposures;
    this.dates = dates;
    this.units = units;
  }

  /**
   * Returns the estimate, if the steps are Gaussian given their clock and each option has one root.
   */
  static Optional<Shortfall> of(
      SimulationRequest request, GeometricProxy proxy, List<Profile.Leg> options) {
    if (!request.hasGaussianSteps()) {
      return Optional.empty();
    }
    Weights weights = proxy.average().weights();
    double spot = request.valuation().market().spot(0);
    int[] dates = IntStream.range(0, weights.dates()).filter(k -> weights.on(0, k) != 0).toArray();
    double[] units = Arrays.stream(dates).mapToDouble(k -> spot * weights.on(0, k)).toArray();
    // Exposures of one sign keep the exponents in order, and make L rise where Y does.
    double sign = Math.signum(units[units.length - 1]);
    double[] exposures =
        Arrays.stream(proxy.logWeights().toCome(0)).map(c -> sign * c > 0 ? c : 0).toArray();
    return options.stream().allMatch(leg -> signChanges(proxy.known() - leg.strike(), units) == 1)
        ? Optional.of(new IntegratedShortfall(proxy.known(), exposures, dates, units))
        : Optional.empty();
  }

  private static int signChanges(double first, double[] rest) {
    int changes = 0;
    double sign = Math.signum(first);
    for (double next : rest) {
      changes += sign == -Math.signum(next) ? 1 : 0;
      sign = Math.signum(next);
    }
    return changes;
  }

  @Override
  public Evaluator evaluator() {
    return new Worker();
  }

  @Override
  public double cost() {
    return GaussianDirection.STEP_COST * exposures.length + TERM_COST * dates.length;
  }

  @Override
  public int extraDimensions() {
    return 0;
  }

  private final class Worker implements Evaluator {
    private final GaussianDirection direction = new GaussianDirection(exposures);

    /** On one path, each term is its mean over t times exp(slope × t − slope² / 2). */
    private final double[] means = new double[dates.length];

    private final double[] slopes = new double[dates.length];

    @Override
    public void estimate(
        SampleBlock block,
        double[] levels,
        double[] proxies,
        double strike,
        double threshold,
        double[] out) {
      direction.split(block);
      double constant = known - strike;
      for (int i = 0; i < block.count(); i++) {
        for (int j = 0; j < dates.length; j++) {
          slopes[j] = direction.slope(dates[j], i);
          means[j] = units[j] * direction.meanGrowth(dates[j], i);
        }
        double atThreshold = direction.scoreAfter(threshold - proxies[i], i);
        double atStrike = root(constant, atThreshold);
        double from = Math.min(atThreshold, atStrike);
        double to = Math.max(atThreshold, atStrike);
        double integral = constant * GaussianDirection.chance(from, to);
        for (int j = 0; j < dates.length; j++) {
          integral += means[j] * GaussianDirection.chance(from - slopes[j], to - slopes[j]);
        }
        out[i] = Math.abs(integral);
      }
    }

    /**
     * Takes Newton steps on the log of the positive terms over the negative ones, which rises and
     * is nearly straight. A step that would leave the bracket halves it instead.
     */
    private double root(double constant, double start) {
      double below = Double.NEGATIVE_INFINITY;
      double above = Double.POSITIVE_INFINITY;
      double t = start;
      for (int step = 0; step < MOST_STEPS; step++) {
        double gains = Math.max(constant, 0);
        double losses = Math.max(-constant, 0);
        double gainSlope = 0;
        double lossSlope = 0;
        for (int j = 0; j < slopes.length; j++) {
          double term = means[j] * Math.exp(slopes[j] * (t - slopes[j] / 2));
          if (term > 0) {
            gains += term;
            gainSlope += term * slopes[j];
          } else {
            losses -= term;
            lossSlope -= term * slopes[j];
          }
        }
        double gap = Math.log(losses / gains);
        double next = GaussianDirection.moved(t, gap, gainSlope / gains - lossSlope / losses);
        if (Math.abs(next - t) < LAST_STEP) {
          return next;
        }
        below = gap > 0 ? t : below;
        above = gap > 0 ? above : t;
        t = next > below && next < above ? next : (below + above) / 2;
      }
      return t;
    }
  }
}
