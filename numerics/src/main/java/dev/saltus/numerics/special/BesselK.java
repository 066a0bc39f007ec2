package dev.saltus.numerics.special;

import dev.saltus.api.Checks;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.numbers.complex.Complex;

/**
 * The modified Bessel function of the second kind, of a real order and a complex argument in the
 * right half-plane. It works in logs, so no order or argument overflows. Immutable.
 *
 * <p>Temme's two methods give the order μ in [−½, ½] that differs from ν by a whole number, and the
 * recurrence K(μ + 1) = K(μ − 1) + (2μ/z) K(μ) climbs from there. The ratio of neighbouring orders
 * has a positive real part, so the sum of the ratios' principal logs is the log that is continuous
 * in z; the principal log of K itself is not. Large orders take Debye's expansion.
 */
public final class BesselK {
  private static final double SERIES_RADIUS = 2;

  /** Within that radius the kth term is below 1/(k!)². */
  private static final int SERIES_TERMS = 13;

  /** Beyond this modulus the leading asymptotic term is exact to rounding. */
  private static final double ASYMPTOTIC_RADIUS = 1e17;

  private final double order;
  private final double climb;
  private final double mu;

  /** 1/Γ(1 + μ) − 1 and 1/Γ(1 − μ) − 1. */
  private final double plus;

  private final double minus;

  private BesselK(double order) {
    this.order = order;
    climb = Math.rint(order);
    mu = order - climb;
    plus = Gamma.invGamma1pm1(mu);
    minus = Gamma.invGamma1pm1(-mu);
  }

  /** Returns the function of a finite order ν, of either sign. */
  public static BesselK ofOrder(double order) {
    return new BesselK(Math.abs(Checks.finite("order", order)));
  }

  /** Returns log(exp(x) K(x)), for a finite x above 0. */
  public double logScaled(double x) {
    return logScaled(Complex.ofCartesian(x, 0)).getReal();
  }

  /**
   * Returns log(exp(z) K(z)), for a finite z other than 0 with Re z ≥ 0, on the branch that is
   * continuous there and real for real z.
   */
  public Complex logScaled(Complex z) {
    if (DebyeExpansion.converges(order, z)) {
      return DebyeExpansion.logScaled(order, z);
    }
    double modulus = z.abs();
    Start start = modulus <= SERIES_RADIUS ? series(z) : continuedFraction(z, modulus);
    Complex log = start.logScaled();
    if (climb == 0) {
      return log;
    }
    // Ratios are carried times this scale, since they grow like 1/z.
    double scale = Math.min(1, modulus);
    Complex inverse = Complex.ONE.divide(z.divide(scale));
    Complex ratio = start.ratioTimesZ().multiply(inverse);
    log = log.add(ratio.log());
    for (long step = 1; step < climb; step++) {
      ratio =
          inverse
              .multiply(2 * (mu + step))
              .add(Complex.ofCartesian(scale * scale, 0).divide(ratio));
      log = log.add(ratio.log());
    }
    return log.subtract(climb * Math.log(scale));
  }

  /** The log of exp(z) K(z) at the order μ, and z times the ratio of the orders μ + 1 and μ. */
  private record Start(Complex logScaled, Complex ratioTimesZ) {}

  /** Temme's power series, which stays accurate as μ tends to 0. */
  private Start series(Complex z) {
    Complex logHalf = z.log().subtract(Math.log(2));
    Complex power = logHalf.multiply(-mu).exp();
    Complex inversePower = Complex.ONE.divide(power);
    Complex f = firstCoefficient(logHalf);
    Complex p = power.divide(2 * (1 + plus));
    Complex q = inversePower.divide(2 * (1 + minus));
    Complex quarterSquare = z.multiply(z).divide(4);
    Complex weight = Complex.ONE;
    Complex sum = f;
    Complex nextSum = p;
    for (int k = 1; k <= SERIES_TERMS; k++) {
      f = f.multiply(k).add(p).add(q).divide(k * k - mu * mu);
      p = p.divide(k - mu);
      q = q.divide(k + mu);
      weight = weight.multiply(quarterSquare).divide(k);
      sum = sum.add(weight.multiply(f));
      nextSum = nextSum.add(weight.multiply(p.subtract(f.multiply(k))));
    }
    return new Start(sum.log().add(z), nextSum.divide(sum).multiply(2));
  }

  private Complex firstCoefficient(Complex logHalf) {
    if (Math.abs(mu) < 1e-100) {
      return logHalf.negate().subtract(Gamma.GAMMA);
    }
    Complex angle = logHalf.multiply(-mu);
    return angle
        .cosh()
        .multiply((minus - plus) / 2)
        .add(angle.sinh().multiply(1 + (minus + plus) / 2))
        .multiply(Math.PI / Math.sin(Math.PI * mu));
  }

  /**
   * Temme's backward recurrence for the ratios r of U(μ + ½ + n, 2μ + 1, 2z), with the sum that
   * normalises them. Its terms fall like exp(−2 Re √(2nz)), which sets the depth.
   */
  private Start continuedFraction(Complex z, double modulus) {
    double re = z.getReal();
    double im = z.getImaginary();
    double ratioRe = 0;
    double ratioIm = 0;
    double sumRe = 1;
    double sumIm = 0;
    int depth = modulus > ASYMPTOTIC_RADIUS ? 0 : (int) (400 / (modulus + Math.abs(re))) + 10;
    for (int n = depth; n > 0; n--) {
      double above = (n + 0.5) * (n + 0.5) - mu * mu;
      double denominatorRe = 2 * (n + re) - above * ratioRe;
      double denominatorIm = 2 * im - above * ratioIm;
      double inverseNorm = 1 / (denominatorRe * denominatorRe + denominatorIm * denominatorIm);
      ratioRe = denominatorRe * inverseNorm;
      ratioIm = -denominatorIm * inverseNorm;
      double weight = ((n - 0.5) * (n - 0.5) - mu * mu) / n;
      double productRe = ratioRe * sumRe - ratioIm * sumIm;
      sumIm = weight * (ratioRe * sumIm + ratioIm * sumRe);
      sumRe = 1 + weight * productRe;
    }
    Complex inverse = z.multiply(2 / Math.PI).sqrt().multiply(Complex.ofCartesian(sumRe, sumIm));
    return new Start(
        inverse.log().negate(),
        Complex.ofCartesian(ratioRe, ratioIm).multiply(mu * mu - 0.25).add(z).add(mu + 0.5));
  }
}
