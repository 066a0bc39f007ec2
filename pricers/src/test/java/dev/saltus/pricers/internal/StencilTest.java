package dev.saltus.pricers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.BlackScholes;
import dev.saltus.pricers.payoff.European;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StencilTest {
  private static final Valuation CALL =
      Valuation.of(new BlackScholes(0.2), Market.of(100, 0.05), European.call(100, 1));

  private static Sensitivity inSigma(double sigma) {
    return Sensitivity.first(
        "sigma",
        Sensitivity.Kind.PARAMETER,
        "sigma",
        sigma,
        shift -> Valuation.of(new BlackScholes(sigma + shift), CALL.market(), CALL.payoff()));
  }

  @ParameterizedTest
  @CsvSource({"0.2, true", "0, false"})
  void differencesAreExactOnAParabola(double sigma, boolean central) {
    DoubleUnaryOperator parabola = x -> 1 + 3 * x + 5 * x * x;
    Stencil slope = Stencil.of(inSigma(sigma), inSigma(sigma).at(0), 0.05);
    Stencil bend = slope.second();

    assertThat(slope.isCentral()).isEqualTo(central);
    assertThat(slope.apply(parabola)).isCloseTo(3, within(1e-10));
    assertThat(bend.apply(parabola)).isCloseTo(10, within(1e-7));
  }

  @Test
  void greeksInOneVariableShareTheirValuations() {
    List<Stencil> both =
        List.of(
            Stencil.of(inSigma(0.2), CALL, 0.05),
            Stencil.of(inSigma(0.2).second("volga"), CALL, 0.05));

    assertThat(Scenarios.of(CALL, both).valuations()).hasSize(3);
  }
}
