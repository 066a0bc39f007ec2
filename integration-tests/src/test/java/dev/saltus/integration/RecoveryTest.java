package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.ParameterEstimate.Status;
import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.calibration.history.ReturnFit;
import dev.saltus.calibration.history.Returns;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every model finds its own parameters again, in the quotes and the returns that it generated. */
final class RecoveryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "black-scholes sigma=0.9",
        "merton sigma=0.15 lambda=0.7 jumpMean=-0.12 jumpStd=0.18",
        "kou sigma=0.12 lambda=3 pUp=0.25 etaUp=30 etaDown=8",
        "variance-gamma sigma=0.12 nu=0.2 theta=-0.14",
        "nig alpha=5 beta=1.5 delta=0.3",
        "generalized-hyperbolic lambda=1.5 alpha=12 beta=-5 delta=0.2",
        "meixner alpha=0.3 beta=-1.5 delta=0.6",
        "cgmy C=4 G=50 M=60 Y=0.7",
        "cgmy C=0.02 G=0.3 M=7.5 Y=1.3",
        "cgmy C=8 G=6 M=20 Y=-0.5",
        "bilateral-gamma alphaPlus=8 lambdaPlus=35 alphaMinus=3 lambdaMinus=9",
        "stable alpha=1.6 beta=-1 scale=0.13",
        "heston v0=0.03 kappa=2 theta=0.06 xi=0.6 rho=-0.7",
        "bates v0=0.03 kappa=2 theta=0.05 xi=0.4 rho=-0.6 lambda=0.4 jumpMean=-0.15 jumpStd=0.12"
      })
  void fromQuotes(String model) {
    Spec truth = Fits.spec(model);
    Calibration fit =
        Calibration.of(Fits.family(truth.type()), Fits.quotes(Fits.model(truth), 0.1, 0.5, 2));
    assertThat(fit.volatilityRmse()).isLessThan(1e-7);
    truth
        .values()
        .forEach(
            (name, value) ->
                assertThat(fit.model().get(name, Double.class))
                    .as(name)
                    .isCloseTo((Double) value, withinPercentage(0.1)));
    assertThat(fit.model().values()).containsOnlyKeys(truth.values().keySet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "black-scholes sigma=0.012 horizon=0.004",
        "merton sigma=0.15 lambda=40 jumpMean=-0.01 jumpStd=0.03",
        "kou sigma=0.12 lambda=80 pUp=0.35 etaUp=70 etaDown=45",
        "variance-gamma sigma=0.012 nu=0.6 theta=-0.002 horizon=0.004",
        "variance-gamma sigma=0.2 nu=0.01 theta=-0.3",
        "variance-gamma sigma=0.12 nu=0.2 theta=-0.14",
        "nig alpha=15 beta=-5 delta=0.5",
        "generalized-hyperbolic lambda=-1.5 alpha=40 beta=-6 delta=0.012 horizon=0.004",
        "meixner alpha=0.04 beta=-0.4 delta=50",
        "cgmy C=4 G=50 M=60 Y=0.7",
        "cgmy C=0.1 G=20 M=30 Y=1.4",
        "bilateral-gamma alphaPlus=1.5 lambdaPlus=130 alphaMinus=0.9 lambdaMinus=85 horizon=0.004",
        "stable alpha=1.7 beta=-1 scale=0.15"
      })
  void fromReturns(String model) {
    Spec truth = Fits.spec(model);
    ReturnFit fit =
        ReturnFit.of(Fits.family(truth.type()), Returns.of("r", Fits.returns(truth, 4096), 0.004));
    LevyModel wanted = (LevyModel) Fits.model(truth);
    LevyModel got = (LevyModel) Fits.model(fit.model());
    for (double u : new double[] {30, 100, 300}) {
      Complex frequency = Complex.ofCartesian(u, 0);
      assertThat(got.exponent(frequency).getReal())
          .as("%s at %s", fit.model(), u)
          .isCloseTo(wanted.exponent(frequency).getReal(), withinPercentage(10));
    }
    for (ParameterEstimate estimate : fit.parameters()) {
      if (truth.values().containsKey("horizon")
          && truth.values().get(estimate.name()) instanceof Double value) {
        assertThat(estimate.value())
            .as(estimate.name())
            .isCloseTo(value, within(2 * estimate.standardError().orElseThrow()));
      }
    }
  }

  @Test
  void theNormalFitHasItsTextbookFigures() {
    double[] values = new SplittableRandom(1).doubles(1000, -0.02, 0.021).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double sigma =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    ReturnFit fit = ReturnFit.of(Fits.family("black-scholes"), Returns.of("r", values, 0.004));
    assertThat(fit.logLikelihood())
        .isCloseTo(-500 * (1 + Math.log(2 * Math.PI * sigma * sigma)), within(1e-6));
    assertThat(fit.aic()).isEqualTo(4 - 2 * fit.logLikelihood());
    assertThat(fit.model().get("sigma", Double.class)).isCloseTo(sigma, withinPercentage(0.01));
    assertThat(fit.model().get("drift", Double.class)).isCloseTo(mean, within(1e-7));
    assertThat(fit.parameters().get(0).standardError().orElseThrow())
        .isCloseTo(sigma / Math.sqrt(2000), withinPercentage(0.1));
    assertThat(fit.parameters().get(1).standardError().orElseThrow())
        .isCloseTo(sigma / Math.sqrt(1000), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"variance-gamma", "merton", "cgmy", "nig"})
  void repeatedZerosMakeNoSpike(String type) {
    double[] values = Fits.returns(Fits.spec("nig alpha=60 beta=0 delta=0.01 horizon=0.004"), 1024);
    IntStream.range(0, 100).forEach(k -> values[7 * k] = 0);
    ReturnFit fit = ReturnFit.of(Fits.family(type), Returns.of("r", values, 0.004));
    double[] densities = fit.law().densities(new double[] {0, 0.001});
    assertThat(densities[0]).isLessThan(4 * densities[1]);
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("100") && warning.contains("exactly 0"));
  }

  @Test
  void reportsWhatIsHeldOnABoundOrUndetermined() {
    Surface oneExpiry = Fits.quotes(Fits.model(Fits.spec("cgmy C=1 G=5 M=10 Y=0.5")), 0.5);
    ModelFamily held = Fits.family("cgmy").fixing("y", 0.4).freeing("sigma");
    assertThat(status(Calibration.of(held, oneExpiry)))
        .containsEntry("Y", Status.FIXED)
        .containsEntry("sigma", Status.FITTED);
    assertThat(
            status(
                Calibration.of(Fits.family("cgmy").fixing("Y", 0.7).freeing("sigma"), oneExpiry)))
        .containsEntry("sigma", Status.ON_BOUND);
    Calibration flat =
        Calibration.of(
            Fits.family("merton"),
            Fits.quotes(Fits.model(Fits.spec("black-scholes sigma=0.2")), 0.5));
    assertThat(flat.volatilityRmse()).isLessThan(1e-6);
    assertThat(status(flat).values()).contains(Status.UNDETERMINED);
    assertThat(flat.warnings()).anyMatch(warning -> warning.contains("do not determine"));
  }

  @Test
  void aModelThatDeclaresNothingOptionalIsFittedToo() {
    ModelFamily family = ModelFamily.of(new BareFactory());
    Model truth = Fits.model(Fits.spec("nig alpha=12 beta=-4 delta=0.4"));
    Calibration calibration = Calibration.of(family, Fits.quotes(truth, 0.5));
    assertThat(calibration.model().get("skew", Double.class)).isCloseTo(-4, within(1e-3));
    Returns returns =
        Returns.of(
            "r",
            Fits.returns(Fits.spec("nig alpha=80 beta=-10 delta=0.012 horizon=0.004"), 512),
            0.004);
    ReturnFit fit = ReturnFit.of(family, returns);
    ReturnFit closedForm = ReturnFit.of(Fits.family("nig"), returns);
    assertThat(fit.logLikelihood()).isCloseTo(closedForm.logLikelihood(), within(1e-3));
    assertThat(2 * fit.model().get("halfMean", Double.class))
        .isCloseTo(closedForm.model().get("mu", Double.class), within(1e-5));
  }

  private static Map<String, Status> status(Calibration calibration) {
    return calibration.parameters().stream()
        .collect(Collectors.toMap(ParameterEstimate::name, ParameterEstimate::status));
  }

  /**
   * The normal inverse Gaussian with no typical values, cone or density, and its location in the
   * exponent.
   */
  private record Bare(double tail, double skew, double size, double halfMean) implements LevyModel {
    Bare {
      Checks.require(Math.abs(skew) < tail, "skew", skew, "be smaller than tail");
    }

    @Override
    public Complex exponent(Complex u) {
      Complex shifted = u.multiplyImaginary(1).add(skew);
      Complex root = shifted.multiply(shifted).subtractFrom(tail * tail).sqrt();
      return root.subtractFrom(Math.sqrt(tail * tail - skew * skew))
          .multiply(size)
          .add(u.multiplyImaginary(2 * halfMean));
    }

    @Override
    public Strip strip() {
      return new Strip(-tail - skew, tail - skew);
    }
  }

  private static final class BareFactory extends Factory<Model> {
    private static final Parameter<Double> TAIL =
        Parameter.number("tail", Range.positive(), "alpha");
    private static final Parameter<Double> SKEW = Parameter.number("skew", Range.any(), "beta");
    private static final Parameter<Double> SIZE =
        Parameter.number("size", Range.positive(), "delta");
    private static final Parameter<Double> HALF_MEAN =
        Parameter.number("halfMean", Range.any(), "half of mu");

    BareFactory() {
      super(Model.class, "bare", "An exponent and a strip", TAIL, SKEW, SIZE, HALF_MEAN);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Bare(
          arguments.get(TAIL), arguments.get(SKEW), arguments.get(SIZE), arguments.get(HALF_MEAN));
    }
  }
}
