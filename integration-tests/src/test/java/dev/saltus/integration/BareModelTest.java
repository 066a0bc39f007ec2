package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** A plugin's model that supplies only its exponent and its strip. */
class BareModelTest {
  private static final Saltus SALTUS =
      Saltus.builder().plugin(() -> List.of(BareFactory.class)).build();

  private static final String ASIAN =
      """
      model: {type: bare, law: %s}
      market: {spot: 100, rate: 0.05}
      contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: %d, includeSpot: true}
      method: {type: monte-carlo, tolerance: 2e-4}
      """;

  record Bare(LevyModel hidden) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return hidden.exponent(u);
    }

    @Override
    public Strip strip() {
      return hidden.strip();
    }
  }

  static final class BareFactory extends Factory<Model> {
    private static final Parameter<Component<Model>> LAW =
        Parameter.component("law", Model.class, "the model to hide");

    BareFactory() {
      super(Model.class, "bare", "Another model's exponent and strip.", LAW);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Bare((LevyModel) arguments.get(LAW).instance());
    }
  }

  private static Result price(String law, int dates) {
    return SALTUS.price(SALTUS.reader().parse(ASIAN.formatted(law, dates), "test").get(0).job());
  }

  @Test
  void pricesTheWeeklyAsianOfChenFengAndLin() {
    Result result = price("{type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}", 26);
    assertThat(result.standardError()).isLessThanOrEqualTo(2e-4);
    assertThat(result.price())
        .isCloseTo(3.8016777526, within(Math.min(4 * result.standardError(), 1e-3)));
  }

  @Test
  void saysWhatToDeclareWhenItsTransformDecaysTooSlowly() {
    assertThatThrownBy(
            () -> price("{type: variance-gamma, sigma: 0.12, nu: 0.5, theta: -0.14}", 125))
        .isInstanceOf(PricingException.class)
        .hasMessageContaining("Declare the model's cone");
  }
}
