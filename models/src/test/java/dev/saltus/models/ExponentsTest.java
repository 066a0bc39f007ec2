package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.LevyModel;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rearranged exponents against the plain formulas, evaluated by mpmath at 60 digits. */
class ExponentsTest {
  record Value(LevyModel model, double re, double im, double expectedRe, double expectedIm) {}

  static Stream<Value> values() {
    return Stream.of(
        new Value(new Cgmy(1, 3, 20, -0.5), 2.0, 1.0, -0.06050179966716487, -0.38499840960812437),
        new Value(
            new Cgmy(1, 3, 20, 1e-09), 1e-08, 0.0, -5.680555559631774e-18, -2.8333333371329525e-09),
        new Value(new Cgmy(1, 3, 20, 0), 40.0, -30.0, -3.5733095309344853, 0.9347787078604721),
        new Value(
            new Cgmy(1, 3, 20, 0.5), 1e-10, 0.0, -9.02313847842149e-22, -6.269939781858875e-11),
        new Value(
            new Cgmy(1, 3, 20, 0.9), 1e+60, 1e+60, -3.4353391200599465e+54, -2.934056790460262e+54),
        new Value(
            new Cgmy(1, 3, 20, 0.999999999), 5.0, 0.0, -3.7768273004635864, -8.122764370168548),
        new Value(new Cgmy(1, 3, 20, 1), 10000.0, -5000.0, -31241.740852408468, 15670.611483946852),
        new Value(new Cgmy(1, 3, 20, 1.5), 300.0, 100.0, -15721.49844611781, -9295.284245508179),
        new Value(
            new GeneralizedHyperbolic(1, 3, 2, 1),
            1e-09,
            0.0,
            -8.302480453182314e-19,
            1.5419389284896424e-09),
        new Value(
            new GeneralizedHyperbolic(1, 3, 2, 1),
            4.0,
            -2.0,
            -3.8702284630639094,
            4.488506489244137),
        new Value(
            new GeneralizedHyperbolic(30.3, 10, 1, 0.5),
            40.0,
            60.0,
            -117.00254299211731,
            -69.04123410260023),
        new Value(
            new GeneralizedHyperbolic(-150, 10, 1, 3),
            90.0,
            9.0,
            -94.67233305580523,
            -14.122286456590837),
        new Value(
            new GeneralizedHyperbolic(0, 100000.0, 1, 4000.0),
            7.0,
            0.0,
            -0.9800000001715,
            0.279999999678),
        new Value(
            new Meixner(0.3, -1.5, 0.5),
            1e-09,
            0.0,
            -2.1013559597028688e-20,
            -1.3973946899161086e-10),
        new Value(
            new Meixner(0.3, -1.5, 0.5), 30.0, 200.0, -4.119281932244023, -30.750119900059047),
        new Value(new Stable(1.5, -1, 0.2), 3.0, -1.0, -0.21209010541152162, 0.6789567090864266),
        new Value(new Stable(1, 0.5, 0.2), 7.0, 0.0, -1.4000000000000001, -0.1499434150800653),
        new Value(
            new Stable(1.000000001, -1, 0.2), 7.0, 0.0, -1.4000000004710613, 0.29988683021058243));
  }

  @ParameterizedTest
  @MethodSource("values")
  void keepsRelativeAccuracy(Value value) {
    Complex expected = Complex.ofCartesian(value.expectedRe(), value.expectedIm());
    Complex found = value.model().exponent(Complex.ofCartesian(value.re(), value.im()));
    assertThat(found.subtract(expected).abs()).isLessThan(1e-13 * expected.abs());
  }

  @Test
  void familiesAgreeWhereTheyMeet() {
    assertSame(new GeneralizedHyperbolic(-0.5, 15, -5, 0.5), new Nig(15, -5, 0.5));
    assertSame(new Cgmy(5, 8, 12, 0), new BilateralGamma(5, 12, 5, 8));
    assertSame(new Cgmy(5, 10, 10, 0), new VarianceGamma(Math.sqrt(0.1), 0.2, 0));
    assertSame(new Cgmy(6, 4, 12, -1, 0.1), new Kou(0.1, 2, 0.25, 12, 4));
    assertSame(new Stable(2, 0, 0.5), new BlackScholes(Math.sqrt(0.5)));
  }

  private static void assertSame(LevyModel first, LevyModel second) {
    for (double size : new double[] {1e-7, 0.3, 20, 1e5}) {
      Complex u = Complex.ofPolar(size, 0.4);
      Complex expected = second.exponent(u);
      assertThat(first.exponent(u).subtract(expected).abs())
          .as("%s at %s", first, u)
          .isLessThan(1e-12 * expected.abs());
    }
  }

  /** At α = 1 the law is −cu(1 + iβ(2/π) log u), of which the drift holds a part. */
  @Test
  void stableDriftCompletesTheLaw() {
    Stable atOne = new Stable(1, 0.5, 0.2);
    assertThat(atOne.exponent(Complex.ofCartesian(7, 0)).getImaginary() + 7 * atOne.drift())
        .isCloseTo(-1.4 * Math.log(7) / Math.PI, within(1e-14));
    Stable nearOne = new Stable(1.01, 0.5, 0.2);
    assertThat(nearOne.exponent(Complex.ofCartesian(7, 0)).getImaginary() + 7 * nearOne.drift())
        .isCloseTo(Math.pow(1.4, 1.01) * 0.5 * Math.tan(Math.PI * 0.505), within(1e-11));
  }
}
