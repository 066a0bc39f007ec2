package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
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
import dev.saltus.models.BlackScholes;
import dev.saltus.models.SumModel;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Models whose parameters are nested or listed are fitted through a template. */
final class NestedFitTest {
  private static final Catalog CATALOG = Jobs.SALTUS.catalog();
  private static final Spec TRUTH = sum("black-scholes sigma=0.1", "nig alpha=5 beta=-2 delta=0.2");
  private static final Spec TEMPLATE =
      sum("black-scholes sigma=0.3", "nig alpha=20 beta=3 delta=1");
  private static final Surface QUOTES = Fits.quotes(Fits.model(TRUTH), 0.1, 0.5, 2);

  private static Spec sum(String... parts) {
    return Spec.of("sum").with("models", Stream.of(parts).map(Fits::spec).toList());
  }

  private static void assertRecovered(Spec truth, Calibration fit) {
    Map<String, Double> found = ModelParameters.of(fit.model(), CATALOG).values();
    Map<String, Double> wanted = ModelParameters.of(truth, CATALOG).values();
    assertThat(found).containsOnlyKeys(wanted.keySet());
    wanted.forEach(
        (path, value) ->
            assertThat(found.get(path)).as(path).isCloseTo(value, withinPercentage(0.1)));
  }

  @Test
  void aSumFindsItsPartsAgain() {
    Calibration fit = Calibration.of(ModelFamily.of(TEMPLATE, CATALOG), QUOTES);
    assertRecovered(TRUTH, fit);
    // A part's location moves no price, so it is no coordinate.
    assertThat(fit.parameters())
        .filteredOn(each -> each.status() != Status.FIXED)
        .extracting(ParameterEstimate::name)
        .containsExactly("models[0].sigma", "models[1].alpha", "models[1].beta", "models[1].delta");
  }

  @Test
  void aNumberIsHeldByItsPath() {
    ModelFamily family = ModelFamily.of(TEMPLATE, CATALOG);
    assertThat(Calibration.of(family.fixing("models[0].SIGMA", 0.05), QUOTES).parameters())
        .contains(
            new ParameterEstimate("models[0].sigma", 0.05, OptionalDouble.empty(), Status.FIXED));
    assertThatThrownBy(() -> family.fixing("sigma", 0.05))
        .hasMessageContaining("it has [models[0].sigma, ");
    assertThatThrownBy(() -> family.fixing("models[0].sigma", -1))
        .hasMessageContaining("models[0].sigma must be");
  }

  @Test
  void aPluginsListIsFitted() {
    Parameter<List<Double>> sigmas =
        Parameter.numbers("sigmas", Range.positive(), "the volatilities of the parts")
            .typically(0.05, 0.5);
    Factory<Model> listed =
        new Factory<>(Model.class, "listed", "Brownian motions, added", sigmas) {
          @Override
          public Model create(Arguments arguments) {
            return new SumModel(
                arguments.get(sigmas).stream().<LevyModel>map(BlackScholes::new).toList());
          }
        };
    Catalog catalog =
        new Catalog() {
          @Override
          @SuppressWarnings("unchecked") // Only models are asked for.
          public <T> List<Factory<T>> factories(Class<T> point) {
            return List.of((Factory<T>) listed);
          }

          @Override
          public <T> Component<T> create(Class<T> point, Spec spec) {
            return new Component<>(
                point.cast(listed.create(Arguments.of(listed, spec.values()))), spec);
          }
        };
    ModelFamily family =
        ModelFamily.of(Spec.of("listed").with("sigmas", List.of(0.1, 0.1)), catalog);
    Surface flat = Fits.quotes(new BlackScholes(0.5), 1);
    // Variances add: 0.3² + 0.4² = 0.5².
    assertThat(Calibration.of(family.fixing("sigmas[0]", 0.3), flat).model().numbers("sigmas"))
        .containsExactly(new double[] {0.3, 0.4}, within(1e-6));
  }

  @Test
  void returnsGiveTheWholeItsDriftAndHorizon() {
    double[] values = {0.01, -0.02, 0.015, 0.004, -0.007, 0.02, -0.011, 0.003, 0.008, -0.001};
    Spec template =
        Spec.of("sum").with("models", List.of(Fits.spec("black-scholes sigma=0.2 drift=0.05")));
    Spec fitted =
        ReturnFit.of(ModelFamily.of(template, CATALOG), Returns.of("x", values, 0.004)).model();
    // The normal likelihood is greatest at the sample's mean and variance.
    Map<String, Double> found = ModelParameters.of(fitted, CATALOG).values();
    assertThat(found.get("models[0].sigma"))
        .isCloseTo(Math.sqrt(StatUtils.populationVariance(values)), withinPercentage(0.1));
    assertThat(found.get("drift")).isCloseTo(StatUtils.mean(values) - 0.05, within(1e-5));
    assertThat(found).containsEntry("horizon", 0.004).containsEntry("models[0].drift", 0.05);
  }

  @Test
  void aTemplateLeavesItsHorizonToTheFit() {
    assertThatThrownBy(() -> ModelFamily.of(TEMPLATE.with("horizon", 0.5), CATALOG))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("leave out its horizon");
  }

  @Test
  void numbersChangeTogether() {
    // The change of beta alone would break |beta| < alpha.
    Map<String, Double> both = Map.of("models[0].alpha", 30.0, "models[0].beta", -20.0);
    Spec before = sum("nig alpha=5 beta=-2 delta=0.2");
    Model after = Fits.model(sum("nig alpha=30 beta=-20 delta=0.2"));
    for (ModelParameters walked :
        List.of(ModelParameters.of(before, CATALOG), ModelParameters.of(Fits.model(before)))) {
      assertThat(walked.with(both).model()).isEqualTo(after);
      assertThatThrownBy(() -> walked.with(Map.of("alpha", 1.0)))
          .hasMessageContaining("has no number alpha");
    }
  }
}
