package dev.saltus.testkit;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** Laws whose transform, cdf and density all have closed forms, in units of {@link #UNIT}. */
enum KnownLaw implements CharacteristicFunction {
  /** The standard normal. */
  NORMAL(Strip.ALL, Math.PI / 4) {
    @Override
    Complex standardLog(Complex u) {
      return u.multiply(u).multiply(-0.5);
    }

    @Override
    double standardCdf(double x) {
      if (Math.abs(x) > 9) {
        return x < 0 ? 0 : 1;
      }
      double term = x;
      double sum = x;
      for (int odd = 3; Math.abs(term) > 1e-18 * Math.abs(sum); odd += 2) {
        term *= x * x / odd;
        sum += term;
      }
      return 0.5 + sum * Math.exp(standardLogDensity(x));
    }

    @Override
    double standardLogDensity(double x) {
      return -0.5 * (x * x + Math.log(2 * Math.PI));
    }
  },

  /** φ(u) = 1 / cosh u, which decays exponentially. */
  HYPERBOLIC_SECANT(new Strip(-Math.PI / 2, Math.PI / 2), Math.PI / 2) {
    @Override
    Complex standardLog(Complex u) {
      Complex right = u.getReal() < 0 ? u.negate() : u;
      return right.multiply(-2).exp().add(1).divide(2).log().add(right).negate();
    }

    @Override
    double standardCdf(double x) {
      return 2 / Math.PI * Math.atan(Math.exp(Math.PI * x / 2));
    }

    @Override
    double standardLogDensity(double x) {
      double size = Math.PI * Math.abs(x) / 2;
      return -size - Math.log1p(Math.exp(-2 * size));
    }
  },

  /** An exponential of rate 3 less one of rate 1: lopsided, with a kink, and φ decays like u⁻². */
  LAPLACE(new Strip(-1, 3), Math.PI / 2) {
    @Override
    Complex standardLog(Complex u) {
      Complex z = u.multiplyImaginary(1);
      return z.add(1).log().add(z.divide(3).subtractFrom(1).log()).negate();
    }

    @Override
    double standardCdf(double x) {
      return x < 0 ? 0.75 * Math.exp(x) : 1 - 0.25 * Math.exp(-3 * x);
    }

    @Override
    double standardLogDensity(double x) {
      return Math.log(0.75) + (x < 0 ? x : -3 * x);
    }
  },

  /** The Cauchy law, which has no moments. */
  CAUCHY(Strip.NONE, 0) {
    @Override
    Complex standardLog(Complex u) {
      return Complex.ofCartesian(-u.abs(), 0);
    }

    @Override
    double standardCdf(double x) {
      return 0.5 + Math.atan(x) / Math.PI;
    }

    @Override
    double standardLogDensity(double x) {
      return -Math.log(Math.PI * (1 + x * x));
    }
  };

  /** The scale of each law: about that of a month's return. */
  static final double UNIT = 0.05;

  private final double lowestMoment;
  private final double highestMoment;
  private final double cone;

  KnownLaw(Strip strip, double cone) {
    this.lowestMoment = strip.lower() / UNIT;
    this.highestMoment = strip.upper() / UNIT;
    this.cone = cone;
  }

  abstract Complex standardLog(Complex u);

  abstract double standardCdf(double x);

  abstract double standardLogDensity(double x);

  boolean isSmooth() {
    return this == NORMAL || this == HYPERBOLIC_SECANT;
  }

  double cdf(double x) {
    return standardCdf(x / UNIT);
  }

  @Override
  public Complex log(Complex u) {
    return standardLog(u.multiply(UNIT));
  }

  @Override
  public Strip strip() {
    return new Strip(lowestMoment, highestMoment);
  }

  @Override
  public double cone() {
    return cone;
  }

  /** Is not 0, so that an inverter which adds the shift is found out. */
  @Override
  public double shift() {
    return 0.01;
  }

  @Override
  public Optional<Density> density() {
    return Optional.of(x -> standardLogDensity(x / UNIT) - Math.log(UNIT));
  }
}
