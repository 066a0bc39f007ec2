package dev.saltus.calibration.chain;

import static dev.saltus.calibration.chain.Chains.rows;
import static dev.saltus.calibration.chain.Chains.surface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.Conventions;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class OptionChainTest {
  private static final String HEADER = "date,expiry,strike,type,bid,ask\n";
  private static final String CALLS = rows("2024-03-15,2024-09-20,{K},call,{call}");
  private static final String PUTS = rows("2024-03-15,2024-09-20,{K},put,{put}");

  private static void assertIsTheBlackSlice(Surface surface) {
    assertThat(surface.slices()).hasSize(1);
    Slice slice = surface.slices().get(0);
    assertThat(slice.expiry().time()).isEqualTo(Chains.TIME);
    assertThat(slice.forward()).isCloseTo(Chains.FORWARD, within(1e-9));
    assertThat(slice.discount()).isCloseTo(Chains.DISCOUNT, within(1e-10));
    assertThat(slice.strikes()).containsExactly(80, 85, 90, 95, 100, 105, 110, 115, 120);
    assertThat(slice.points())
        .allSatisfy(point -> assertThat(point.mid()).isCloseTo(Chains.VOLATILITY, within(1e-9)));
  }

  @ParameterizedTest
  @MethodSource("dev.saltus.calibration.chain.Chains#layouts")
  void everyLayoutGivesTheSameSlice(String text) {
    Surface surface = surface(text);
    assertIsTheBlackSlice(surface);
    assertThat(surface.spot().isPresent()).isEqualTo(text.contains("100.25"));
    surface.spot().ifPresent(spot -> assertThat(spot).isEqualTo(100.25));
    assertThat(surface.warnings().stream().anyMatch(warning -> warning.contains("no premium")))
        .isEqualTo(text.contains("ABC"));
  }

  @Test
  void countsEveryQuoteThatItDrops() {
    String extra =
        """
        2024-03-15,2024-03-15,100,call,1,2
        2024-03-15,2024-09-20,60,put,0.01,0.02
        2024-03-15,2024-09-20,72,put,0,0.05
        2024-03-15,2024-09-20,73,put,0.3,0.2
        2024-03-15,2024-09-20,74,put,80,81
        2024-03-15,2024-09-20,75,put,about 1,2
        2024-03-15,2024-09-20,100,put,1,20
        """;
    Surface surface = surface(HEADER + extra + CALLS + PUTS);
    assertIsTheBlackSlice(surface);
    assertThat(surface.dropped())
        .isEqualTo(
            Map.of(
                DropReason.EXPIRED,
                1,
                DropReason.OUTSIDE_MONEYNESS,
                1,
                DropReason.NO_BID,
                1,
                DropReason.ASK_BELOW_BID,
                1,
                DropReason.NO_IMPLIED_VOLATILITY,
                1,
                DropReason.UNREADABLE,
                1,
                DropReason.REPEATED,
                1,
                DropReason.IN_THE_MONEY,
                9));
    assertThat(surface.warnings())
        .anyMatch(warning -> warning.startsWith("q.csv:7: bid \"about 1\""));
  }

  @Test
  void aStaleQuoteDoesNotMoveTheForward() {
    assertIsTheBlackSlice(
        surface(HEADER + CALLS.replaceFirst(",90,call,.*", ",90,call,20,20.1") + PUTS));
  }

  @Test
  void asksForTheUnitOfWholeTimes() {
    String text = "maturity,K,call,put\n" + rows("189,{K},{callMid},{putMid}");
    assertThatThrownBy(() -> surface(text.replace("189,", "30,")))
        .hasMessageContaining("may not count years");
    ChainHints days =
        new ChainHints(
            Conventions.DETECT, Map.of(ChainField.DAYS, "maturity"), null, null, null, null);
    assertIsTheBlackSlice(surface(text, days, Carry.IMPLIED));
  }

  @Test
  void takesTheRootFromEitherSideOfARow() {
    assertIsTheBlackSlice(
        surface(
            Chains.layouts().findFirst().orElseThrow().replace("SPX240920C00110000", "smudge")));
  }

  @Test
  void takesWhatTheFileLacksFromHints() {
    String text = "Basis,Geld,Brief\n" + rows("{K},{put}");
    Map<ChainField, String> columns =
        Map.of(ChainField.STRIKE, "basis", ChainField.BID, "2", ChainField.ASK, "Brief");
    ChainHints hints =
        new ChainHints(
            Conventions.DETECT, columns, Chains.TODAY, Chains.EXPIRY, OptionType.PUT, null);
    assertThatThrownBy(() -> surface(text))
        .hasMessageContaining("ChainHints.columns bid=NAME")
        .hasMessageContaining("\"Geld\"");
    assertThatThrownBy(() -> surface(text, hints, Carry.IMPLIED))
        .hasMessageContaining("Carry.forward");
    assertIsTheBlackSlice(
        surface(text, hints, new Carry(null, null, null, Chains.FORWARD, Chains.DISCOUNT)));
    double rate = -Math.log(Chains.DISCOUNT) / Chains.TIME;
    assertIsTheBlackSlice(surface(text, hints, new Carry(Chains.FORWARD, rate, rate, null, null)));
  }

  @Test
  void readsImpliedVolatilities() {
    Carry carry = new Carry(null, null, null, Chains.FORWARD, Chains.DISCOUNT);
    assertIsTheBlackSlice(
        surface("days,strike,iv\n" + rows("189,{K},25%"), ChainHints.NONE, carry));
    Surface percent = surface("days,strike,iv\n" + rows("189,{K},25"), ChainHints.NONE, carry);
    assertIsTheBlackSlice(percent);
    assertThat(percent.warnings()).anyMatch(warning -> warning.contains("percentages"));
  }

  @Test
  void picksOneOfSeveralDaysOnlyWhenTold() {
    String text = HEADER + CALLS + PUTS + rows("2024-03-14,2024-09-20,{K},put,1,2");
    assertThatThrownBy(() -> surface(text)).hasMessageContaining("pick one with ChainHints.date");
    assertIsTheBlackSlice(surface(text, ChainHints.NONE.withDate(Chains.TODAY), Carry.IMPLIED));
  }

  @Test
  void refusesWhatItWouldHaveToGuess() {
    String undated =
        "Exported 2024-05-01\nexpiry,strike,call,put\n" + rows("2024-09-20,{K},{callMid},{putMid}");
    assertThatThrownBy(() -> surface(undated)).hasMessageEndingWith("give ChainHints.date");
    assertThatThrownBy(() -> surface("T,K,call,put\n" + rows("0.5,{K},{putMid},{callMid}")))
        .hasMessageContaining("calls rises with the strike");
    assertThatThrownBy(() -> surface("T,K,call,put\n" + rows("189,{K},{callMid},{putMid}")))
        .hasMessageContaining("days=NAME");
    assertThatThrownBy(() -> surface("T,K,call,put\n" + rows("0.5,{K}00000,{callMid},{putMid}")))
        .hasMessageContaining("strike's unit");
    assertThatThrownBy(
            () ->
                surface(
                    "ticker,T,K,call,put\n"
                        + rows("AB,0.5,{K},{callMid},{putMid}\nXY,0.5,{K},{callMid},{putMid}")))
        .hasMessageContaining("Selection.root");
  }

  @Test
  void damagedChainsGiveASurfaceOrARefusal() {
    SplittableRandom random = new SplittableRandom(3);
    List<String> layouts = Chains.layouts().toList();
    List<String> pieces =
        List.of(",", "\n", "\"", "0", "-", "e300", "e-300", "99999999999", "P", "/", ".", "");
    int read = 0;
    for (int run = 0; run < 900; run++) {
      StringBuilder text = new StringBuilder(layouts.get(run % layouts.size()));
      for (int edit = 0; edit < 4; edit++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(surface(text.toString()).slices())
            .allMatch(
                slice ->
                    slice.forward() > 0
                        && slice.points().stream().allMatch(point -> Double.isFinite(point.mid())));
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).startsWith("q.csv:");
      }
    }
    assertThat(read).isBetween(90, 810);
  }
}
