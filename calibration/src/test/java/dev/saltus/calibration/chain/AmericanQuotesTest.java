package dev.saltus.calibration.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.formats.table.Conventions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Quotes from a {@link TreeMarket} give back its rate, its forward and its volatility. */
final class AmericanQuotesTest {
  private static final TreeMarket PLAIN = new TreeMarket(80, 0.3, 0.06, 0.01, 270);
  private static final String AMERICAN = PLAIN.file(true);

  private static Surface surface(String text, boolean american, Carry carry) {
    ChainHints hints = new ChainHints(Conventions.DETECT, Map.of(), null, null, null, american);
    return Chains.surface(text, hints.withCarry(carry), carry);
  }

  private static void assertIs(TreeMarket market, Surface surface) {
    Slice slice = surface.slices().get(0);
    assertThat(slice.rate()).isCloseTo(market.rate(), within(1e-3));
    assertThat(slice.forward() / market.forward()).isCloseTo(1, within(2e-4));
    assertThat(slice.points())
        .hasSizeGreaterThan(8)
        .allSatisfy(point -> assertThat(point.mid()).isCloseTo(market.volatility(), within(3e-4)));
  }

  static Stream<TreeMarket> markets() {
    return Stream.of(
        PLAIN,
        new TreeMarket(2500, 0.22, 0.01, 0.06, 500),
        new TreeMarket(35, 0.18, -0.005, 0.02, 200));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void removesThePremiumWithoutASpot(TreeMarket market) {
    assertIs(market, surface(market.file(true), true, Carry.IMPLIED));
  }

  @Test
  void removesItUnderGivenTermsAndFromPutsAlone() {
    Carry carry = new Carry(PLAIN.spot(), PLAIN.rate(), PLAIN.dividend(), null, null);
    assertIs(PLAIN, surface(AMERICAN, true, carry));
    assertIs(PLAIN, surface(AMERICAN.replaceAll(".*CALL.*\n", ""), true, carry));
  }

  @Test
  void aBadQuoteMovesNothing() {
    Surface surface =
        surface(AMERICAN.replaceFirst("80.0,CALL,.*", "80.0,CALL,30,30.1"), true, Carry.IMPLIED);
    assertIs(PLAIN, surface);
  }

  @Test
  void allowsForCashDividends() {
    TreeMarket market = new TreeMarket(60, 0.25, 0.04, 0, 200, 0.6, List.of(75, 166));
    Surface surface = surface(market.file(true), true, new Carry(60.0, null, null, null, null));
    assertThat(surface.slices().get(0).rate()).isCloseTo(0.04, within(0.005));
    assertThat(surface.slices().get(0).forward() / market.forward()).isCloseTo(1, within(1e-3));
    assertThat(surface.warnings()).anyMatch(warning -> warning.contains("dates of dividends"));
  }

  @Test
  void warnsOnlyOfAmericanPricesWhoseStyleIsNotStated() {
    assertThat(Chains.surface(AMERICAN).warnings().toString()).contains("look American");
    assertThat(surface(AMERICAN, false, Carry.IMPLIED).warnings().toString())
        .doesNotContain("American");
    assertThat(Chains.surface(PLAIN.file(false)).warnings().toString()).doesNotContain("American");
  }

  @Test
  void takesTheStyleFromAColumn() {
    assertIs(
        PLAIN,
        Chains.surface(AMERICAN.replace("\n", ",American\n").replaceFirst("American", "style")));
  }
}
