package dev.saltus.models.internal;

import dev.saltus.api.Range;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/** The jumps of Merton's and Bates's models: a Poisson number of normal moves in the log-price. */
public final class NormalJumps {
  public static final Parameter<Double> LAMBDA =
      Parameter.number("lambda", Range.nonNegative(), "mean number of jumps a year");
  public static final Parameter<Double> MEAN =
      Parameter.number("jumpMean", Range.any(), "mean of a jump in the log-price")
          .typically(-0.3, 0.05);
  public static final Parameter<Double> STD =
      Parameter.number("jumpStd", Range.nonNegative(), "standard deviation of a jump")
          .typically(0.03, 0.3);

  private NormalJumps() {}

  /** Refuses parameters outside their ranges. */
  public static void check(double lambda, double mean, double deviation) {
    LAMBDA.check(lambda);
    MEAN.check(mean);
    STD.check(deviation);
  }

  /** Returns log E[exp(iuX)] for the sum X of {@code count} jumps on average. */
  public static Complex exponent(Complex u, double count, double mean, double deviation) {
    Complex jump = ComplexMath.normalExponent(u, mean, deviation);
    return ComplexMath.expm1(jump.getReal(), jump.getImaginary()).multiply(count);
  }
}
