package dev.saltus.numerics;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.OptionType;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * Black's formula on a forward, and its inverse. Prices are undiscounted, times are in years and
 * volatilities are yearly.
 *
 * <p>With x = −|log(F/K)| and s = σ√T, the option that is out of the money is worth √(FK) b, where
 * b = exp(x/2) Φ(x/s + s/2) − exp(−x/2) Φ(x/s − s/2). Far from the money the two terms cancel, so b
 * is computed from Mills' ratio, which keeps its relative accuracy.
 */
public final class Black {
  private static final double SQRT_TWO = Math.sqrt(2);
  private static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);
  private static final double SERIES_BELOW = 1e-3;
  private static final double VANISHES_BELOW = -1e3;
  private static final int MAX_ITERATIONS = 200;

  /** Newton's method squares the relative error, so after such a step none is left. */
  private static final double LAST_STEP = 1e-9;

  private Black() {}

  /** Returns the undiscounted price of an option whose strike is at least 0. */
  public static double price(
      OptionType type, double forward, double strike, double volatility, double time) {
    double deviation = deviation(forward, strike, volatility, time);
    double intrinsic = Math.max(type.sign() * (forward - strike), 0);
    if (deviation == 0 || strike == 0) {
      return intrinsic;
    }
    double x = -Math.abs(Math.log(forward / strike));
    return intrinsic + Math.sqrt(forward * strike) * Math.exp(logTimeValue(x, deviation));
  }

  /** Returns the derivative of {@link #price} in the volatility, for a call and a put alike. */
  public static double vega(double forward, double strike, double volatility, double time) {
    double deviation = deviation(forward, strike, volatility, time);
    if (strike == 0 || (deviation == 0 && forward != strike)) {
      return 0;
    }
    double x = Math.log(forward / strike);
    return Math.sqrt(forward * strike * time) * Math.exp(logSlope(x, deviation));
  }

  /**
   * Returns the volatility at which an option has the given undiscounted price: 0 at the intrinsic
   * value, and nothing if no volatility gives that price. Deep in the money a price holds few
   * digits of it, so pass the option that is out of the money where there is a choice.
   */
  public static OptionalDouble impliedVolatility(
      OptionType type, double forward, double strike, double time, double price) {
    Checks.positive("forward", forward);
    Checks.nonNegative("strike", strike);
    Checks.nonNegative("time", time);
    double timeValue =
        Checks.finite("price", price) - Math.max(type.sign() * (forward - strike), 0);
    if (time == 0 || timeValue < 0 || timeValue >= Math.min(forward, strike)) {
      return OptionalDouble.empty();
    }
    if (timeValue == 0) {
      return OptionalDouble.of(0);
    }
    double x = -Math.abs(Math.log(forward / strike));
    double target = Math.log(timeValue) - Math.log(forward * strike) / 2;
    return OptionalDouble.of(solve(x, target) / Math.sqrt(time));
  }

  private static double deviation(double forward, double strike, double volatility, double time) {
    Checks.positive("forward", forward);
    Checks.nonNegative("strike", strike);
    return Checks.nonNegative("volatility", volatility)
        * Math.sqrt(Checks.nonNegative("time", time));
  }

  /** Newton's method on log b, which is concave in s, so that it rises steadily from below. */
  private static double solve(double x, double target) {
    double s = SQRT_TWO_PI * Math.exp(target);
    if (x < 0) {
      s = Math.max(s, -x / Math.sqrt(Math.max(-2 * target, -x)));
    }
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double logValue = logTimeValue(x, s);
      double gap = target - logValue;
      double step = gap * Math.exp(logValue - logSlope(x, s));
      if (Math.abs(gap) <= 2e-16) {
        break;
      }
      s = Math.max(s + step, s / 2);
      if (Math.abs(step) <= LAST_STEP * s) {
        break;
      }
    }
    return s;
  }

  /** Returns log(∂b/∂s). */
  private static double logSlope(double x, double s) {
    double h = x == 0 ? 0 : x / s;
    return -(h * h + s * s / 4) / 2 - Math.log(SQRT_TWO_PI);
  }

  /** Returns log b. */
  private static double logTimeValue(double x, double s) {
    double h = x / s;
    double t = s / 2;
    if (h < VANISHES_BELOW) {
      return Double.NEGATIVE_INFINITY;
    }
    if (t < SERIES_BELOW) {
      double ratio = mills(h);
      double first = 1 + h * ratio;
      double third = 2 * first + h * (ratio + h * first);
      return logSlope(x, s) + Math.log(2 * t * (first + t * t * third / 6));
    }
    if (h + t < 1) {
      return logSlope(x, s) + Math.log(mills(h + t) - mills(h - t));
    }
    double shortfall =
        Erfc.value((h + t) / SQRT_TWO) + Math.exp(-x) * Erfc.value((t - h) / SQRT_TWO);
    return x / 2 + Math.log1p(-shortfall / 2);
  }

  /** Returns Φ(z) / Φ′(z). */
  private static double mills(double z) {
    return SQRT_TWO_PI / 2 * Erfcx.value(-z / SQRT_TWO);
  }
}
