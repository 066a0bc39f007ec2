package dev.saltus.calibration.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quotes that are an arbitrage are dropped and named, and no others. */
final class BadQuotesTest {
  private static final int STRIKES = 21;

  private static double strike(int index) {
    return 77 + 2.5 * index;
  }

  /** Returns a skewed chain; the cheaper option of some strikes has its bid and ask scaled. */
  private static Surface surface(Map<Integer, Double> bids, Map<Integer, Double> asks) {
    StringBuilder text = new StringBuilder("days,strike,type,bid,ask\n");
    for (int i = 0; i < STRIKES; i++) {
      for (OptionType type : OptionType.values()) {
        double volatility = 0.25 - 0.2 * Math.log(strike(i) / Chains.FORWARD);
        double price =
            Chains.DISCOUNT * Black.price(type, Chains.FORWARD, strike(i), volatility, Chains.TIME);
        boolean cheaper = type.sign() * (strike(i) - Chains.FORWARD) > 0;
        double bid = (price - 0.02) * (cheaper ? bids.getOrDefault(i, 1.0) : 1);
        double ask = (price + 0.02) * (cheaper ? asks.getOrDefault(i, 1.0) : 1);
        text.append("189," + strike(i) + "," + type + "," + bid + "," + ask + "\n");
      }
    }
    return Chains.surface(text.toString());
  }

  private static void assertDrops(Set<Integer> bad, Surface surface) {
    Slice slice = surface.slices().get(0);
    // A pair with a wrong ask stays in parity, with the small weight of its wide spread.
    assertThat(slice.forward()).isCloseTo(Chains.FORWARD, within(1e-4));
    assertThat(slice.strikes())
        .as("without %s", bad)
        .containsExactly(
            IntStream.range(0, STRIKES)
                .filter(i -> !bad.contains(i))
                .mapToDouble(BadQuotesTest::strike)
                .toArray());
    assertThat(surface.warnings())
        .filteredOn(warning -> warning.contains("left out"))
        .map(warning -> Integer.parseInt(warning.split(":", -1)[1]))
        .containsExactlyInAnyOrderElementsOf(
            bad.stream().map(i -> 2 + 2 * i + (strike(i) > Chains.FORWARD ? 0 : 1)).toList());
  }

  @Test
  void keepsGoodQuotes() {
    assertDrops(Set.of(), surface(Map.of(), Map.of()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 2, 1000})
  void findsOneAtAnyStrike(double factor) {
    for (int i = 0; i < STRIKES; i++) {
      assertDrops(Set.of(i), surface(Map.of(i, factor), Map.of(i, factor)));
    }
  }

  @Test
  void findsAMidThatAWrongAskSpoils() {
    assertDrops(Set.of(15), surface(Map.of(), Map.of(15, 10.0)));
  }

  @Test
  void findsSeveralEvenSideBySide() {
    Map<Integer, Double> factors = Map.of(0, 8.0, 5, 0.1, 6, 0.1, 14, 5.0, 15, 5.0);
    assertDrops(factors.keySet(), surface(factors, factors));
  }

  @Test
  void listsTheLinesOfMany() {
    Map<Integer, Double> factors =
        Map.of(1, 9.0, 3, 9.0, 5, 9.0, 14, 9.0, 16, 9.0, 18, 9.0, 20, 9.0);
    Surface surface = surface(factors, factors);
    assertThat(surface.dropped()).containsEntry(DropReason.ARBITRAGE, 7);
    assertThat(surface.warnings()).contains("q.csv: the same holds for 2 more, on lines 38, 42.");
  }
}
