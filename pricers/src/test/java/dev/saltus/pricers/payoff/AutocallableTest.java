package dev.saltus.pricers.payoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trigger;
import org.junit.jupiter.api.Test;

final class AutocallableTest {
  private static final Market MARKET = Market.of(100, 0.05);
  private static final Autocallable NOTE =
      Autocallable.on(Schedule.even(3, 3), MARKET).withNotional(100).withCoupon(0.05, 0.8);

  private static void assertFlows(HandPath path, Payoff note, double... expected) {
    assertThat(path.flows(note)).containsExactly(expected, within(1e-12));
  }

  @Test
  void aCallRepaysTheNotionalAndEndsTheCoupons() {
    assertFlows(HandPath.of(90, 100, 120), NOTE, 5, 105, 0, 0);
    assertFlows(HandPath.of(110, 90, 85), NOTE.withNonCallDates(1), 5, 5, 5, 100);
    assertFlows(HandPath.of(95, 92, 85), NOTE.withAutocallLevel(1, 0.9, 0.8), 5, 105, 0, 0);
  }

  @Test
  void memoryMakesUpMissedCoupons() {
    assertFlows(HandPath.of(70, 75, 80), NOTE, 0, 0, 5, 100);
    assertFlows(HandPath.of(70, 75, 80), NOTE.withMemory(0), 0, 0, 15, 100);
    assertFlows(HandPath.of(85, 75, 101), NOTE.withMemory(2), 15, 0, 110, 0);
  }

  @Test
  void thePutLosesOnlyAfterAKnockIn() {
    Autocallable watched = NOTE.withKnockIn(0.6, Dates.times(0.5, 2));
    assertFlows(HandPath.of(61, 50, 70, 75), watched, 0, 0, 0, 0, 100);
    assertFlows(HandPath.of(60, 70, 70, 75), watched, 0, 0, 0, 0, 75);
    assertFlows(HandPath.of(60, 70, 70, 72), watched.withPutStrike(0.9), 0, 0, 0, 0, 80);
    assertFlows(HandPath.of(60, 100, 70, 75), watched, 0, 105, 0, 0, 0);
    assertFlows(HandPath.of(70, 70, 75), watched.touched(), 0, 0, 0, 75);
  }

  @Test
  void theWorstPerformanceDecides() {
    Market market = HandPath.market(100, 50);
    Autocallable note =
        Autocallable.on(Schedule.even(2, 2), market)
            .withInitialLevels(100, 40)
            .withCoupon(0.1, 0.9)
            .withKnockIn(0.7, Dates.count(1));
    HandPath path = new HandPath(market, new double[] {120, 130}, new double[] {38, 26});
    assertFlows(path, note, 0.1, 0, 0.65);
  }

  @Test
  void aSteeredPathPaysTheMeanOfEndingAndGoingOn() {
    HandPath path = HandPath.of(70, 90, 50).steered(0.2, 0.5, 0.25);
    Autocallable note = NOTE.withMemory(0).withKnockIn(0.6, Dates.count(1));
    assertFlows(path, note, 0.2 * 105, 0.4 * 110 + 0.4 * 10, 0.1 * 105, 0.3 * 50);
  }

  @Test
  void theTriggerIsPromisedOnlyIfEveryCallEarnsTheCoupon() {
    Trigger trigger = NOTE.withNonCallDates(1).trait(Trigger.class).orElseThrow();
    assertThat(trigger.levels()).containsExactly(Double.POSITIVE_INFINITY, 1.0, 0.8);
    assertThat(NOTE.withAutocallLevel(1, 0.9, 0.7).trait(Trigger.class)).isEmpty();
  }

  @Test
  void theLastDateTriggersWhereThePaymentStopsDependingOnPrices() {
    Autocallable daily = NOTE.withKnockIn(0.6, Dates.count(36));
    assertThat(lastLevel(NOTE.withKnockIn(0.6, Dates.count(1)))).isEqualTo(0.8);
    assertThat(lastLevel(NOTE.withKnockIn(0.6, Dates.count(1)).touched())).isEqualTo(1);
    assertThat(lastLevel(daily)).isEqualTo(1);
    assertThat(lastLevel(daily.withPutStrike(0.9))).isEqualTo(0.9);
  }

  private static double lastLevel(Payoff note) {
    return note.trait(Trigger.class).orElseThrow().levels().get(note.schedule().size() - 1);
  }

  @Test
  void datesThatDifferByRoundingAreOne() {
    Autocallable note =
        Autocallable.on(Schedule.even(0.7, 7), MARKET).withKnockIn(0.6, Dates.count(7 * 21));
    assertThat(note.schedule().size()).isEqualTo(7 * 21);
  }

  @Test
  void aSpotBelowTheKnockInBarrierIsPointedOut() {
    Autocallable sunk = NOTE.withInitialLevels(200).withKnockIn(0.6, Dates.count(36));
    assertThat(sunk.warnings(MARKET)).singleElement().asString().contains("touched");
    assertThat(sunk.touched().warnings(MARKET)).isEmpty();
  }
}
