package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.pricers.payoff.AutocallTerms.Coupon;
import dev.saltus.pricers.payoff.AutocallTerms.Put;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A note on the performance W, the lowest of price / initial level over one or more assets.
 *
 * <p>On each observation date it pays the coupon if W is at or above the coupon barrier, with any
 * missed ones if it has memory. If W is at or above the autocall level it then repays the notional
 * and ends. A note that is never called repays the notional at maturity; but if W was at or below
 * the knock-in barrier on a knock-in date, it repays notional × min(1, W(T) / put strike).
 *
 * <p>Levels and barriers are fractions of the initial levels, which stay fixed when a spot moves.
 */
public final class Autocallable implements Payoff {
  private final AutocallTerms terms;
  private final AutocallPayments payments;

  private Autocallable(AutocallTerms terms) {
    this.terms = terms;
    this.payments = new AutocallPayments(terms);
  }

  /**
   * Returns a note struck at the market's spots, with a notional of 1, an autocall level of 1, no
   * coupon and no put.
   */
  public static Autocallable on(Schedule observations, Market market) {
    List<Double> spots = market.assets().stream().map(Asset::spot).toList();
    List<Double> levels = Collections.nCopies(observations.size(), 1.0);
    Put none = Put.none(observations.maturity());
    return new Autocallable(
        new AutocallTerms(observations, spots, 1, levels, 0, Coupon.NONE, none));
  }

  /** Returns a copy with a notional above 0. */
  public Autocallable withNotional(double amount) {
    return new Autocallable(
        terms.withSize(terms.initialLevels(), ContractKeys.NOTIONAL.check(amount)));
  }

  /** Returns a copy that was struck at other prices, one for each asset. */
  public Autocallable withInitialLevels(double... prices) {
    int assets = terms.initialLevels().size();
    Checks.require(
        prices.length == assets,
        "initialLevels",
        prices.length,
        "number " + assets + ", one for each asset");
    return new Autocallable(terms.withSize(positive("initialLevels", prices), terms.notional()));
  }

  /** Returns a copy with one autocall level for all observations, or one for each. */
  public Autocallable withAutocallLevel(double... levels) {
    int dates = terms.observations().size();
    Checks.require(
        levels.length == 1 || levels.length == dates,
        "autocallLevel",
        levels.length + " levels",
        "be one level, or " + dates + ", one for each date");
    List<Double> given = positive("autocallLevel", levels);
    List<Double> each = levels.length == 1 ? Collections.nCopies(dates, levels[0]) : given;
    return new Autocallable(terms.withCalls(each, terms.nonCallDates()));
  }

  /** Returns a copy that cannot be called on its first {@code count} observations. */
  public Autocallable withNonCallDates(int count) {
    Range.closed(0, terms.observations().size()).check("nonCallDates", count);
    return new Autocallable(terms.withCalls(terms.callLevels(), count));
  }

  /**
   * Returns a copy with a coupon.
   *
   * @param rate the fraction of the notional that one observation pays
   * @param barrier the least performance that earns it; 0 for a coupon that is always paid
   */
  public Autocallable withCoupon(double rate, double barrier) {
    Checks.nonNegative("coupon", rate);
    Checks.nonNegative("couponBarrier", barrier);
    Coupon old = terms.coupon();
    return new Autocallable(terms.with(new Coupon(rate, barrier, old.memory(), old.missed())));
  }

  /** Returns a copy that makes up missed coupons, of which {@code missed} are owed today. */
  public Autocallable withMemory(int missed) {
    Checks.nonNegative("missedCoupons", missed);
    Coupon old = terms.coupon();
    return new Autocallable(terms.with(new Coupon(old.rate(), old.barrier(), true, missed)));
  }

  /** Returns a copy with a put that knocks in at or below a barrier, on dates of its own. */
  public Autocallable withKnockIn(double barrier, Dates dates) {
    Checks.positive("knockInBarrier", barrier);
    Put old = terms.put();
    return new Autocallable(
        terms.with(new Put(barrier, knockInSchedule(dates), old.strike(), old.touched())));
  }

  /** Returns a copy whose put, which must exist, has a strike other than 1. */
  public Autocallable withPutStrike(double strike) {
    Checks.positive("putStrike", strike);
    Put old = existingPut("putStrike");
    return new Autocallable(terms.with(new Put(old.barrier(), old.dates(), strike, old.touched())));
  }

  /** Returns a copy whose put, which must exist, has knocked in. */
  public Autocallable touched() {
    Put old = existingPut("touched");
    return new Autocallable(terms.with(new Put(old.barrier(), old.dates(), old.strike(), true)));
  }

  private Schedule knockInSchedule(Dates dates) {
    try {
      return dates.daysUntil(terms.observations().maturity());
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException("knockInDates", "knock-in " + refusal.getMessage());
    }
  }

  private Put existingPut(String key) {
    if (!terms.put().exists()) {
      throw new InvalidInputException(key, key + " needs knockInBarrier");
    }
    return terms.put();
  }

  private static List<Double> positive(String name, double[] values) {
    return Arrays.stream(values).mapToObj(value -> Checks.positive(name, value)).toList();
  }

  @Override
  public Schedule schedule() {
    return payments.schedule();
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    payments.pay(paths, cashflows);
  }

  @Override
  public Optional<Trait> exactForm() {
    return terms.initialLevels().size() == 1
        ? Optional.of(payments.onOneAsset())
        : Optional.empty();
  }

  /**
   * Declares its {@link Trigger} if every call earns the coupon too, so that what a call pays does
   * not depend on prices. Its put resembles one on the mean performance.
   */
  @Override
  public List<Trait> traits() {
    List<Trait> traits = new ArrayList<>();
    List<Double> levels = payments.callLevels();
    double lowestCall = levels.stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    if (Double.isFinite(lowestCall) && lowestCall >= terms.coupon().barrier()) {
      traits.add(new Trigger(terms.initialLevels(), levels));
    }
    if (terms.put().exists()) {
      traits.add(putOnMeanPerformance());
    }
    return List.copyOf(traits);
  }

  private Average putOnMeanPerformance() {
    int assets = terms.initialLevels().size();
    int dates = schedule().size();
    double[][] weights = new double[assets][dates];
    for (int asset = 0; asset < assets; asset++) {
      weights[asset][dates - 1] = 1 / (assets * terms.initialLevels().get(asset));
    }
    double strike = terms.put().strike();
    Profile sold = Profile.option(OptionType.PUT, strike).times(-terms.notional() / strike);
    return new Average(0, Weights.of(new double[assets], weights), sold);
  }

  @Override
  public List<PriceBreak> breaks() {
    return payments.breaks();
  }

  @Override
  public void check(Market market) {
    LevelContract.checkAssets(market, terms.initialLevels().size());
  }

  @Override
  public double scale(Market market) {
    return terms.notional();
  }

  @Override
  public double growth() {
    return 0;
  }

  @Override
  public List<String> warnings(Market market) {
    Put put = terms.put();
    double worst =
        IntStream.range(0, market.assets().size())
            .mapToDouble(asset -> market.spot(asset) / terms.initialLevels().get(asset))
            .min()
            .orElseThrow();

    if (put.touched()
        || worst > Ties.upperEdge(put.barrier())
        || !put.isWatchedEarly()
        || put.dates().time(0) == 0) {
      return List.of();
    }
    return List.of(
        "Today's performance "
            + Checks.rounded(worst)
            + " is at or below knockInBarrier, but today is not a knock-in date, so the note is"
            + " priced as untouched; set touched: true if it has knocked in.");
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Range COUNT = Range.closed(0, Schedule.MAX_DATES);

    /** Levels are fractions; the upper end catches a price or a percentage typed in their place. */
    private static final Range LEVEL = new Range(0, false, 10, true);

    private static final Parameter<Dates> DATES =
        Parameter.dates("dates", "the observation dates ahead, for coupons and calls");
    private static final Parameter<List<Double>> INITIAL_LEVELS =
        Parameter.numbers(
                "initialLevels",
                Range.positive(),
                "each asset's price at issue; by default its spot")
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
        Parameter.dates("knockInDates", "when that is monitored; by default at maturity")
            .optional();
    private static final Parameter<Double> PUT_STRIKE =
        Parameter.number("putStrike", LEVEL, "the put's strike as a performance; 1 by default")
            .optional();
    private static final Parameter<Boolean> TOUCHED =
        Parameter.flag("touched", "whether the put has already knocked in").withDefault(false);

    PayoffFactory() {
      super(
          Payoff.class,
          "autocallable",
          "A note with early redemption, coupons and a knock-in put, on the worst of its assets",
          ContractKeys.MATURITY,
          DATES,
          ContractKeys.NOTIONAL,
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
          Autocallable.on(ContractKeys.schedule(arguments, DATES), arguments.market())
              .withNotional(arguments.get(ContractKeys.NOTIONAL))
              .withAutocallLevel(ContractKeys.array(arguments.get(AUTOCALL_LEVEL)))
              .withNonCallDates(arguments.get(NON_CALL_DATES).intValue())
              .withCoupon(arguments.get(COUPON), arguments.get(COUPON_BARRIER));
      note =
          arguments
              .find(INITIAL_LEVELS)
              .map(ContractKeys::array)
              .map(note::withInitialLevels)
              .orElse(note);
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
}
