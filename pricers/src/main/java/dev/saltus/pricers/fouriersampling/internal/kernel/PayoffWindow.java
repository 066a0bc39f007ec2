package dev.saltus.pricers.fouriersampling.internal.kernel;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The function constant + slope × exp(y) where lower &lt; exp(y) &lt; upper, and 0 elsewhere. A
 * call, a put, a digital and a corridor are each one.
 *
 * @param lower at least 0
 * @param upper possibly infinite; it has a transform unless both ends are open
 */
public record PayoffWindow(double lower, double upper, double constant, double slope) {
  /** Nearer to 0 than this, the removable poles of a closed window need care. */
  private static final double NEAR_POLES = 2.5;

  /** Returns the function that is 1 between two levels. */
  public static PayoffWindow between(double lower, double upper) {
    return new PayoffWindow(lower, upper, 1, 0);
  }

  /** Returns what one option pays between two levels, without its quantity. */
  public static PayoffWindow of(Profile.Leg leg, double lower, double upper) {
    boolean call = leg.type() == OptionType.CALL;
    double from = call ? Math.max(lower, leg.strike()) : lower;
    double to = call ? upper : Math.min(upper, leg.strike());
    double sign = leg.type().sign();
    return leg.digital()
        ? between(from, to)
        : new PayoffWindow(from, to, -sign * leg.strike(), sign);
  }

  public boolean isEmpty() {
    return lower >= upper;
  }

  public boolean isOpen() {
    return lower == 0 && Double.isInfinite(upper);
  }

  /** Returns the function that is 1 outside this window, if that is a window too. */
  public Optional<PayoffWindow> outside() {
    if (lower == 0) {
      return Optional.of(between(upper, Double.POSITIVE_INFINITY));
    }
    return Double.isInfinite(upper) ? Optional.of(between(0, lower)) : Optional.empty();
  }

  /** Returns the real parts of z for which the transform exists. */
  Range damping() {
    if (Double.isInfinite(upper)) {
      return Range.above(slope == 0 ? 0 : 1);
    }
    return lower == 0 ? Range.below(constant == 0 ? 1 : 0) : Range.any();
  }

  /** Returns the log of the transform at z = re + i im, continued beyond its poles. */
  Complex log(double re, double im) {
    Complex z = Complex.ofCartesian(re, im);
    // The end at which exp(−zy) is larger is factored out, so that nothing overflows.
    boolean fromLower = Double.isInfinite(upper) || (lower > 0 && re >= 0);
    double end = fromLower ? lower : upper;
    Complex rest = fromLower ? relativeTo(z, lower, upper) : relativeTo(z, upper, lower).negate();
    return ComplexMath.log(rest.getReal(), rest.getImaginary()).subtract(z.multiply(Math.log(end)));
  }

  /** Returns from^z times the integral from one end to the other. */
  private Complex relativeTo(Complex z, double from, double to) {
    if (to == 0 || Double.isInfinite(to)) {
      return antiderivative(z, from);
    }
    double width = Math.log(to / from);
    if (z.abs() < NEAR_POLES) {
      return exponentialIntegral(z, width)
          .multiply(constant)
          .add(exponentialIntegral(z.subtract(1), width).multiply(slope * from));
    }
    Complex fading = ComplexMath.exp(-z.getReal() * width, -z.getImaginary() * width);
    return antiderivative(z, from).subtract(antiderivative(z, to).multiply(fading));
  }

  /** Returns constant / z + slope × level / (z − 1), whose leading terms cancel at a strike. */
  private Complex antiderivative(Complex z, double level) {
    if (slope == 0) {
      return Complex.ONE.divide(z).multiply(constant);
    }
    if (constant == 0) {
      return Complex.ONE.divide(z.subtract(1)).multiply(slope * level);
    }
    return z.multiply(constant + slope * level)
        .subtract(constant)
        .divide(z.multiply(z.subtract(1)));
  }

  /** Returns the integral of exp(−sx) from 0 to the width. */
  private static Complex exponentialIntegral(Complex s, double width) {
    return s.abs() < 1e-100
        ? Complex.ofCartesian(width, 0)
        : ComplexMath.expm1(-s.getReal() * width, -s.getImaginary() * width).divide(s).negate();
  }
}
