package dev.saltus.testkit;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import org.apache.commons.numbers.complex.Complex;

/** A diffusion with jumps up and down of exponential size, {@code rate} a year on each side. */
record JumpDiffusion(double sigma, double rate, double decayUp, double decayDown)
    implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    Complex z = u.multiplyImaginary(1);
    Complex diffusion = z.multiply(z).multiply(sigma * sigma / 2);
    if (rate == 0) {
      return diffusion;
    }
    Complex jumps = z.divide(z.subtractFrom(decayUp)).subtract(z.divide(z.add(decayDown)));
    return diffusion.add(jumps.multiply(rate));
  }

  @Override
  public Strip strip() {
    return rate == 0 ? Strip.ALL : new Strip(-decayDown, decayUp);
  }

  @Override
  public double cone() {
    return Math.PI / 4;
  }
}
