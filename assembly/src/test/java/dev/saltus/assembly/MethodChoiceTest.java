package dev.saltus.assembly;

import static dev.saltus.assembly.Texts.CALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Result;
import dev.saltus.pricers.fourier.FourierPricer;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodChoiceTest {
  private static final Saltus SALTUS = Saltus.builder().plugin(new ScriptedPlugin()).build();

  private static Job job(String method) {
    return SALTUS.reader().parse(CALL + "method: " + method, "job.yaml").get(0).job();
  }

  @Test
  void aDeterministicMethodComesBeforeACheaperSampledOne() {
    Result result = SALTUS.price(job("{exact: works}"));
    assertThat(result.method().type()).isEqualTo("exact");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void onlyAMethodThatTakesEveryKeyIsTried() {
    assertThat(SALTUS.price(job("{exact: works, paths: 5}")).method().type()).isEqualTo("sampled");
    assertThatThrownBy(() -> job("{exact: works, tolerance: 1}"))
        .hasMessageStartingWith("job.yaml:4: no one method takes all of the keys");
  }

  @ParameterizedTest
  @CsvSource({"subordination, monte-carlo", "dice, sampled"})
  void aKeyThatTwoMethodsDescribeGoesToTheOneThatKnowsTheValue(String sampler, String method) {
    Job job = job("{paths: 1024, sampler: " + sampler + "}");
    assertThat(SALTUS.price(job).method().type()).isEqualTo(method);
  }

  @ParameterizedTest
  @CsvSource({"misses, exact missed the tolerance", "fails, exact failed: it diverged"})
  void autoMovesOnAndSaysSo(String behaviour, String warning) {
    Result result = SALTUS.price(job("{exact: " + behaviour + "}"));
    assertThat(result.price()).isEqualTo(11);
    assertThat(result.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aNamedMethodThatCannotSaysWhichCan() {
    assertThatThrownBy(() -> SALTUS.price(job("{type: exact, exact: objects}")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("job.yaml:4: the method exact cannot price this job: it objects.")
        .hasMessageContainingAll("fourier", "sampled");
  }

  @Test
  void aRefusalLeadsWithTheObjectionOfTheMostGeneralMethod() {
    assertThatThrownBy(() -> SALTUS.price(job("{exact: stumps}")))
        .hasMessageContaining("job: for sampled, it is stumped; for exact");
  }

  @Test
  void aPluginsExceptionIsReportedUnderItsName() {
    assertThatThrownBy(() -> SALTUS.price(job("{type: exact, exact: throws}")))
        .isInstanceOf(PricingException.class)
        .hasMessageContainingAll("the method exact of the plugin", "ArithmeticException: overflow");
  }

  /**
   * Black and Scholes give 10.4506, which is 0.73 errors from 11 ± (0.5 + 0.25), and far from 10.
   */
  @Test
  void aCheckMeasuresEachOtherMethodInErrors() {
    Job job = job("{type: fourier, scheme: contour}");
    CrossCheck check = SALTUS.check(job, SALTUS.price(job));
    Map<String, CrossCheck.Opinion> opinions =
        check.opinions().stream().collect(Collectors.toMap(CrossCheck.Opinion::label, o -> o));
    assertThat(opinions).containsKey("fourier (cos)").doesNotContainKey("fourier (contour)");
    assertThat(opinions.get("sampled").errors()).isCloseTo(0.5494164 / 0.75, within(1e-6));
    assertThat(opinions.values())
        .filteredOn(o -> !o.agrees())
        .containsExactly(opinions.get("exact"));
    assertThat(check.agrees()).isFalse();
  }

  static final class Replacement extends ScriptedPlugin.Sampled {
    @Override
    public Pricer create(Arguments arguments) {
      return FourierPricer.DEFAULT;
    }
  }

  @Test
  void aGuiceModuleReplacesAFactory() {
    Saltus saltus =
        Saltus.builder()
            .plugin(new ScriptedPlugin())
            .overrides(binder -> binder.bind(ScriptedPlugin.Sampled.class).to(Replacement.class))
            .build();
    assertThat(saltus.price(job("sampled")).price()).isCloseTo(10.4505836, within(1e-7));
  }
}
