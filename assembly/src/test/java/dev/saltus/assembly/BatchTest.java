package dev.saltus.assembly;

import static dev.saltus.assembly.Texts.CALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String BOOK =
      "model: {type: black-scholes, sigma: 0.2}\nmarket: {spot: 100, rate: 0.05}\ngreeks: delta\n";

  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Total> totals = new ArrayList<>();

  @TempDir Path folder;

  private void run(Saltus saltus, String table, String... settings) throws IOException {
    Files.writeString(folder.resolve("book.csv"), table);
    Path file = Files.writeString(folder.resolve("desk.yaml"), BOOK + "contracts: book.csv");
    saltus.batch(Texts.reader(saltus, settings).read(file)).run(outcomes::add, totals::add);
  }

  /** A long call and a short put are a forward. */
  @Test
  void aBadRowFailsAloneAndIsLeftOutOfTheTotal() throws IOException {
    run(
        Texts.SALTUS,
        """
        ID;Quantity;Type;Option;Strike;Maturity
        007;2,5;european;call;100,5;1
        bad;1;european;call;abc;1
        wide;1;european;call;100;1;7
        =1+1;-2,5;european;put;100,5;1
        """);
    assertThat(outcomes).extracting(Outcome::name).containsExactly("007", "bad", "wide", "=1+1");
    assertThat(outcomes.get(1).failure().orElseThrow().message()).contains("book.csv:3: strike");
    assertThat(outcomes.get(2).failure().orElseThrow().message()).contains("book.csv:4: ");
    Total total = totals.get(0);
    assertThat(List.of(total.trades(), total.failed())).containsExactly(2, 2);
    assertThat(total.value().value())
        .isCloseTo(2.5 * (100 - 100.5 * Math.exp(-0.05)), within(1e-8));
    assertThat(total.greeks().get("delta").value()).isCloseTo(2.5, within(1e-6));
  }

  @Test
  void aLastTradeIsNotMistakenForAFooter() throws IOException {
    run(
        Texts.SALTUS,
        "id,type,option,strike,maturity\na,european,put,9,1\nAverage,digital,put,9,1");
    assertThat(outcomes).extracting(Outcome::name).containsExactly("a", "Average");
    assertThat(outcomes.get(1).result().orElseThrow().warnings()).isEmpty();
  }

  @Test
  void errorsAddInFullAndEachRungHasItsTotal() throws IOException {
    run(
        Saltus.builder().plugin(new ScriptedPlugin()).build(),
        "quantity,type,option,strike,maturity\n3,european,call,1,1\n-1,digital,put,1,1\n",
        "method=sampled",
        "contract.strike=90,110");
    assertThat(totals)
        .extracting(Total::name)
        .containsExactly("desk [contract.strike=90]", "desk [contract.strike=110]");
    assertThat(totals.get(1).value()).isEqualTo(new Estimate(22, 2, OptionalDouble.of(1), 4));
  }

  @Test
  void outcomesComeInOrderOnTheCallersThread() {
    List<Trade> trades = Texts.trades(CALL, "contract.strike=50:150:0.25");
    Thread caller = Thread.currentThread();
    Texts.SALTUS
        .batch(trades)
        .run(
            outcome -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              outcomes.add(outcome);
            },
            totals::add);
    assertThat(outcomes).extracting(Outcome::trade).isEqualTo(trades).hasSize(401);
    assertThat(outcomes.stream().map(outcome -> outcome.result().orElseThrow().price()))
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(totals).isEmpty();
  }

  @Test
  void aJobThatIsNotPricedElsewhereIsPricedHere() {
    Result remote = Result.builder(Estimate.of(-1, 0), Spec.of("remote")).build();
    JobExecutor firstOnly =
        jobs -> jobs.stream().map(job -> Optional.of(remote).filter(r -> job.seed() == 1)).toList();
    Saltus.builder()
        .jobExecutor(firstOnly)
        .build()
        .batch(Texts.trades(CALL, "seed=x,1,2"))
        .run(outcomes::add, totals::add);
    assertThat(outcomes)
        .extracting(o -> o.result().map(r -> r.name() + " " + r.method().type()).orElse("failed"))
        .containsExactly("failed", "job [seed=1] remote", "job [seed=2] fourier");
  }
}
