package dev.saltus.models;

import dev.saltus.api.model.Density;
import dev.saltus.numerics.special.BesselK;
import dev.saltus.numerics.special.ComplexGamma;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.LogGamma;

/** The closed-form densities, each as a log that neither overflows nor cancels in the tails. */
final class Densities {
  /** Terms of size shape × log(shape) cancel, so beyond this inversion is the more accurate. */
  private static final double LARGEST_SHAPE = 2000;

  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private Densities() {}

  /** (γ/δ)^λ (q/α)^(λ−½) exp(βx) K_(λ−½)(αq) / (√(2π) K_λ(δγ)), with q = √(δ² + x²). */
  static Optional<Density> hyperbolic(double lambda, double alpha, double beta, double delta) {
    if (delta == 0 || Math.abs(lambda) > LARGEST_SHAPE) {
      return Optional.empty();
    }
    double gamma = Hyperbolic.gamma(alpha, beta);
    BesselK bessel = BesselK.ofOrder(lambda - 0.5);
    double logNorm =
        lambda * Math.log(gamma / alpha)
            + Math.log(alpha / delta) / 2
            - LOG_ROOT_TWO_PI
            - BesselK.ofOrder(lambda).logScaled(delta * gamma);
    return Optional.of(
        vanishingFarOut(
            x -> {
              double q = ComplexMath.abs(delta, x);
              double gap = alpha * x - beta * q;
              double decay = gap * (gap / (alpha * q - beta * x + delta * gamma));
              return logNorm
                  + (lambda - 0.5) * Math.log(q / delta)
                  + bessel.logScaled(alpha * q)
                  - decay;
            }));
  }

  /**
   * The difference of two gamma laws of one shape s, with the rates M and G and a = (G + M)/2:
   * (GM)^s (|x|/(2a))^(s−½) exp((G − M)x/2) K_(s−½)(a|x|) / (√π Γ(s)). One rate may be infinite.
   */
  static Optional<Density> varianceGamma(double shape, double g, double m) {
    if (shape == 0 || shape > LARGEST_SHAPE || Double.isInfinite(Math.min(g, m))) {
      return Optional.empty();
    }
    if (Double.isInfinite(g + m)) {
      return Optional.of(gamma(shape, Math.min(g, m), Double.isInfinite(g) ? 1 : -1));
    }
    double order = shape - 0.5;
    BesselK bessel = BesselK.ofOrder(order);
    double logNorm = shape * Math.log(g * m) - Math.log(Math.PI) / 2 - LogGamma.value(shape);
    double logSum = Math.log(g + m);
    double atZero =
        order > 0
            ? logNorm + LogGamma.value(order) - Math.log(2) - 2 * order * (logSum - Math.log(2))
            : Double.POSITIVE_INFINITY;
    return Optional.of(
        vanishingFarOut(
            x -> {
              double argument = Math.abs(x) * (g + m) / 2;
              return argument == 0
                  ? atZero
                  : logNorm
                      + order * (Math.log(Math.abs(x)) - logSum)
                      + bessel.logScaled(argument)
                      - (x > 0 ? m * x : -g * x);
            }));
  }

  private static Density gamma(double shape, double rate, double sign) {
    double logNorm = Math.log(rate) - LogGamma.value(shape);
    return vanishingFarOut(
        x -> {
          double scaled = sign * rate * x;
          if (scaled < 0) {
            return Double.NEGATIVE_INFINITY;
          }
          return shape == 1 ? logNorm - scaled : logNorm + (shape - 1) * Math.log(scaled) - scaled;
        });
  }

  /** (2 cos(β/2))^(2δ) exp(βx/α) |Γ(δ + ix/α)|² / (2απ Γ(2δ)). */
  static Optional<Density> meixner(double alpha, double beta, double delta) {
    if (delta == 0 || delta > LARGEST_SHAPE) {
      return Optional.empty();
    }
    double logNorm =
        2 * delta * Math.log(2 * Math.cos(beta / 2))
            - Math.log(2 * alpha * Math.PI)
            - LogGamma.value(2 * delta);
    return Optional.of(
        vanishingFarOut(x -> logNorm + beta * x / alpha + 2 * logAbsGamma(delta, x / alpha)));
  }

  private static double logAbsGamma(double re, double im) {
    return ComplexGamma.log(Complex.ofCartesian(re, im)).getReal();
  }

  /** Exponential tails are 0 long before their formulas overflow. */
  private static Density vanishingFarOut(Density density) {
    return x -> Math.abs(x) > 1e200 ? Double.NEGATIVE_INFINITY : density.log(x);
  }
}
