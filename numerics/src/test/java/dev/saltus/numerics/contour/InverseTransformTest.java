package dev.saltus.numerics.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.PricingException;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InverseTransformTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The transform of P(X > x) for a normal law. */
  private static UnaryOperator<Complex> normalTail(double deviation) {
    return z -> z.multiply(z).multiply(deviation * deviation / 2).subtract(z.log());
  }

  /** The transform of P(X > x) for a gamma law of rate 20. */
  private static UnaryOperator<Complex> gammaTail(double shape) {
    return z -> z.divide(20).subtractFrom(1).log().multiply(-shape).subtract(z.log());
  }

  static void assertCovers(Approximation actual, double expected, double largestError) {
    assertThat(actual.error()).isLessThanOrEqualTo(largestError);
    assertThat(actual.value()).isCloseTo(expected, within(actual.error() + 4 * Math.ulp(expected)));
  }

  @ParameterizedTest
  @CsvSource({"0.785, 0.2", "0.785, 1e-9", "0.785, 1e6", "0, 0.2", "0, 1e-9"})
  void tailsKeepTheirDigitsOnAnyScale(double cone, double deviation) {
    InverseTransform tail = InverseTransform.of(normalTail(deviation), 0, INFINITY, cone);
    for (double score : new double[] {-1, 0, 0.5, 3, 12, 30}) {
      double exact = 0.5 * Erfc.value(score / Math.sqrt(2));
      assertCovers(tail.at(score * deviation, 0, 1e-10), exact, 1e-10 * exact);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.004, 0.5, 300})
  void aConeCuresAnyPowerDecay(double shape) {
    InverseTransform tail = InverseTransform.of(gammaTail(shape), 0, 20, Math.PI / 2);
    assertCovers(tail.at(0, 1e-11), 1, 1e-11);
    for (double x : new double[] {1e-300, 1e-30, 1e-5, 0.1, 1, 14}) {
      assertCovers(tail.at(x, 1e-11), RegularizedGamma.Q.value(shape, 20 * x), 1e-11);
    }
  }

  @Test
  void withoutAConeSlowDecayIsServedAndTheSlowestRefused() {
    assertCovers(
        InverseTransform.of(gammaTail(0.2), 0, 20, 0).at(0.01, 1e-10),
        RegularizedGamma.Q.value(0.2, 0.2),
        1e-10);
    assertThatThrownBy(() -> InverseTransform.of(gammaTail(0.004), 0, 20, 0).at(0.01, 1e-10))
        .isInstanceOf(PricingException.class)
        .hasMessageContaining("Declare the model's cone");
  }

  @Test
  void aConeThatADriftBreaksStillGivesTheRightValue() {
    UnaryOperator<Complex> shifted = z -> gammaTail(3).apply(z).add(z);
    InverseTransform tail = InverseTransform.of(shifted, 0, 20, Math.PI / 2);
    assertCovers(tail.at(0.9, 1e-9), 1, 1e-9);
    assertCovers(tail.at(1.1, 1e-9), RegularizedGamma.Q.value(3, 2), 1e-9);
  }

  @Test
  void aZeroOfTheIntegrandIsNotTakenForTheSaddlePoint() {
    // (z − 3) / z turns the normal law into its density less three times its tail.
    UnaryOperator<Complex> signed = z -> normalTail(1).apply(z).add(z.subtract(3).log());
    double exact = Math.exp(-2) / Math.sqrt(2 * Math.PI) - 1.5 * Erfc.value(Math.sqrt(2));
    assertCovers(InverseTransform.of(signed, 0, INFINITY, 0.785).at(2, 1e-12), exact, 1e-12);
  }

  @Test
  void nearbyPointsShareTheValuesOfTheIntegrand() {
    int[] calls = {0};
    UnaryOperator<Complex> counted =
        z -> {
          calls[0]++;
          return gammaTail(2).apply(z);
        };
    InverseTransform tail = InverseTransform.of(counted, 0, 20, Math.PI / 2);
    for (int i = 1; i <= 200; i++) {
      assertCovers(tail.at(i / 500.0, 1e-10), RegularizedGamma.Q.value(2, i / 25.0), 1e-10);
    }
    assertThat(calls[0]).isLessThan(400);
  }

  @Test
  void aTransformThatIsNoNumberIsRefused() {
    InverseTransform broken = InverseTransform.of(z -> Complex.ofCartesian(Double.NaN, 0), 0, 1, 1);
    assertThatThrownBy(() -> broken.at(0.1, 1e-9)).isInstanceOf(PricingException.class);
  }
}
