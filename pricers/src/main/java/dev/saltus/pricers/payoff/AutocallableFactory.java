package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/** Builds an {@link Autocallable} from a job. */
final class AutocallableFactory extends Factory<Payoff> {
  private static final Range COUNT = Range.closed(0, Schedule.MAX_DATES);

  /** Levels are fractions; the upper end catches a price or a percentage typed in their place. */
  private static final Range LEVEL = new Range(0, false, 10, true);

  private static final Parameter<Dates> DATES =
      Parameter.dates("dates", "the observation dates ahead, for coupons and calls");
  private static final Parameter<List<Double>> INITIAL_LEVELS =
      Parameter.numbers(
              "initialLevels", Range.positive(), "each asset's price at issue; by default its spot")
          .optional();
  private static final Parameter<List<Double>> AUTOCALL_LEVEL =
      Parameter.numbers(
              "autocallLevel", LEVEL, "the performance that ends the note: one, or one a date")
          .withDefault(List.of(1.0));
  private static final Parameter<Long> NON_CALL_DATES =
      Parameter.integer("nonCallDates", COUNT, "how many of the first dates allow no call")
          .withDefault(0L);
  private static final Parameter<Double> COUPON =
      Parameter.number("coupon", Range.nonNegative(), "the share of the notional paid a date")
          .withDefault(0.0);
  private static final Parameter<Double> COUPON_BARRIER =
      Parameter.number(
              "couponBarrier",
              Range.closed(0, LEVEL.upper()),
              "the performance that earns a coupon")
          .withDefault(0.0);
  private static final Parameter<Boolean> MEMORY =
      Parameter.flag("memory", "whether missed coupons are made up").withDefault(false);
  private static final Parameter<Long> MISSED_COUPONS =
      Parameter.integer("missedCoupons", COUNT, "how many coupons the memory holds today")
          .withDefault(0L);
  private static final Parameter<Double> KNOCK_IN_BARRIER =
      Parameter.number("knockInBarrier", LEVEL, "the performance that knocks the put in")
          .optional();
  private static final Parameter<Dates> KNOCK_IN_DATES =
      Parameter.dates("knockInDates", "when that is monitored; by default at maturity").optional();
  private static final Parameter<Double> PUT_STRIKE =
      Parameter.number("putStrike", LEVEL, "the put's strike as a performance; 1 by default")
          .optional();
  private static final Parameter<Boolean> TOUCHED =
      Parameter.flag("touched", "whether the put has already knocked in").withDefault(false);

  AutocallableFactory() {
    super(
        Payoff.class,
        "autocallable",
        "A note with early redemption, coupons and a knock-in put, on the worst of its assets",
        Keys.MATURITY,
        DATES,
        Keys.NOTIONAL,
        INITIAL_LEVELS,
        AUTOCALL_LEVEL,
        NON_CALL_DATES,
        COUPON,
        COUPON_BARRIER,
        MEMORY,
        MISSED_COUPONS,
        KNOCK_IN_BARRIER,
        KNOCK_IN_DATES,
        PUT_STRIKE,
        TOUCHED);
  }

  @Override
  public Payoff create(Arguments arguments) {
    Autocallable note =
        Autocallable.on(Keys.schedule(arguments, DATES), arguments.market())
            .withNotional(arguments.get(Keys.NOTIONAL))
            .withAutocallLevel(Keys.array(arguments.get(AUTOCALL_LEVEL)))
            .withNonCallDates(arguments.get(NON_CALL_DATES).intValue())
            .withCoupon(arguments.get(COUPON), arguments.get(COUPON_BARRIER));
    note =
        arguments.find(INITIAL_LEVELS).map(Keys::array).map(note::withInitialLevels).orElse(note);
    int missed = arguments.get(MISSED_COUPONS).intValue();
    boolean memory = arguments.get(MEMORY);
    Checks.require(memory || missed == 0, "missedCoupons", missed, "be 0 unless memory is true");
    return withPut(memory ? note.withMemory(missed) : note, arguments);
  }

  private static Autocallable withPut(Autocallable plain, Arguments arguments) {
    Autocallable note = plain;
    Optional<Double> barrier = arguments.find(KNOCK_IN_BARRIER);
    Optional<Dates> dates = arguments.find(KNOCK_IN_DATES);
    if (barrier.isPresent()) {
      note = note.withKnockIn(barrier.get(), dates.orElse(Dates.count(1)));
    } else if (dates.isPresent()) {
      throw new InvalidInputException("knockInDates", "knockInDates needs knockInBarrier");
    }
    note = arguments.find(PUT_STRIKE).map(note::withPutStrike).orElse(note);
    return arguments.get(TOUCHED) ? note.touched() : note;
  }
}
