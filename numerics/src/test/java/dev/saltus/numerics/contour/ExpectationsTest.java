package dev.saltus.numerics.contour;

import static dev.saltus.numerics.contour.InverseTransformTest.assertCovers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Strip;
import dev.saltus.numerics.law.Moments;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectationsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A law given by log E[exp(zX)]. */
  private record Law(UnaryOperator<Complex> kappa, Strip strip, double cone, double atom)
      implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return kappa.apply(u.multiplyImaginary(1));
    }
  }

  /** A Poisson number of normal jumps, and the series that sums over that number. */
  private record Jumps(double count, double mean, double deviation) {
    Law law() {
      return new Law(
          z ->
              z.multiply(deviation * deviation / 2)
                  .add(mean)
                  .multiply(z)
                  .exp()
                  .subtract(1)
                  .multiply(count),
          Strip.ALL,
          Math.PI / 4,
          Math.exp(-count));
    }

    /** Returns E[exp(θX); X > x]. */
    double beyond(double theta, double x) {
      double weight = Math.exp(-count);
      double sum = x < 0 ? weight : 0;
      for (int n = 1; n < 200; n++) {
        double variance = n * deviation * deviation;
        weight *= count / n * Math.exp(theta * mean + theta * theta * deviation * deviation / 2);
        sum +=
            weight * 0.5 * Erfc.value((x - n * mean - theta * variance) / Math.sqrt(2 * variance));
      }
      return sum;
    }
  }

  @ParameterizedTest
  @CsvSource({"0.01, -0.1, 0.1", "2.3, -0.28, 0.03", "30, -0.1, 0.002", "5, 0.05, 0.2"})
  void atomsAndReturningTransformsMatchThePoissonSeries(
      double count, double mean, double deviation) {
    Jumps jumps = new Jumps(count, mean, deviation);
    Expectations expectations = Expectations.of(jumps.law(), 1e-11);
    double forward = jumps.beyond(1, -100);
    for (double x : new double[] {-3.04, -0.6, -0.209, -1e-12, 0, 0.07}) {
      double call = jumps.beyond(1, x) - Math.exp(x) * jumps.beyond(0, x);
      assertCovers(expectations.above(x).plus(1), 1 + jumps.beyond(0, x), 1e-11);
      assertCovers(expectations.below(x).plus(1), 2 - jumps.beyond(0, x), 1e-11);
      assertCovers(expectations.call(x).plus(1), 1 + call, 1e-11);
      assertCovers(expectations.put(x).plus(1), 1 + call - forward + Math.exp(x), 1e-11);
    }
  }

  @Test
  void aOneSidedLawWithAnAtom() {
    // Two exponential jumps of rate 10 are expected.
    Law law =
        new Law(
            z -> z.divide(z.subtractFrom(10)).multiply(2),
            new Strip(-INFINITY, 10),
            1.5,
            Math.exp(-2));
    Expectations expectations = Expectations.of(law, 1e-12);
    assertThat(expectations.below(-1e-9).value()).isZero();
    assertCovers(expectations.below(0), Math.exp(-2), 1e-12);
    assertCovers(expectations.excess(0), 0.2, 1e-12);
    assertCovers(expectations.call(0), Math.expm1(2.0 / 9), 1e-12);
    assertCovers(expectations.density(1e-9), 20 * Math.exp(-2), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void aStripThatEndsAtZero(double cone) {
    // Lévy's law, of the time that Brownian motion takes to reach 1.
    Law law = new Law(z -> z.multiply(-2).sqrt().negate(), new Strip(-INFINITY, 0), cone, 0);
    for (double x : new double[] {0.05, 1, 1e4, 1e20, 1e40}) {
      Approximation tail = Expectations.of(law, 1e-12).above(x);
      double exact = Erf.value(Math.sqrt(0.5 / x));
      assertThat(tail.value()).isCloseTo(exact, within(1e-12));
      // The bound on rounding grows with the square of log x, and passes the tolerance at the last.
      assertCovers(tail, exact, x < 1e30 ? 1e-12 : 2e-12);
    }
  }

  @Test
  void aLawWithNoStrip() {
    // Lévy's law again, with the strip left undeclared.
    Law law = new Law(z -> z.multiply(-2).sqrt().negate(), Strip.NONE, 0, 0);
    Expectations expectations = Expectations.of(law, 1e-13);
    assertCovers(expectations.below(-2), 0, 1e-13);
    for (double x : new double[] {0.05, 1, 300, 1e12}) {
      assertCovers(expectations.above(x), Erf.value(Math.sqrt(0.5 / x)), 1e-13);
      double density = Math.exp(-0.5 / x) / Math.sqrt(2 * Math.PI * x * x * x);
      assertCovers(expectations.density(x), density, 1e-13);
    }
    assertThat(Moments.of(law).cumulants()).isEmpty();
    assertThat(Moments.of(law).width()).isCloseTo(4, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"1e-4, -0.1, 0.1", "400, 0.3, 0.05", "3, 2e-7, 1e-7"})
  void cumulantsAreDerivedFromTheExponent(double count, double mean, double deviation) {
    Cumulants derived =
        Moments.of(new Jumps(count, mean, deviation).law()).cumulants().orElseThrow();
    double m2 = mean * mean;
    double v = deviation * deviation;
    assertThat(derived.mean() / (count * mean)).isCloseTo(1, within(1e-7));
    assertThat(derived.variance() / (count * (m2 + v))).isCloseTo(1, within(1e-7));
    assertThat(derived.third() / (count * mean * (m2 + 3 * v))).isCloseTo(1, within(1e-6));
    assertThat(derived.fourth() / (count * (m2 * m2 + 6 * m2 * v + 3 * v * v)))
        .isCloseTo(1, within(1e-5));
  }
}
