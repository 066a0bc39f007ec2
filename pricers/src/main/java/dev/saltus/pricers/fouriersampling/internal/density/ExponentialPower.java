package dev.saltus.pricers.fouriersampling.internal.density;

import dev.saltus.api.PricingException;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The density exp(−|u|^α / θ) / (2 θ^(1/α) Γ(1 + 1/α)); α = 1 is Laplace's. A magnitude is
 * (θG)^(1/α), where G has the gamma law of shape 1/α.
 */
public final class ExponentialPower implements FrequencyDensity {
  private static final int MOST_STEPS = 100;

  /** Halley's method triples the digits, so a step this small leaves only rounding. */
  private static final double LAST_STEP = 1e-5;

  private final double alpha;
  private final double theta;
  private final double shape;
  private final double logGamma;
  private final double logNorm;

  public ExponentialPower(double alpha, double theta) {
    this.alpha = alpha;
    this.theta = theta;
    this.shape = 1 / alpha;
    this.logGamma = LogGamma.value(shape);
    this.logNorm = Math.log(2 * shape) + shape * Math.log(theta) + logGamma;
  }

  public double alpha() {
    return alpha;
  }

  public double theta() {
    return theta;
  }

  @Override
  public double draw(double tail, double[] out, int index) {
    double gamma = alpha == 1 || tail == 1 ? -Math.log(tail) : gammaQuantile(tail);
    out[index] = Math.pow(theta * gamma, shape);
    return -gamma - logNorm;
  }

  @Override
  public double logDensity(double x) {
    return -Math.pow(Math.abs(x), alpha) / theta - logNorm;
  }

  /**
   * Solves for log G on the nearer tail. The log of either tail is concave in log G, so from a
   * start further out in that tail the steps approach the root without overshooting far.
   */
  private double gammaQuantile(double tail) {
    boolean upper = tail < 0.5;
    double sign = upper ? -1 : 1;
    double target = upper ? Math.log(tail) : Math.log1p(-tail);
    double y =
        upper
            ? Math.log(shape - target + Math.sqrt(-shape * target))
            : (target + logGamma + Math.log(shape)) / shape;
    for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
      double x = Math.exp(y);
      double mass = upper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
      double slope = sign * Math.exp(shape * y - x - logGamma) / mass;
      double newton = (Math.log(mass) - target) / slope;
      double step = newton / Math.max(0.5, 1 - newton * (shape - x - slope) / 2);
      y -= step;
      if (Math.abs(step) < LAST_STEP) {
        return Math.exp(y);
      }
    }
    throw new PricingException("the gamma quantile of " + tail + " was not found");
  }
}
