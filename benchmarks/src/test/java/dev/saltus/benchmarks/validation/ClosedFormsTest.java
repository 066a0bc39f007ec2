package dev.saltus.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The validator's own values are right, judged without Saltus. */
class ClosedFormsTest {
  private static final Spec BLACK_SCHOLES = Spec.of("black-scholes").with("sigma", 0.2);
  private static final Spec MARKET = Spec.of("").with("spot", 100.0).with("rate", 0.05);
  private static final Spec CALL =
      Spec.of("european").with("option", "call").with("strike", 100.0).with("maturity", 1.0);

  /** The values are those of the Black-Scholes formulas. */
  @Test
  void editedJobsGiveTheGreeksOfACall() {
    DeskTrade call = trade(BLACK_SCHOLES, MARKET, CALL);

    assertThat(ClosedForms.price(call).orElseThrow().value())
        .isCloseTo(10.450583572185565, within(1e-12));
    assertGreek(call, "delta", 0.636830651, 1e-8);
    assertGreek(call, "gamma", 0.018762017, 1e-8);
    assertGreek(call, "theta", -6.414027546, 1e-6);
    assertGreek(call, "rho", 53.232481545, 1e-6);
    assertGreek(call, "vega", 37.524034692, 1e-6);
    assertGreek(call, "sigma", 37.524034692, 1e-6);
  }

  /** The value is from a separate quadrature over the gamma clock. */
  @Test
  void differencesResolveThePeakOfAOneDayLaw() {
    Spec model = Spec.of("variance-gamma").with("sigma", 0.2).with("nu", 0.2).with("theta", -0.1);
    DeskTrade call =
        trade(
            model,
            MARKET.with("rate", 0.03),
            CALL.with("strike", 100.03).with("maturity", 1 / 365.0));

    assertGreek(call, "gamma", 311.468, 0.2);
  }

  @Test
  void formulasAgreeWithTheSimulationOnRandomTrades() {
    int compared = 0;
    for (int index = 0; compared < 80; index++) {
      DeskTrade trade = TradeDraws.draw(1, index);
      Optional<Estimate> simulated =
          ClosedForms.price(trade).flatMap(any -> PlainSimulation.price(trade, 20_000, 1));
      if (simulated.isPresent()) {
        Opinion exact = new Opinion("closed form", ClosedForms.price(trade).orElseThrow());
        Finding finding = new Finding(Finding.PRICE, simulated.get(), exact);
        assertThat(finding.errorsOff())
            .as(() -> finding.describe() + "\n" + JobText.of(trade.job()))
            .isLessThan(TradeOutcome.WRONG);
        compared++;
      }
    }
  }

  private static void assertGreek(
      DeskTrade trade, String greek, double expected, double tolerance) {
    Estimate found =
        Differences.of(
            Bump.of(trade, greek).orElseThrow(),
            moved -> ClosedForms.price(moved).orElseThrow(),
            Opinions.MOST_HALVINGS);
    assertThat(found.value()).as(greek).isCloseTo(expected, within(tolerance));
    assertThat(found.halfWidth()).as(greek).isLessThan(100 * tolerance);
  }

  private static DeskTrade trade(Spec model, Spec market, Spec contract) {
    Spec job = Spec.of("").with("model", model).with("market", market).with("contract", contract);
    return new DeskTrade(job, 0.2, List.of(), List.of());
  }
}
