package dev.saltus.pricers.payoff;

import static dev.saltus.api.payoff.OptionType.CALL;
import static dev.saltus.api.payoff.OptionType.PUT;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.testkit.PayoffContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every built-in contract, in its variants, obeys what any plugin's must. */
final class PayoffLawsTest {
  private static final Schedule MONTHLY = Schedule.even(1, 12);
  private static final Schedule WITH_TODAY = Schedule.of(1, 0, 0.25, 0.5, 1);
  private static final Schedule ENDS_EARLY = Schedule.of(1, 0, 0.3, 0.6);
  private static final Market ONE = Market.of(100, 0.05);
  private static final Market THREE = HandPath.market(100, 95, 105);

  private static Stream<Payoff> options(OptionType type, Schedule dates) {
    Barrier corridor = Barrier.of(type, 100, dates).withLower(85).withUpper(125).withRebate(2);
    return Stream.of(
        European.of(type, 100, 1),
        Digital.of(type, 100, 1),
        Asian.of(type, 100, dates).includingSpot().withPastFixings(90),
        Asian.of(type, 100, dates).geometric().withPastFixings(90),
        Asian.floating(type, dates),
        Asian.floating(type, dates).geometric(),
        corridor,
        corridor.knockingIn(),
        corridor.touched(),
        corridor.knockingIn().touched(),
        Barrier.of(type, 100, dates).withLower(90),
        Lookback.of(type, 100, dates).withPastExtreme(101),
        Lookback.floating(type, dates).excludingSpot());
  }

  @TestFactory
  Stream<DynamicTest> onOneAsset() {
    Stream<Payoff> options =
        Stream.of(CALL, PUT)
            .flatMap(type -> Stream.concat(options(type, MONTHLY), options(type, ENDS_EARLY)));
    Stream<Payoff> others =
        Stream.of(
            Cliquet.on(MONTHLY).withLocalFloor(0),
            Cliquet.on(ENDS_EARLY).withGlobalCap(0.2).withLastFixing(98),
            VarianceSwap.of(0.2, MONTHLY),
            VarianceSwap.of(0.2, WITH_TODAY).withVolatilityCap(0.3),
            VarianceSwap.of(0.2, WITH_TODAY).withAnnualization(4).withPastFixings(90, 97),
            Cliquet.on(WITH_TODAY).withLocalFloor(0.01).withLocalCap(0.05).withGlobalFloor(0.08),
            Autocallable.on(ENDS_EARLY, ONE)
                .withCoupon(0.02, 1.1)
                .withKnockIn(0.9, Dates.count(1))
                .touched(),
            Autocallable.on(WITH_TODAY, ONE)
                .withInitialLevels(110)
                .withCoupon(0.02, 0.95)
                .withMemory(2)
                .withKnockIn(0.8, Dates.count(7))
                .withPutStrike(0.9));
    return Stream.concat(options, others).map(payoff -> laws(payoff, ONE));
  }

  @TestFactory
  Stream<DynamicTest> onSeveralAssets() {
    Stream<Payoff> options =
        Stream.of(CALL, PUT)
            .flatMap(
                type ->
                    Stream.of(
                        Spread.of(type, 5, 1, THREE),
                        BestOf.of(type, 100, 1, THREE),
                        WorstOf.of(type, 100, 1, THREE),
                        Basket.of(type, 100, 1, THREE),
                        AsianBasket.of(type, 90, MONTHLY, THREE).withWeights(1, 1, -1)));
    Payoff note =
        Autocallable.on(Schedule.even(1, 4), THREE)
            .withCoupon(0.02, 0.8)
            .withMemory(1)
            .withKnockIn(0.7, Dates.count(10));
    return Stream.concat(options, Stream.of(note)).map(payoff -> laws(payoff, THREE));
  }

  private static DynamicTest laws(Payoff contract, Market assets) {
    PayoffContract laws =
        new PayoffContract() {
          @Override
          protected Payoff payoff() {
            return contract;
          }

          @Override
          protected Market market() {
            return assets;
          }
        };
    return DynamicTest.dynamicTest(
        contract.getClass().getSimpleName(),
        () -> {
          laws.descriptionIsConsistent();
          laws.valuesDependOnTheirOwnPathAlone();
          laws.exactFormIsExact();
          laws.growthIsNotUnderstated();
        });
  }
}
