package dev.saltus.pricers.payoff;

import static dev.saltus.api.payoff.OptionType.CALL;
import static dev.saltus.api.payoff.OptionType.PUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.PricingException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Schedule;
import org.junit.jupiter.api.Test;

/** What each contract pays, on paths that are short enough to work out by hand. */
final class PaymentsTest {
  private static final Schedule THREE = Schedule.even(1, 3);
  private static final Schedule ENDS_EARLY = Schedule.of(1, 0.3, 0.6);
  private static final Market ONE = Market.of(100, 0.05);

  private final HandPath path = HandPath.of(120, 80, 106);

  @Test
  void europeansAndDigitals() {
    HandPath.of(110).pays(European.call(100, 1), 10);
    HandPath.of(110).pays(European.put(100, 1), 0);
    HandPath.of(110).pays(Digital.put(111, 1), 1);
    HandPath.of(110).pays(Digital.call(110, 1), 0);
  }

  @Test
  void asiansWeighEveryFixingAlike() {
    path.pays(Asian.call(100, THREE), 2);
    path.pays(Asian.call(100, THREE).includingSpot(), 1.5);
    path.pays(Asian.put(100, THREE).includingSpot().withPastFixings(84), 2);
    path.pays(Asian.call(90, THREE).geometric(), Math.cbrt(120 * 80 * 106) - 90);
    HandPath.of(125).pays(Asian.call(90, Schedule.at(1)).geometric().withPastFixings(80), 10);
    HandPath.of().pays(Asian.call(100, Schedule.of(1)).withPastFixings(105, 115), 10);
  }

  @Test
  void floatingAsiansPayOnThePriceAtMaturity() {
    path.pays(Asian.floating(CALL, THREE), 4);
    path.pays(Asian.floating(PUT, THREE), 0);
    path.pays(Asian.floating(CALL, ENDS_EARLY), 6);
    path.pays(Asian.floating(CALL, ENDS_EARLY).geometric(), 106 - Math.sqrt(9600));
    HandPath.of(90).pays(Asian.floating(PUT, Schedule.of(1)).withPastFixings(100, 104), 12);
  }

  @Test
  void barriersAreTouchedAtTheirLevel() {
    Barrier call = Barrier.call(100, THREE);
    path.pays(call.withLower(79), 6);
    path.pays(call.withLower(80), 0);
    path.pays(call.withUpper(120).knockingIn().withRebate(2), 6);
    path.pays(call.withUpper(121).knockingIn().withRebate(2), 2);
    assertThat(path.flows(call.withLower(107).withRebate(2))).containsExactly(0, 2, 0, 0);
    assertThat(path.flows(call.withLower(90).withUpper(110).withRebate(2)))
        .containsExactly(2, 0, 0, 0);
  }

  @Test
  void aMaturityThatIsNotListedIsNotMonitored() {
    Barrier put = Barrier.put(100, ENDS_EARLY).withLower(70);
    HandPath.of(95, 90, 60).pays(put, 40);
    assertThat(Barrier.call(100, ENDS_EARLY).withUpper(120).growth()).isEqualTo(1);
    assertThat(Barrier.call(100, THREE).withUpper(120).growth()).isZero();
  }

  @Test
  void aTouchedBarrierHasDecided() {
    Barrier call = Barrier.call(100, THREE).withLower(90).withRebate(2).touched();
    HandPath.of().pays(call, 0);
    HandPath.of(107).pays(call.knockingIn(), 7);
  }

  @Test
  void lookbacks() {
    path.pays(Lookback.call(100, THREE), 20);
    path.pays(Lookback.put(100, THREE).withPastExtreme(75), 25);
    path.pays(Lookback.floating(CALL, THREE), 26);
    path.pays(Lookback.floating(PUT, THREE), 14);
    HandPath.of(90, 95, 93).pays(Lookback.call(91, THREE), 9);
    HandPath.of(90, 95, 93).pays(Lookback.call(91, THREE).excludingSpot(), 4);
    HandPath.of(90, 95, 130).pays(Lookback.floating(PUT, ENDS_EARLY), 0);
    assertThat(Lookback.call(100, THREE).withPastExtreme(90).warnings(ONE)).hasSize(1);
  }

  @Test
  void aBermudanCanAlwaysBeExercisedAtMaturity() {
    Bermudan put = Bermudan.put(100, ENDS_EARLY);
    assertThat(put.schedule().times()).containsExactly(0.3, 0.6, 1);
    assertThat(put.warnings(ONE)).hasSize(1);
    assertThatThrownBy(() -> path.flows(put)).isInstanceOf(PricingException.class);
    HandPath.of(96).pays(Bermudan.put(100, Schedule.at(1)), 4);
  }

  @Test
  void optionsOnSeveralAssets() {
    Market market = HandPath.market(100, 50, 90);
    HandPath end = new HandPath(market, new double[] {110}, new double[] {40}, new double[] {90});
    end.pays(Spread.call(60, 1, market), 10);
    end.pays(Spread.put(-15, 1, market).between(2, 0), 5);
    end.pays(BestOf.call(100, 1, market), 10);
    end.pays(WorstOf.put(100, 1, market), 60);
    end.pays(Basket.call(75, 1, market), 5);
    end.pays(Basket.put(110, 1, market).withWeights(1, 2, -1), 10);
  }

  @Test
  void asianBasketsAverageTheBasketsValue() {
    Market market = HandPath.market(100, 50);
    HandPath both = new HandPath(market, new double[] {110, 130}, new double[] {40, 60});
    AsianBasket call = AsianBasket.call(80, Schedule.even(1, 2), market);
    both.pays(call, 5);
    both.pays(call.withWeights(1, 1).includingSpot().withPastFixings(110), 70);
  }

  @Test
  void cliquetsCollarEachReturnAndThenTheSum() {
    HandPath moves = HandPath.of(110, 99, 101.97);
    Cliquet local = Cliquet.on(THREE).withLocalFloor(-0.02).withLocalCap(0.05).withNotional(100);
    moves.pays(Cliquet.on(THREE), 0.03);
    moves.pays(local, 6);
    moves.pays(local.withGlobalCap(0.04), 4);
    moves.pays(local.withGlobalFloor(0.07), 7);
    moves.pays(local.withAccrued(0.1).withLastFixing(110), 11);
  }

  @Test
  void varianceSwapsAnnualiseOverAllReturns() {
    HandPath moves = HandPath.of(100 * Math.exp(0.1), 100 * Math.exp(-0.1));
    VarianceSwap swap = VarianceSwap.of(0.2, Schedule.even(0.5, 2)).withNotional(100);
    moves.pays(swap, 100 * (0.05 / 0.5 - 0.04));
    moves.pays(swap.withVolatilityCap(0.3), 100 * (0.09 - 0.04));
    VarianceSwap live =
        swap.withAnnualization(6).withPastFixings(100 * Math.exp(0.1), 100 * Math.exp(-0.2));
    moves.pays(live, 100 * (6 * (0.09 + 0.09 + 0.04) / 3 - 0.04));
  }

  @Test
  void termsThatCannotBeHonouredAreRefused() {
    assertThatThrownBy(() -> Barrier.call(100, THREE).withLower(90).withUpper(80))
        .hasMessage("upper must be above lower (90), got 80");
    assertThatThrownBy(() -> Barrier.call(100, THREE).check(ONE)).hasMessageContaining("lower");
    assertThatThrownBy(() -> Asian.call(100, Schedule.of(1)).check(ONE))
        .hasMessageContaining("dates");
    assertThatThrownBy(() -> Cliquet.on(THREE).withLocalCap(0).withLocalFloor(0.1))
        .hasMessageContaining("localCap");
    assertThatThrownBy(() -> VarianceSwap.of(0.2, THREE).withPastFixings(100).check(ONE))
        .hasMessageContaining("annualization");
    Market two = HandPath.market(100, 50);
    assertThatThrownBy(() -> Basket.call(100, 1, two).withWeights(1)).hasMessageContaining("2");
    assertThatThrownBy(() -> Basket.call(-1, 1, two).check(two)).hasMessageContaining("strike");
    assertThatThrownBy(() -> Spread.call(1, 1, two).between(1, 1)).hasMessageContaining("short");
  }
}
