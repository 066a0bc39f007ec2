package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.Range;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.pricers.fouriersampling.internal.density.ExponentialPower;
import dev.saltus.pricers.fouriersampling.internal.density.ModulusEnvelope;
import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.density.TabulatedDensity;
import dev.saltus.pricers.fouriersampling.internal.integrand.FourierIntegrand;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.Integrand;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * A mean that is sampled in the Fourier domain and is no price: the two forms of Belomestny, Chen
 * and Wang that need no damping, and so suit laws with no exponential moment. Immutable.
 */
@Experimental
public final class Parseval {
  /** A finer table takes longer to build, and leaves less variance in the weights. */
  private static final double TABLE_STEP = 1.0 / 32;

  private static final double STEEPEST_DECAY = 20;

  /** A transform is integrable if it falls faster than 1 / u; this adds a margin. */
  private static final double LEAST_POWER = 1.1;

  /** The relative rounding error allowed for in a mean: a few dozen last places. */
  private static final double ROUNDING = 1e-14;

  /** The search for a width starts here, below that of any law in sensible units. */
  private static final double LEAST_WIDTH = 1e-30;

  /** It ends here, for a transform that never falls. */
  private static final double MOST_WIDTH = 1e30;

  /** The fall of log φ that marks the width. It sets only the scale of the table. */
  private static final double FALL_AT_WIDTH = 0.25;

  /** The power of the decay is measured from this many widths to its square, well past the bulk. */
  private static final double FAR = 1e6;

  /** A log φ below this has underflowed, and needs no test of its power. */
  private static final double VANISHED = -1e3;

  /** About what one coordinate of a point takes to draw and to value. */
  private static final double SECONDS_PER_COORDINATE = 3e-7;

  /** A smaller phase, relative to the exponent, is taken for rounding. */
  private static final double PHASE_NOISE = 1e-9;

  /**
   * What a sample gave.
   *
   * @param estimate of the mean
   * @param sampleDeviation the standard deviation of one sample
   */
  public record Mean(Estimate estimate, double sampleDeviation) {}

  @FunctionalInterface
  private interface Summand {
    double at(double[] frequency, double logDensity);
  }

  private final ProductSampler sampler;
  private final Summand summand;
  private final double unseenSize;

  private Parseval(ProductSampler sampler, Summand summand, double unseenSize) {
    this.sampler = sampler;
    this.summand = summand;
    this.unseenSize = unseenSize;
  }

  /**
   * Returns E[g(X)] in the dual form p(0) E[ĝ(U)]. X has a positive definite density p, as any
   * symmetric infinitely divisible law with a bounded one has, and U has the density φ / ((2π)^d
   * p(0)). It gains over drawing X when g is concentrated where p is spread out.
   *
   * @param components the laws of the independent coordinates of X, each with a transform φ that is
   *     real, positive and integrable; fold any mixing of them into g
   * @param cosineTransform ĝ(u) = ∫ cos(u·x) g(x) dx, for an integrable g
   */
  public static Parseval dual(
      List<CharacteristicFunction> components, ToDoubleFunction<double[]> cosineTransform) {
    List<CharacteristicFunction> laws = List.copyOf(components);
    Checks.require(!laws.isEmpty(), "components", "none", "list at least one law");
    double[] widths = laws.stream().mapToDouble(Parseval::width).toArray();
    List<TabulatedDensity> axes =
        IntStream.range(0, widths.length).mapToObj(j -> dualAxis(laws.get(j), widths[j])).toList();
    ProductSampler sampler = new ProductSampler(MatrixUtils.createRealDiagonalMatrix(widths), axes);
    Summand summand =
        (frequency, logDensity) -> {
          // The ratio of φ to its table is constant but for the table's error, which it undoes.
          double logWeight = -logDensity - frequency.length * Math.log(2 * Math.PI);
          for (int j = 0; j < frequency.length; j++) {
            logWeight += logTransform(laws.get(j), frequency[j]);
          }
          return Math.exp(logWeight) * cosineTransform.applyAsDouble(frequency);
        };
    double[] origin = new double[widths.length];
    return new Parseval(sampler, summand, Math.abs(summand.at(origin, sampler.logDensity(origin))));
  }

  /**
   * Returns E[max(X, 0)^β] for the symmetric stable law with φ(u) = exp(−|u|^α). It is the mean of
   * Γ(1/α) Γ(β) sin(βπ/2) U^(α−β−1) / π, where U has a density in proportion to exp(−u^α) on u &gt;
   * 0. At β = α − 1 that has no variance at all.
   *
   * @param alpha in (1, 2]
   * @param beta in (0, α − ½), where the variance is finite
   */
  public static Parseval stablePositivePart(double alpha, double beta) {
    new Range(1, false, 2, true).check("alpha", alpha);
    Range.open(0, alpha - 0.5).check("beta", beta);
    double constant =
        Gamma.value(1 / alpha) * Gamma.value(beta) * Math.sin(beta * Math.PI / 2) / Math.PI;
    return new Parseval(
        ProductSampler.of(List.of(new ExponentialPower(alpha, 1))),
        (frequency, logDensity) -> constant * Math.pow(frequency[0], alpha - beta - 1),
        0);
  }

  /** Returns the estimate from a number of points, at least 4, on the calling thread. */
  public Mean sample(RandomSource source, long points, long seed) {
    Range.atLeast(4).check("points", (double) points);
    int streams = (int) Math.min(source.replicates(), points);
    GrowingSample sample =
        new GrowingSample(new Values(), source, seed, BlockExecutor.SEQUENTIAL, 0, streams)
            .growTo(points);
    OptionalDouble rounding = OptionalDouble.of(ROUNDING * Math.abs(sample.pooled(0).mean()));
    return new Mean(
        sample.estimate(0, unseenSize, rounding), Math.sqrt(sample.pooled(0).variance()));
  }

  /** Returns about the frequency at which the transform starts to fall. */
  private static double width(CharacteristicFunction law) {
    Checks.require(law.shift() == 0, "components", law.shift(), "have a shift of 0");
    double width = LEAST_WIDTH;
    while (width < MOST_WIDTH && logTransform(law, width) > -FALL_AT_WIDTH) {
      width *= 2;
    }
    double far = logTransform(law, FAR * FAR * width);
    Checks.require(
        far < VANISHED || logTransform(law, FAR * width) - far > LEAST_POWER * Math.log(FAR),
        "components",
        "one that decays too slowly",
        "have integrable transforms");
    return width;
  }

  private static TabulatedDensity dualAxis(CharacteristicFunction law, double width) {
    return new ModulusEnvelope(x -> logTransform(law, x * width), TABLE_STEP).axis(STEEPEST_DECAY);
  }

  private static double logTransform(CharacteristicFunction law, double frequency) {
    Complex log = law.log(Complex.ofCartesian(frequency, 0));
    double phase = Math.IEEEremainder(log.getImaginary(), 2 * Math.PI);
    if (Math.abs(phase) > PHASE_NOISE * (1 + Math.abs(log.getReal()))) {
      String found = "a phase of " + Checks.rounded(phase) + " at " + Checks.rounded(frequency);
      Checks.require(false, "components", found, "be symmetric, with positive transforms");
    }
    return log.getReal();
  }

  private final class Values implements Integrand {
    @Override
    public int dimensions() {
      return sampler.dimensions();
    }

    @Override
    public int outputs() {
      return 1;
    }

    @Override
    public int batch() {
      return FourierIntegrand.BATCH;
    }

    @Override
    public double cost() {
      return SECONDS_PER_COORDINATE * dimensions();
    }

    @Override
    public double unseenSize() {
      return unseenSize;
    }

    @Override
    public Spec plan() {
      return Spec.of("parseval");
    }

    @Override
    public Evaluator newEvaluator() {
      double[] work = new double[dimensions()];
      double[] frequency = new double[dimensions()];
      return (uniforms, count, key, out) -> {
        for (int point = 0; point < count; point++) {
          out[0][point] = summand.at(frequency, sampler.draw(uniforms, point, work, frequency));
        }
      };
    }
  }
}
