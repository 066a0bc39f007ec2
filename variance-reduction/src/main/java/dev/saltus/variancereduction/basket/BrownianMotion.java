package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.numerics.law.Moments;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erfcx;

/** Means under W(t) = drift × t + sigma × B(t), with sigma above 0. */
record BrownianMotion(double drift, double sigma) {
  /** A narrower log-return is all but constant, and a control on it is rounding. */
  static final double LEAST_WIDTH = 1e-6;

  /** With a wider one, the mean of exp(W) rests on paths too rare to see. */
  private static final double GREATEST_WIDTH = 2;

  private static final double ROOT_TWO = Math.sqrt(2);

  /** Below this the closed form would lose a digit, and the series is exact to rounding. */
  private static final double SERIES_BELOW = 0.1;

  private static final int SERIES_TERMS = 14;

  /**
   * Returns the motion that shadows the only asset: it has the variance of the log-return, or
   * without one its width, and exp(W) has the asset's forward on the last date.
   */
  static Optional<BrownianMotion> shadowing(SimulationRequest request) {
    TimedSteps steps = TimedSteps.of(request);
    double horizon = steps.horizon();
    double width = Moments.of(steps.total(request, 0)).width();
    double logGrowth = request.valuation().market().logGrowth(0, horizon);

    return width > LEAST_WIDTH && width < GREATEST_WIDTH
        ? Optional.of(
            new BrownianMotion(
                (logGrowth - width * width / 2) / horizon, width / Math.sqrt(horizon)))
        : Optional.empty();
  }

  BrownianMotion times(int sign) {
    return new BrownianMotion(sign * drift, sigma);
  }

  /** Returns E[exp(aW(t)⁺) − 1] / a, which is E[W(t)⁺] at a = 0. */
  double positivePart(double a, double time) {
    return tailIntegral(a, 0, drift * time, sigma * Math.sqrt(time));
  }

  /**
   * Returns E[exp(a max(Y, level)) − exp(a level)] / a for the supremum Y of W up to a time and a
   * level of at least 0. By reflection, P(Y > y) = Φ((μt − y)/s) + exp(2μy/σ²) Φ((−μt − y)/s).
   */
  double supremumBeyond(double a, double level, double time) {
    double deviation = sigma * Math.sqrt(time);
    return tailIntegral(a, level, drift * time, deviation)
        + tailIntegral(a + 2 * drift / (sigma * sigma), level, -drift * time, deviation);
  }

  /**
   * Returns the integral of exp(cy) P(N > y) over y above a level, for a normal N. The closed form
   * divides by c, which is 0 at a zero drift or rate, so near there it is summed as a series.
   */
  private static double tailIntegral(double c, double level, double mean, double deviation) {
    double d = (mean - level) / deviation;
    double h = c * deviation;
    if (Math.abs(h) * (1 + Math.abs(d)) > SERIES_BELOW) {
      double tilted = Math.exp(c * mean + h * h / 2 + logCdf(d + h));
      return (tilted - Math.exp(c * level + logCdf(d))) / c;
    }
    // Term j is h^(j − 1) E[((d + Z)⁺)^j] / j!, and those moments obey a three-term recurrence.
    double previous = Math.exp(logCdf(d));
    double moment = d * previous + Math.exp(-d * d / 2) / Math.sqrt(2 * Math.PI);
    double factor = 1;
    double sum = 0;
    for (int j = 1; j <= SERIES_TERMS; j++) {
      sum += factor * moment;
      double next = d * moment + j * previous;
      previous = moment;
      moment = next;
      factor *= h / (j + 1);
    }
    return deviation * Math.exp(c * level) * sum;
  }

  /** Returns log Φ(x), also where Φ underflows. */
  static double logCdf(double x) {
    double logTail = Math.log(Erfcx.value(Math.abs(x) / ROOT_TWO) / 2) - x * x / 2;
    return x < 0 ? logTail : Math.log1p(-Math.exp(logTail));
  }
}
