package dev.saltus.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Saltus passes a small validation, and the validator finds the faults that are planted for it. */
class ValidatorTest {
  private static final Saltus SALTUS = Saltus.builder().threads(1).build();

  /** The Black-Scholes formula at spot and strike 100, rate 5%, volatility 20% and one year. */
  private static final double CALL = 10.450583572185565;

  private static final double CALL_DELTA = 0.6368306511756191;

  /** So few trades cannot tell a share of 3%, so the share with a warning is left to a full run. */
  @Test
  void aSmallRunFindsNothingWrong() {
    ValidationReport report = new ValidationReport(Validator.run(1, 1, 40, outcome -> {}));

    assertThat(report.crashed()).as(report::markdown).isEmpty();
    assertThat(report.silentlyWrong()).as(report::markdown).isZero();
    assertThat(report.kindsThatHoldTooSeldom()).as(report::markdown).isZero();
  }

  @Test
  void drawsOnlyValidJobsAndEveryModelAndContract() {
    List<DeskTrade> trades = IntStream.range(0, 600).mapToObj(i -> TradeDraws.draw(1, i)).toList();

    for (DeskTrade trade : trades) {
      assertThatCode(() -> SALTUS.valuation(trade.read(SALTUS)))
          .as(() -> JobText.of(trade.job()))
          .doesNotThrowAnyException();
    }
    assertThat(trades.stream().map(trade -> trade.model().type())).containsAll(builtIn("model"));
    assertThat(trades.stream().map(trade -> trade.contract().type()))
        .containsAll(builtIn("contract"));
  }

  @Test
  void aTradeDependsOnTheSeedAndItsNumberAlone() {
    DeskTrade trade = TradeDraws.draw(7, 3);

    assertThat(TradeDraws.draw(8, 3)).isNotEqualTo(trade);
    assertThat(TradeDraws.draw(7, 4).contract()).isNotEqualTo(trade.contract());
    assertThat(TradeDraws.draw(7, 3)).isEqualTo(trade);
  }

  @Test
  void aWrongPriceOrGreekFailsTheRun() {
    Result.Builder right = stated(CALL + 0.01);
    assertThat(report(call(), right).passes()).isTrue();
    assertThat(report(call(), stated(CALL + 0.06)).passes()).isFalse();

    right.greek("delta", Estimate.of(CALL_DELTA + 6e-6, 1e-6));
    assertThat(outcome(call(), right).silentlyWrong())
        .extracting(Finding::quantity)
        .containsExactly("delta");
  }

  @Test
  void onlyAWarningAboutAccuracyExcusesAWrongNumber() {
    Result.Builder wrong = stated(CALL + 1).warnings(List.of("It is priced as untouched."));
    DeskTrade builtForIt = new DeskTrade(call().job(), 0.2, List.of(), List.of("as untouched"));

    assertThat(report(builtForIt, wrong).silentlyWrong()).isOne();
    assertThat(report(call(), wrong).silentlyWrong()).isZero();
    assertThat(report(call(), wrong).passes()).as("all its trades have a warning").isFalse();
  }

  @Test
  void aRefusalIsACrash() {
    DeskTrade refused = call().with("model", Spec.of("black-scholes").with("sigma", -1.0));
    TradeOutcome outcome = TradeOutcome.of(SALTUS, refused);

    assertThat(new ValidationReport(List.of(outcome)).passes()).isFalse();
    assertThat(outcome.jobFile()).startsWith("# ").contains("sigma must be");
  }

  @Test
  void narrowIntervalsAreFlaggedButCoarseOpinionsCountForNothing() {
    assertThat(withMisses(12, 1e-9).passes()).isTrue();
    assertThat(withMisses(30, 1e-9).passes()).isFalse();
    assertThat(withMisses(30, 1e-9).markdown()).contains("| 200 | 85.0% **too few** | 0 |");
    assertThat(withMisses(30, 0.01).markdown()).contains("| monte-carlo | 0 |  | 200 |");
  }

  private static ValidationReport withMisses(int misses, double errorOfOpinion) {
    List<TradeOutcome> outcomes = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      Estimate stated = stated(CALL + (i < misses ? 0.03 : 0.01)).build().estimate();
      Finding finding =
          new Finding(
              Finding.PRICE, stated, new Opinion("formula", Estimate.of(CALL, errorOfOpinion)));
      outcomes.add(
          new TradeOutcome(
              call(),
              "monte-carlo",
              List.of(finding),
              List.of(),
              List.of(),
              Optional.empty(),
              0,
              0));
    }
    return new ValidationReport(outcomes);
  }

  private static List<String> builtIn(String kind) {
    List<String> names =
        SALTUS.registrations().stream()
            .filter(entry -> entry.kind().equals(kind))
            .map(entry -> entry.factory().name())
            .toList();
    assertThat(names).isNotEmpty();
    return names;
  }

  private static DeskTrade call() {
    Spec job =
        Spec.of("")
            .with("name", "call")
            .with("model", Spec.of("black-scholes").with("sigma", 0.2))
            .with("market", Spec.of("").with("spot", 100.0).with("rate", 0.05))
            .with(
                "contract",
                Spec.of("european")
                    .with("option", "call")
                    .with("strike", 100.0)
                    .with("maturity", 1.0));
    return new DeskTrade(job, 0.2, List.of(), List.of());
  }

  /** A sampled price, of which one error is 0.01. */
  private static Result.Builder stated(double price) {
    return Result.builder(
            new Estimate(price, 0.01, OptionalDouble.of(0), 0.02), Spec.of("monte-carlo"))
        .paths(4096);
  }

  private static TradeOutcome outcome(DeskTrade trade, Result.Builder result) {
    return TradeOutcome.of(SALTUS, trade, result.build(), 0);
  }

  private static ValidationReport report(DeskTrade trade, Result.Builder result) {
    return new ValidationReport(List.of(outcome(trade, result)));
  }
}
