package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Strip;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The checks that hold for the log of any characteristic function. */
final class LogTransform {
  private static final int CIRCLE_NODES = 64;
  private static final double GRID_RATIO = 1.25;
  private static final double FARTHEST = 1e5;

  private final CharacteristicFunction law;
  private final boolean anyBranch;

  /** With {@code anyBranch}, multiples of 2πi do not count. */
  LogTransform(CharacteristicFunction law, boolean anyBranch) {
    this.law = law;
    this.anyBranch = anyBranch;
  }

  private Complex at(Complex u) {
    Complex value = law.log(u);
    if (!value.isFinite()) {
      throw new AssertionError(
          "the exponent is " + value + " at u = " + u + ", inside the declared strip or cone");
    }
    return value;
  }

  private Complex at(double real, double imaginary) {
    return at(Complex.ofCartesian(real, imaginary));
  }

  private Complex reduced(Complex difference) {
    return anyBranch
        ? Complex.ofCartesian(
            difference.getReal(), Math.IEEEremainder(difference.getImaginary(), 2 * Math.PI))
        : difference;
  }

  /** Returns how far into one side of the strip the checks go: to its end, or to a huge moment. */
  private double reach(double end) {
    double farthest = Math.min(0.999 * Math.abs(end), 4096);
    double z = 1;
    while (z < farthest && Math.abs(at(0, -Math.copySign(z, end)).getReal()) < 1e4) {
      z *= GRID_RATIO;
    }
    return Math.copySign(Math.min(z, farthest), end);
  }

  /** Returns the z of the lines Im u = −z on which the checks run. */
  double[] lines() {
    double lower = reach(law.strip().lower());
    double upper = reach(law.strip().upper());
    return DoubleStream.of(0, 0.3 * lower, 0.3 * upper, 0.9 * lower, 0.9 * upper)
        .map(z -> z + 0.0)
        .distinct()
        .toArray();
  }

  private static double[] grid() {
    return DoubleStream.iterate(0.01, u -> u < FARTHEST, u -> u * GRID_RATIO).toArray();
  }

  void checkOrigin() {
    assertThat(reduced(at(0, 0)).abs()).as("the exponent at 0").isLessThan(1e-10);
    assertThat(reduced(at(1e-30, 0)).abs()).as("the exponent next to 0").isLessThan(1e-2);
  }

  void checkSymmetryAndModulus() {
    for (double z : lines()) {
      double ridge = at(0, -z).getReal();
      for (double u : grid()) {
        Complex value = at(u, -z);
        double slack = 1e-9 * (1 + value.abs());
        assertThat(reduced(at(-u, -z).subtract(value.conj())).abs())
            .as("the asymmetry of the exponent between u = ±%s on Im u = %s", u, -z)
            .isLessThan(slack);
        assertThat(value.getReal())
            .as("log |E exp((%s + %si)X)|, which log E exp(%sX) bounds in the strip", z, u, z)
            .isLessThan(ridge + slack);
      }
    }
  }

  /** Past the true end of a strip κ turns complex, or passes a pole and stops being convex. */
  void checkMomentsExist() {
    double lower = reach(law.strip().lower());
    double upper = reach(law.strip().upper());
    for (double end : new double[] {lower, upper}) {
      double step = end / 200;
      for (int k = 0; k < 200; k++) {
        double z = k * step;
        Complex value = at(0, -z - step);
        double slack = 1e-9 * (1 + value.abs());
        assertThat(Math.abs(reduced(value).getImaginary()))
            .as("Im log E exp(zX) at z = %s: is the strip too wide?", z + step)
            .isLessThan(slack);
        if (k > 0) {
          assertThat(value.getReal() - 2 * at(0, -z).getReal() + at(0, step - z).getReal())
              .as("the curvature of log E exp(zX) at z = %s: is the strip too wide?", z)
              .isGreaterThan(-slack);
        }
      }
    }
  }

  /** A transform is singular at each finite end of its true strip. */
  void checkStripIsWidest() {
    Strip strip = law.strip();
    for (double end : new double[] {strip.lower(), strip.upper()}) {
      if (Double.isFinite(end)) {
        double radius = end == 0 ? 0.01 : 0.02 * Math.abs(end);
        assertThat(isAnalyticAround(end, radius))
            .as("whether the exponent is regular at z = %s: is the strip too narrow?", end)
            .isFalse();
      }
    }
  }

  private boolean isAnalyticAround(double z, double radius) {
    try {
      Complex[] circle = circle(z, radius);
      double size = 1 + largest(circle);
      return IntStream.rangeClosed(1, 4)
          .allMatch(order -> coefficient(circle, -order).abs() < 1e-14 * size);
    } catch (IllegalArgumentException | ArithmeticException outsideTheStrip) {
      return false;
    }
  }

  private Complex[] circle(double centre, double radius) {
    Complex[] values = new Complex[CIRCLE_NODES];
    for (int j = 0; j < CIRCLE_NODES; j++) {
      Complex value = law.logMgf(Complex.ofPolar(radius, angle(j)).add(centre));
      values[j] =
          j == 0 ? reduced(value) : values[j - 1].add(reduced(value.subtract(values[j - 1])));
    }
    return values;
  }

  private static double angle(int node) {
    return 2 * Math.PI * (node + 0.5) / CIRCLE_NODES;
  }

  private static double largest(Complex[] values) {
    return Arrays.stream(values).mapToDouble(Complex::abs).max().orElseThrow();
  }

  private static Complex coefficient(Complex[] circle, int order) {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < CIRCLE_NODES; j++) {
      sum = sum.add(circle[j].multiply(Complex.ofCis(-order * angle(j))));
    }
    return sum.divide(CIRCLE_NODES);
  }

  /** Returns the radius of a circle around 0 that lies well inside the strip; 0 if none does. */
  private double innerRadius() {
    return Math.min(4, Math.min(-law.strip().lower(), law.strip().upper()) / 2);
  }

  boolean hasLightTails() {
    return innerRadius() > 0;
  }

  void checkCumulants() {
    if (law.cumulants().isEmpty() || !hasLightTails()) {
      return;
    }
    Cumulants given = law.cumulants().get();
    double[] declared = {given.mean(), given.variance(), given.third(), given.fourth()};
    Complex[] circle = circle(0, innerRadius());
    double unit = 1;
    for (int order = 1; order <= declared.length; order++) {
      unit *= order / innerRadius();
      double derived = unit * coefficient(circle, order).getReal();
      double slack = 1e-7 * Math.abs(derived) + 1e-11 * unit * (1 + largest(circle));
      assertThat(declared[order - 1])
          .as("cumulant %d, against the derivative of the exponent (the drift is left out)", order)
          .isCloseTo(derived, within(slack));
    }
  }

  /** Returns the standard deviation, or for a heavy tail a width of the same kind. */
  double width() {
    if (hasLightTails()) {
      double half = coefficient(circle(0, innerRadius()), 2).getReal();
      return half > 0 ? Math.sqrt(2 * half) / innerRadius() : 1;
    }
    double u = 1e-3;
    while (u < 1e9 && at(u, 0).getReal() > -0.5) {
      u *= GRID_RATIO;
    }
    return 1 / u;
  }

  void checkContinuity() {
    for (double z : lines()) {
      checkContinuity(u -> Complex.ofCartesian(u, -z));
    }
    for (double angle : innerRays()) {
      checkContinuity(u -> Complex.ofPolar(u, angle));
    }
  }

  private double[] innerRays() {
    return DoubleStream.of(-0.9, -0.5, 0.5, 0.9)
        .map(share -> share * law.cone())
        .filter(angle -> angle != 0)
        .toArray();
  }

  private void checkContinuity(DoubleFunction<Complex> curve) {
    for (double u : grid()) {
      followKink(curve, u, u * (GRID_RATIO - 1) * 0.6);
    }
  }

  /** A second difference falls fourfold as its stencil halves, unless a jump lies within. */
  private void followKink(DoubleFunction<Complex> curve, double start, double reach) {
    double centre = start;
    double step = reach;
    Complex[] three = {
      at(curve.apply(centre - step)), at(curve.apply(centre)), at(curve.apply(centre + step))
    };
    double slack = 1e-6 * (1e-3 + largest(three));
    while (bend(three, 0) > slack) {
      if (step < 1e-11 * start) {
        throw new AssertionError(
            String.format(
                Locale.ROOT,
                "the exponent jumps from %s to %s at u = %s: mind the branch of each log and power",
                three[0],
                three[2],
                curve.apply(centre)));
      }
      step /= 2;
      Complex[] five = {
        three[0], at(curve.apply(centre - step)), three[1], at(curve.apply(centre + step)), three[2]
      };
      int worst = bend(five, 0) > bend(five, 2) ? 0 : 2;
      worst = bend(five, 1) > bend(five, worst) ? 1 : worst;
      centre += (worst - 1) * step;
      three = Arrays.copyOfRange(five, worst, worst + 3);
    }
  }

  private double bend(Complex[] values, int from) {
    return reduced(values[from].add(values[from + 2]).subtract(values[from + 1].multiply(2))).abs();
  }

  /** The Cauchy-Riemann equations fail for an exponent written with |u| or Re u. */
  void checkAnalytic() {
    for (double u : new double[] {0.3, 3, 30, 300}) {
      for (double z : lines()) {
        if (z != 0) {
          checkAnalytic(Complex.ofCartesian(u, -z), 1e-4 * Math.min(u, Math.abs(z)));
        }
      }
      for (double angle : innerRays()) {
        checkAnalytic(Complex.ofPolar(u, angle), 1e-5 * u);
      }
    }
  }

  private void checkAnalytic(Complex u, double longestStep) {
    // Where turns of 2π are taken out, the exponent must move by far less than one over the step.
    double step = anyBranch ? longestStep / (1 + at(u).abs()) : longestStep;
    Complex along = reduced(at(u.add(step)).subtract(at(u.subtract(step))));
    Complex across = reduced(at(u.addImaginary(step)).subtract(at(u.subtractImaginary(step))));
    assertThat(across.subtract(along.multiplyImaginary(1)).abs())
        .as("the gap between two derivatives at u = %s, where the exponent must be analytic", u)
        .isLessThan(1e-2 * along.abs() + 1e-10 * (1 + at(u).abs()));
  }

  void checkCone() {
    assertThat(law.cone()).as("the cone").isBetween(0.0, Math.PI / 2);
    if (law.cone() == 0) {
      return;
    }
    for (double angle : new double[] {-0.99 * law.cone(), 0.99 * law.cone()}) {
      double near = at(Complex.ofPolar(1e9, angle)).getReal();
      Complex far = at(Complex.ofPolar(1e12, angle));
      assertThat(far.getReal())
          .as("Re ψ far out at the angle %s: is the cone too wide, or a drift left in ψ?", angle)
          .isLessThanOrEqualTo(Math.max(1.2 * near, 0) + 1e-9 * (1 + far.abs()));
    }
  }
}
