package dev.saltus.models.affine;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/**
 * The log-return of a {@link Heston} model to one date. With z = iu, a = z² − z, b = κ − ρξz, the
 * principal root d = √(b² − ξ²a), E = (1 − exp(−dt)) / d and w = (b − d)E / 2,
 *
 * <pre>log E[exp(zX)] = v0 aE / (2(1 + w)) + κθ (b − d) / ξ² × (t − E log(1 + w) / w).</pre>
 *
 * <p>Since (b − d) / ξ² = a / (b + d), nothing is divided by ξ or by κ, and both may be 0. With the
 * decaying exponential exp(−dt), 1 + w never crosses the negative axis inside the strip, so the
 * principal logarithm is the continuous one.
 */
record HestonLaw(Heston model, double time) implements CharacteristicFunction {
  /** A moment of a higher order than this counts as finite if none below it explodes. */
  private static final double LARGEST_ORDER = 1e60;

  /** Beyond this the transform has long been 0, and squares of u would overflow. */
  private static final double LARGEST_FREQUENCY = 1e140;

  @Override
  public Complex log(Complex u) {
    Complex z = ComplexMath.limited(u, LARGEST_FREQUENCY).multiplyImaginary(1);
    Complex a = z.multiply(z.subtract(1));
    if (a.getReal() == 0 && a.getImaginary() == 0) {
      return Complex.ZERO;
    }
    double xiSquared = model.xi() * model.xi();
    Complex b = z.multiply(-model.rho() * model.xi()).add(model.kappa());
    Complex square = discriminant(z);
    Complex d = ComplexMath.sqrt(square.getReal(), square.getImaginary());
    Complex decayed = averageDecay(d.multiply(time)).multiply(time);
    if (size(b.add(d)) == 0 && size(b) == 0) {
      return a.multiply(model.v0() * time / 2);
    }
    // Of b + d and b − d, the one that cancels is found from their product, ξ²a.
    boolean sumIsLarger = size(b.add(d)) >= size(b.subtract(d));
    Complex ratio = sumIsLarger ? divide(a, b.add(d)) : b.subtract(d).divide(xiSquared);
    Complex w = ratio.multiply(xiSquared / 2).multiply(decayed);
    Complex onePlusW = sumIsLarger || size(d) * time < 1 ? w.add(1) : onePlusW(a, ratio, d);
    Complex fromToday = divide(a.multiply(decayed), onePlusW).multiply(model.v0() / 2);
    Complex bracket = decayed.multiply(logRatio(w, onePlusW)).subtractFrom(time);
    return fromToday.add(ratio.multiply(model.kappa() * model.theta()).multiply(bracket));
  }

  /** Returns b² − ξ²a with its terms in z² joined, since they cancel as |ρ| nears 1. */
  private Complex discriminant(Complex z) {
    double xi = model.xi();
    double quadratic = -xi * xi * (1 - model.rho()) * (1 + model.rho());
    double linear = xi * (xi - 2 * model.kappa() * model.rho());
    return z.multiply(quadratic).add(linear).multiply(z).add(model.kappa() * model.kappa());
  }

  /** Returns 1 + w as ((b + d) − (b − d) exp(−dt)) / 2d, for where w is close to −1. */
  private Complex onePlusW(Complex a, Complex ratio, Complex d) {
    Complex fading = ComplexMath.exp(-d.getReal() * time, -d.getImaginary() * time);
    Complex difference = ratio.multiply(model.xi() * model.xi());
    return divide(divide(a, ratio).subtract(difference.multiply(fading)), d.multiply(2));
  }

  /** Returns (1 − exp(−x)) / x. */
  private static Complex averageDecay(Complex x) {
    return size(x) < 1e-100
        ? Complex.ONE
        : divide(ComplexMath.expm1(-x.getReal(), -x.getImaginary()).negate(), x);
  }

  /** Returns log(1 + w) / w. */
  private static Complex logRatio(Complex w, Complex onePlusW) {
    if (size(w) < 1e-100) {
      return Complex.ONE;
    }
    Complex log =
        size(w) < 0.5
            ? ComplexMath.log1p(w.getReal(), w.getImaginary())
            : ComplexMath.log(onePlusW.getReal(), onePlusW.getImaginary());
    return divide(log, w);
  }

  private static Complex divide(Complex top, Complex bottom) {
    return ComplexMath.divide(
        top.getReal(), top.getImaginary(), bottom.getReal(), bottom.getImaginary());
  }

  private static double size(Complex x) {
    return Math.abs(x.getReal()) + Math.abs(x.getImaginary());
  }

  /** Returns the orders whose moments have not exploded by this date; it narrows with time. */
  @Override
  public Strip strip() {
    return new Strip(lastFiniteOrder(0, -1), Math.max(lastFiniteOrder(1, 2), Math.nextUp(1.0)));
  }

  /** Searches outwards from an order whose moment is finite. */
  private double lastFiniteOrder(double start, double firstTry) {
    double finite = start;
    double exploded = firstTry;
    while (explosionTime(exploded) > time) {
      if (Math.abs(exploded) > LARGEST_ORDER) {
        return firstTry * Double.POSITIVE_INFINITY;
      }
      finite = exploded;
      exploded *= 16;
    }
    for (int halving = 0; halving < 60; halving++) {
      double middle = (finite + exploded) / 2;
      if (explosionTime(middle) > time) {
        finite = middle;
      } else {
        exploded = middle;
      }
    }
    return finite;
  }

  /** Returns the first time at which 1 + w is 0, for a real order z outside (0, 1). */
  private double explosionTime(double z) {
    double b = model.kappa() - model.rho() * model.xi() * z;
    double square = discriminant(Complex.ofCartesian(z, 0)).getReal();
    double root = Math.sqrt(Math.abs(square));
    if (square < 0) {
      return 2 * Math.atan2(root, -b) / root;
    }
    if (b >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double product = model.xi() * model.xi() * z * (z - 1);
    return root == 0 ? -2 / b : Math.log1p(2 * root * (root - b) / product) / root;
  }
}
