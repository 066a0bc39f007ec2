package dev.saltus.inverters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.models.Cgmy;
import dev.saltus.models.Kou;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CdfTest {
  private static final double[] SCORES = {-30, -6, -2, -0.5, -0.01, 0, 0.2, 1, 4, 15};

  private static Cdf cdf(CdfInverter inverter, CharacteristicFunction law, double tolerance) {
    return inverter.invert(InversionRequest.of(law, tolerance));
  }

  static List<BuiltInInverter> transformInverters() {
    return List.of(
        new HilbertInverter(),
        new FractionalFftInverter(),
        new SinhInverter(),
        new FilonInverter());
  }

  /** Their section 5.1, whose log-return has the martingale drift for a carry of 0.03. */
  @ParameterizedTest
  @MethodSource("transformInverters")
  void ballottaAndKyriakousThreeValues(CdfInverter inverter) {
    LevyModel model = new Cgmy(2, 5, 15, 0.5);
    double drift = 0.5 * (0.03 - model.logMgf(1.0));
    Cdf cdf = cdf(inverter, model.logReturn(0.5), 1e-13);
    assertThat(cdf.errorBound()).isLessThanOrEqualTo(1e-13);
    assertThat(cdf.below(-3.099 - drift)).isCloseTo(0.000000152486, within(1e-12));
    assertThat(cdf.below(-0.029 - drift)).isCloseTo(0.450226233660, within(1e-12));
    assertThat(cdf.below(1.506 - drift)).isCloseTo(0.999999976408, within(1e-12));
  }

  /** From mpmath, as a gamma mixture of normal laws. */
  @ParameterizedTest
  @CsvSource({
    "-0.05, 0.0050776073317768967",
    "-1e-4, 0.10329985681870506",
    "0, 0.50702176859136402",
    "1e-40, 0.52168153943711016",
    "1e-12, 0.70027518562169977",
    "0.02, 0.99336411674249231"
  })
  void aDailyVarianceGammaStep(double x, double expected) {
    Cdf cdf = cdf(new AutoInverter(), new VarianceGamma(0.12, 0.2, -0.14).logReturn(0.004), 1e-12);
    assertThat(cdf.errorBound()).isLessThanOrEqualTo(1e-12);
    assertThat(cdf.below(x)).isCloseTo(expected, within(cdf.errorBound()));
  }

  /** From mpmath, by integrating the density. */
  @ParameterizedTest
  @CsvSource({
    "-0.2, 0.00033016956111048749",
    "-0.001, 0.36010996730165422",
    "0.03, 0.99102765701756302"
  })
  void aDailyNigStepByEveryInverter(double x, double expected) {
    List<CdfInverter> inverters = new ArrayList<>(transformInverters());
    inverters.add(new DensityInverter());
    for (CdfInverter inverter : inverters) {
      Cdf cdf = cdf(inverter, new Nig(15, -5, 0.5).logReturn(0.004), 1e-11);
      assertThat(cdf.errorBound()).isLessThanOrEqualTo(1e-11);
      assertThat(cdf.below(x)).isCloseTo(expected, within(cdf.errorBound()));
      assertThat(cdf.quantile(expected)).isCloseTo(x, within(1e-8));
    }
  }

  /** From mpmath, by Gil-Pelaez's integral. */
  @ParameterizedTest
  @CsvSource({"-3, 0.039207590527427869", "0.5, 0.71206355551565981", "10, 0.99031740637199151"})
  void aStableLaw(double x, double expected) {
    CharacteristicFunction law = new Stable(1.5, 0.5, 1).logReturn(1);
    Cdf cdf = cdf(new AutoInverter(), law, 1e-13);
    assertThat(cdf.errorBound()).isLessThanOrEqualTo(1e-13);
    assertThat(cdf.below(x - law.shift())).isCloseTo(expected, within(cdf.errorBound()));
  }

  static List<RandomModels.Step> steps() {
    return RandomModels.steps(120, 1);
  }

  @ParameterizedTest
  @MethodSource("steps")
  void invertersAreMonotoneAndAgreeWithinTheirBounds(RandomModels.Step step) {
    CharacteristicFunction law = step.law();
    Moments moments = Moments.of(law);
    Cdf reference = cdf(new AutoInverter(), law, 1e-12);
    double[] x = Arrays.stream(SCORES).map(k -> moments.centre() + k * moments.width()).toArray();
    double[] expected = Arrays.stream(x).map(reference::below).toArray();
    assertThat(reference.errorBound()).isLessThan(1e-10);
    for (int i = 1; i < x.length; i++) {
      assertThat(expected[i]).isBetween(expected[i - 1] - reference.errorBound(), 1.0);
    }
    for (BuiltInInverter inverter : affordable(law, moments)) {
      Cdf cdf = cdf(inverter, law, 1e-8);
      double bound = cdf.errorBound() + reference.errorBound();
      assertThat(cdf.errorBound()).as(inverter.name()).isLessThanOrEqualTo(1e-8);
      assertThat(Arrays.stream(x).map(cdf::below).toArray())
          .as(inverter.name())
          .containsExactly(expected, within(bound));
      double[] grid = cdf.grid(x[2], moments.width(), 7);
      assertThat(new double[] {grid[0], grid[3], grid[6]})
          .containsExactly(new double[] {expected[2], expected[7], expected[8]}, within(bound));
    }
  }

  private static List<BuiltInInverter> affordable(CharacteristicFunction law, Moments moments) {
    List<BuiltInInverter> inverters =
        new ArrayList<>(List.of(new DensityInverter(), new SinhInverter()));
    if (law.log(Complex.ofCartesian(1e30, 0)).getReal() < -25) {
      inverters.add(new FilonInverter());
    }
    if (law.log(Complex.ofCartesian(100 / moments.width(), 0)).getReal() < -20) {
      inverters.addAll(List.of(new HilbertInverter(), new FractionalFftInverter()));
    }
    InversionRequest request = InversionRequest.of(law, 1e-8);
    return inverters.stream().filter(inverter -> inverter.objection(request).isEmpty()).toList();
  }

  @Test
  void quantilesFindAnAtom() {
    CharacteristicFunction law = new Merton(0, 1, -0.1, 0.1).logReturn(0.1);
    Cdf cdf = cdf(new AutoInverter(), law, 1e-12);
    assertThat(cdf.quantile(0.5)).isZero();
    assertThat(cdf.below(0) - cdf.below(-1e-15)).isCloseTo(Math.exp(-0.1), within(1e-12));
  }

  @Test
  void aRefusalSaysWhyAndNamesAnotherInverter() {
    LevyModel gamma = new VarianceGamma(0.12, 0.2, -0.14);
    LevyModel bare = new Samplers.Bare(new Cgmy(4, 50, 60, 0.7));
    assertRefuses(new HilbertInverter(), gamma, "decays too slowly", "sinh");
    assertRefuses(new FractionalFftInverter(), new Kou(0, 3, 0.3, 10, 5), "atom", "sinh");
    assertRefuses(new DensityInverter(), gamma, "unbounded", "sinh");
    assertRefuses(new DensityInverter(), bare, "no density", "hilbert");
    assertRefuses(new SinhInverter(), bare, "no cone", "hilbert");
    assertRefuses(new HilbertInverter(), new Stable(1.5, 0, 0.1), "strip", "filon");
  }

  @Test
  void aRefusalAsksForTheConeOnlyWhereThatWouldHelp() {
    LevyModel gamma = new VarianceGamma(0.12, 0.2, -0.14);
    LevyModel withoutStrip = new Samplers.Bare(new Stable(1.5, 0, 0.1));
    assertThatThrownBy(
            () -> cdf(new HilbertInverter(), new Samplers.Bare(gamma).logReturn(0.004), 1e-9))
        .hasMessageEndingWith("Use filon, or declare the model's cone");
    assertThatThrownBy(() -> cdf(new HilbertInverter(), gamma.logReturn(0.004), 1e-9))
        .hasMessageEndingWith("Use sinh");
    assertThatThrownBy(() -> cdf(new HilbertInverter(), withoutStrip.logReturn(0.004), 1e-9))
        .hasMessageEndingWith("Use filon");
  }

  private static void assertRefuses(
      CdfInverter inverter, LevyModel model, String why, String other) {
    assertThatThrownBy(() -> cdf(inverter, model.logReturn(0.004), 1e-9))
        .isInstanceOf(PricingException.class)
        .hasMessageContainingAll(why, "Use " + other);
  }
}
