package dev.saltus.calibration.chain;

import static dev.saltus.calibration.chain.BlackMarket.PLAIN;
import static dev.saltus.calibration.chain.Chains.surface;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.ChainUnits.PriceUnit;
import dev.saltus.calibration.chain.ChainUnits.VolatilityUnit;
import dev.saltus.formats.table.Conventions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ReadingCheckTest {
  private static final ChainHints DATED = ChainHints.NONE.withDate(PLAIN.today());
  private static final String HEADER = "expiry,strike,type,bid,ask";

  private static ChainHints naming(ChainField field, String column) {
    return new ChainHints(
        Conventions.DETECT, Map.of(field, column), PLAIN.today(), null, null, null);
  }

  private static ChainHints typed(OptionType type) {
    return new ChainHints(Conventions.DETECT, Map.of(), PLAIN.today(), null, type, null);
  }

  private static Surface dated(String text) {
    return surface(text, DATED, Carry.IMPLIED);
  }

  @Test
  void asksForTheUnitOfTimesThatLookLikeDays() {
    for (BlackMarket market :
        List.of(
            PLAIN.withDays(7, 21, 42),
            PLAIN.withDays(1, 3),
            new BlackMarket(PLAIN.today(), 4000, 0.9, 0.05, 0, List.of(2, 4), 2))) {
      String text = market.file("ttm,strike,type,bid,ask", "{days}.0,{K},{type},{bid},{ask}");
      assertThatThrownBy(() -> dated(text))
          .hasMessageContainingAll("days=NAME", "a volatility of only");
      market.assertIs(surface(text, naming(ChainField.DAYS, "ttm"), Carry.IMPLIED), text);
    }
  }

  @Test
  void takesUnitsFromHintsWhereTwoReadingsFit() {
    // Coins worth 1000, and strikes times 1000, give parity the same slope.
    BlackMarket market = new BlackMarket(PLAIN.today(), 1000, 0.6, 0, 0, List.of(60), 3);
    String text = market.file(HEADER, "{expiry},{K},{type},{bid:spot},{ask:spot}");
    assertThatThrownBy(() -> dated(text))
        .hasMessageContainingAll("ChainUnits.price underlying", "ChainUnits.strikeScale 1000");
    Surface coins =
        surface(
            text, DATED.withUnits(new ChainUnits(PriceUnit.UNDERLYING, null, null)), Carry.IMPLIED);
    market.assertIs(coins, text);
    assertThat(coins.slices().get(0).rateDetermined()).isFalse();
    Surface scaled =
        surface(text, DATED.withUnits(new ChainUnits(null, 1000.0, null)), Carry.IMPLIED);
    assertThat(scaled.slices().get(0).forward()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aRefusalLeadsWithItsReasonAndAsksOnlyForWhatIsLacking() {
    String calls = PLAIN.file(HEADER, "{expiry},{K},call,{bid},{ask}");
    assertThatThrownBy(() -> surface(calls, DATED, new Carry(4000.0, null, null, null, null)))
        .hasMessageContaining("give Carry.rate")
        .hasMessageNotContaining("Carry.spot");
    assertThatThrownBy(() -> surface(calls, DATED, new Carry(null, 0.05, null, null, null)))
        .hasMessageContaining("give Carry.spot")
        .hasMessageNotContaining("Carry.rate");
    String coins = PLAIN.file(HEADER, "{expiry},{K},{type},{bid:spot},{ask:spot}");
    assertThatThrownBy(
            () ->
                surface(
                    coins,
                    DATED.withUnits(new ChainUnits(PriceUnit.CURRENCY, 1.0, null)),
                    PLAIN.carry()))
        .hasMessageContaining("not in the strike's unit")
        .hasMessageNotContaining("give ");
    assertThatThrownBy(() -> dated(PLAIN.file(HEADER, "{expiry},{K},{type},0,{ask}")))
        .hasMessageStartingWith("q.csv: no quote is left to fit: the options have no bid");
    assertThatThrownBy(
            () -> surface(calls, DATED.withDate(PLAIN.today().plusYears(2)), PLAIN.carry()))
        .hasMessageContaining("expire on or before the date of the quotes, 2027-02-17");
    assertThatThrownBy(
            () ->
                surface(
                    PLAIN.file("expiry,strike,price", "{expiry},{K},{mid}"),
                    typed(OptionType.PUT),
                    PLAIN.carry()))
        .hasMessageContaining("against what ChainHints.type says");
    assertThatThrownBy(() -> dated(PLAIN.file(HEADER, "{expiry:MMM d},{K},{type},{bid},{ask}")))
        .hasMessageContaining("lacks the year");
  }

  @Test
  void doesNotTakeTheCheapOptionsOfACalmUnderlyingForCoins() {
    BlackMarket calm = new BlackMarket(PLAIN.today(), 96, 0.01, 0.04, 0.04, List.of(200), 1);
    String text = calm.file(HEADER + ",spot", "{expiry},{K},{type},{bid},{ask},{S}");
    Surface surface = dated(text);
    calm.assertIs(surface, text);
    assertThat(surface.warnings()).isEmpty();
  }

  @Test
  void onlyItsSymbolsShowThatCallsOutOfTheMoneyAreInCoins() {
    BlackMarket market = new BlackMarket(PLAIN.today(), 50_000, 0.6, 0, 0, List.of(90), 0);
    String text =
        "name,expiry,strike,type,price"
            + Stream.of(55_000.0, 60_000.0, 70_000.0)
                .map(
                    strike ->
                        market.fill(
                            "\nBTC-{expiry:dMMMyy}-{K}-C,{expiry},{K},C,{mid:spot}",
                            90,
                            strike,
                            OptionType.CALL))
                .collect(Collectors.joining());
    ChainHints hints = DATED.withCarry(market.carry());
    market.assertAgreesWith(surface(text, hints, market.carry()), text);
    assertThatThrownBy(() -> surface(text.replace("BTC-", ""), hints, market.carry()))
        .hasMessageContainingAll("tiny", "ChainUnits.price underlying");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EOD Bid Size,EOD Bid,EOD Ask",
        "bid_iv,bid_pm,offer_pm",
        "Underlying Bid,Bid (15:45),Ask (15:45)"
      })
  void findsBidsAmongOtherWords(String names) {
    String text =
        PLAIN.file(
            "expiry,strike,type,close," + names, "{expiry},{K},{type},{stale},{S},{bid},{ask}");
    PLAIN.assertIs(dated(text), text);
  }

  @Test
  void readsAGridBelowTitles() {
    String rows = String.join("\n", PLAIN.rows("{K},{iv},{iv}", 1));
    // 46010 is a spreadsheet's number for 2025-12-19.
    String text = "Spot,4000\nAs of 2025-02-17\nStrike,20250523,46010\n" + rows;
    PLAIN.assertIs(surface(text, ChainHints.NONE, new Carry(null, 0.05, 0.02, null, null)), text);
    PLAIN.assertIs(
        surface("Basispreis,23.05.2025,19.12.2025\n" + rows, DATED, PLAIN.carry()), rows);
    String across =
        "Surface\n\nexdate|3700|3800|3900|4000|4100|4200|4300\nMay 23, 2025"
            + "|0.3".repeat(7)
            + "\nDec 19, 2025"
            + "|0.3".repeat(7);
    PLAIN.assertIs(surface(across, DATED, PLAIN.carry()), across);
    PLAIN.assertIs(
        surface("Surface\n\n,2025-05-23,2025-12-19\n" + rows, DATED, PLAIN.carry()), rows);
    PLAIN.assertIs(surface(",20250523,20251219\n" + rows, DATED, PLAIN.carry()), rows);
    assertThatThrownBy(() -> dated("expiry,strike,Vol\n2025-05-23,4000,0.3"))
        .hasMessageContaining("volatility=NAME");
    assertThatThrownBy(() -> dated("Delta,1M,3M\n" + rows))
        .hasMessageContaining("must list strikes");
    assertThatThrownBy(() -> dated("Strike,30,60\n" + rows))
        .hasMessageContainingAll("q.csv:1: \"30\"", "tenor");
  }

  @Test
  void warnsOfTinyPricesIfOnlyTheSurfaceLearnsTheSpot() {
    String text = PLAIN.file(HEADER, "{expiry},{K},call,{bid:spot},{ask:spot}");
    assertThat(surface(text, DATED, PLAIN.carry()).warnings())
        .anyMatch(warning -> warning.contains("same unit"));
  }

  @Test
  void keepsYearsThatACalmOrALongMarketMayHave() {
    for (BlackMarket market :
        List.of(
            new BlackMarket(PLAIN.today(), 4000, 0.02, 0.04, 0.04, List.of(730, 1460), 1),
            new BlackMarket(PLAIN.today(), 4000, 0.02, 0, 0, List.of(219, 438), 1),
            new BlackMarket(PLAIN.today(), 4000, 0.05, 0, 0, List.of(365, 730), 1),
            new BlackMarket(PLAIN.today(), 4000, 0.3, 0.03, 0.03, List.of(730, 5548), 1))) {
      String text = market.file("T,strike,type,bid,ask", "{years},{K},{type},{bid},{ask}");
      Surface surface = surface(text);
      market.assertIs(surface, text);
      assertThat(surface.warnings()).anyMatch(warning -> warning.contains("days=NAME"));
    }
  }

  @Test
  void volatilitiesThatMayBeEitherAreFractionsUnlessHeadedAsPercent() {
    BlackMarket wild = new BlackMarket(PLAIN.today(), 4000, 3, 0.05, 0.02, List.of(9), 2);
    String fractions = wild.file("expiry,strike,iv", "{expiry},{K},{iv}");
    Surface surface = surface(fractions, DATED, wild.carry());
    wild.assertIs(surface, fractions);
    assertThat(surface.warnings())
        .anyMatch(warning -> warning.contains("ChainUnits.volatility percent"));
    BlackMarket pegged = new BlackMarket(PLAIN.today(), 4000, 0.015, 0.05, 0.05, List.of(700), 1);
    String headed = pegged.file("expiry,strike,IV (%)", "{expiry},{K},{iv100}");
    pegged.assertIs(surface(headed, DATED, pegged.carry()), headed);
  }

  @Test
  void asksForTheUnitOfAGridThatMayBeEither() {
    BlackMarket calm = new BlackMarket(PLAIN.today(), 4000, 0.04, 0.05, 0.02, List.of(95), 2);
    String text = calm.file("strike,2025-05-23", "{K},{iv100}");
    assertThatThrownBy(() -> surface(text, DATED, calm.carry()))
        .hasMessageContaining("ChainUnits.volatility percent");
    calm.assertIs(
        surface(
            text,
            DATED.withUnits(new ChainUnits(null, null, VolatilityUnit.PERCENT)),
            calm.carry()),
        text);
  }

  @Test
  void aGridOfPricesNeedsItsType() {
    BlackMarket market = PLAIN.withDays(30);
    String text = market.file("K,2025-03-19", "{K},{mid:put}");
    assertThatThrownBy(() -> surface(text, DATED, market.carry()))
        .hasMessageContaining("ChainHints.type for prices");
    market.assertIs(surface(text, typed(OptionType.PUT), market.carry()), text);
    assertThatThrownBy(() -> dated("Strike,06/07/2025\n90,20%\n100,20%"))
        .hasMessageContainingAll("q.csv:1:", "Conventions.dateOrder");
  }

  @Test
  void aWrongDateShowsInTheFilesOwnVolatilities() {
    String text = PLAIN.file(HEADER + ",iv", "{expiry},{K},{type},{bid},{ask},{iv}");
    assertThat(dated(text).warnings()).isEmpty();
    assertThat(surface(text, DATED.withDate(PLAIN.today().minusYears(1)), Carry.IMPLIED).warnings())
        .anyMatch(warning -> warning.contains("times the volatilities that it lists"));
  }

  @Test
  void aNamedExpiryColumnOutranksTheSymbols() {
    String text =
        PLAIN.file("symbol,bid,ask,expiry", "SPX{expiry:yyMMdd}{cp}{K8},{bid},{ask},{eve}");
    Surface surface = surface(text, naming(ChainField.EXPIRY, "expiry"), Carry.IMPLIED);
    assertThat(surface.slices().get(0).expiry().time()).isEqualTo(94 / 365.0);
    assertThat(surface.warnings()).anyMatch(warning -> warning.contains("The column is used"));
  }

  @Test
  void dropsAQuoteThatContradictsItsSymbol() {
    String text =
        PLAIN.file(
                "symbol,strike,type,bid,ask", "SPX{expiry:yyMMdd}{cp}{K8},{K},{type},{bid},{ask}")
            + "\nSPX250523C04400000,4450,call,90,91\nSPX250523C03600000,3600,put,500,501";
    Surface surface = dated(text);
    PLAIN.assertIs(surface, text);
    assertThat(surface.dropped()).containsEntry(DropReason.UNREADABLE, 2);
    assertThat(surface.warnings())
        .anyMatch(warning -> warning.startsWith("q.csv:30: the strike"))
        .anyMatch(warning -> warning.startsWith("q.csv:31: the type"));
  }

  @Test
  void pricesShowOnWhichSideThePutsStand() {
    String text =
        PLAIN.file(
            "expiry,bid,ask,strike,bid,ask",
            "{expiry},{bid:put},{ask:put},{K},{bid:call},{ask:call}");
    PLAIN.assertIs(dated(text), text);
    assertThatThrownBy(() -> dated(",Calls,,,Puts\n" + text))
        .hasMessageContaining("calls rises with the strike");
  }

  @Test
  void headingsGiveTypesAndTheDateOfTheQuotes() {
    StringBuilder text = new StringBuilder();
    for (int day : PLAIN.days()) {
      for (String side : List.of("call", "put")) {
        text.append(PLAIN.rows(side + "s for {expiry:MMMM d, yyyy} ({days} days)", day).get(0))
            .append("\nStrike,Bid,Ask\n");
        PLAIN.rows("{K},{bid:" + side + "},{ask:" + side + "}\n", day).forEach(text::append);
      }
    }
    Surface surface = surface(text.toString());
    PLAIN.assertIs(surface, text.toString());
    assertThat(surface.date()).contains(PLAIN.today());
  }

  /** The puts are off by a line through the money, which tilts parity's slope by so much. */
  private static String tilted(BlackMarket market, int day, double tilt) {
    return market.strikes().stream()
        .map(
            strike ->
                market.fill("{days},{K},{S},{mid:call},", day, strike, OptionType.CALL)
                    + (Double.parseDouble(market.fill("{mid:put}", day, strike, OptionType.PUT))
                        + tilt * (strike - market.forward(day / 365.0)))
                    + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.004, 0.002, -0.002, -0.02})
  void aWeekDoesNotDetermineTheRate(double tilt) {
    BlackMarket market = new BlackMarket(PLAIN.today(), 20_000, 0.5, 0.06, 0, List.of(7), 2);
    String week = "days,strike,spot,call,put\n" + tilted(market, 7, tilt);
    for (String text : List.of(week, week.replace("spot", "other") + tilted(market, 200, 0))) {
      Surface surface = surface(text);
      assertThat(surface.slices().get(0).rate()).isCloseTo(0.06, within(1e-6));
      assertThat(surface.slices())
          .allMatch(slice -> slice.rateDetermined() == slice.expiry().time() > 0.1);
      assertThat(surface.warnings())
          .anyMatch(warning -> warning.contains("does not determine the rate over 7 days"));
    }
  }

  @Test
  void warnsOfAGivenRateThatParityContradicts() {
    String text = PLAIN.file(HEADER, "{expiry},{K},{type},{bid},{ask}");
    assertThat(surface(text, DATED, new Carry(null, 0.055, null, null, null)).warnings()).isEmpty();
    assertThat(surface(text, DATED, new Carry(null, 0.5, null, null, null)).warnings())
        .anyMatch(warning -> warning.contains("gives a rate of 0.05"));
  }
}
