package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A European option that ends (knocks out) or begins (knocks in) on the first date on which the
 * price is at or below the lower barrier, or at or above the upper one. Only the given dates are
 * monitored: neither today nor the maturity is, unless it is among them. For every moment, see
 * {@link #continuous}.
 *
 * <p>A rebate is paid on the date of a knock-out, or at maturity for a knock-in that never was.
 */
public final class Barrier implements Payoff {
  private static final double NO_UPPER = Double.POSITIVE_INFINITY;

  private final Profile option;
  private final Schedule monitored;
  private final Schedule dates;
  private double lower;
  private double upper = NO_UPPER;
  private double rebate;
  private boolean knockIn;
  private boolean touched;

  private Barrier(Profile option, Schedule monitored) {
    this.option = option;
    this.monitored = monitored;
    this.dates = Schedules.endingAtMaturity(monitored);
  }

  /** Returns a knock-out call, which still needs {@link #withLower} or {@link #withUpper}. */
  public static Barrier call(double strike, Schedule dates) {
    return of(OptionType.CALL, strike, dates);
  }

  /** Returns a knock-out put, which still needs {@link #withLower} or {@link #withUpper}. */
  public static Barrier put(double strike, Schedule dates) {
    return of(OptionType.PUT, strike, dates);
  }

  /** Returns a knock-out call or put with a strike of at least 0, monitored on the dates. */
  public static Barrier of(OptionType type, double strike, Schedule dates) {
    return new Barrier(Profile.option(type, ContractKeys.STRIKE.check(strike)), dates);
  }

  /** Returns a copy with a lower barrier, above 0 and below any upper one. */
  public Barrier withLower(double level) {
    Checks.positive("lower", level);
    Checks.require(level < upper, "lower", level, "be below upper (" + Checks.text(upper) + ")");
    return copy(copy -> copy.lower = level);
  }

  /** Returns a copy with an upper barrier, above 0 and above any lower one. */
  public Barrier withUpper(double level) {
    Checks.positive("upper", level);
    Checks.require(level > lower, "upper", level, "be above lower (" + Checks.text(lower) + ")");
    return copy(copy -> copy.upper = level);
  }

  /** Returns a copy with a rebate of at least 0. */
  public Barrier withRebate(double amount) {
    return copy(copy -> copy.rebate = Checks.nonNegative("rebate", amount));
  }

  /** Returns a copy that knocks in. */
  public Barrier knockingIn() {
    return copy(copy -> copy.knockIn = true);
  }

  /**
   * Returns a copy whose barrier has been touched. A knock-in is then a European, and a knock-out
   * pays nothing more: its rebate lies in the past.
   */
  public Barrier touched() {
    return copy(copy -> copy.touched = true);
  }

  /**
   * Returns the option that is watched at every moment from today to the maturity, in place of
   * these dates. A spot on or beyond a barrier touches it today.
   */
  public Payoff continuous() {
    return touched ? this : new ContinuousBarrier(this, continuousForm());
  }

  private ContinuousCorridor continuousForm() {
    return knockIn
        ? new ContinuousCorridor(lower, upper, Profile.linear(rebate, 0), option, 0)
        : new ContinuousCorridor(lower, upper, option, Profile.ZERO, rebate);
  }

  /** Returns a copy that is monitored on other dates. */
  Barrier on(Schedule others) {
    return copy(others, copy -> {});
  }

  private Barrier copy(Consumer<Barrier> change) {
    return copy(monitored, change);
  }

  private Barrier copy(Schedule watched, Consumer<Barrier> change) {
    Barrier copy = new Barrier(option, watched);
    copy.lower = lower;
    copy.upper = upper;
    copy.rebate = rebate;
    copy.knockIn = knockIn;
    copy.touched = touched;
    change.accept(copy);
    return copy;
  }

  @Override
  public Schedule schedule() {
    if (touched) {
      return knockIn ? Schedule.at(dates.maturity()) : Schedule.of(dates.maturity());
    }
    return dates;
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    if (touched && !knockIn) {
      return;
    }
    int count = paths.count();
    double[] amounts = paths.scratch(0);
    double[] margins = paths.scratch(1);
    double low = Ties.upperEdge(lower);
    double high = Ties.lowerEdge(upper);
    Arrays.fill(margins, 0, count, touched ? 0 : 1);
    for (int date = 0; date < monitored.size() && !touched; date++) {
      double[] prices = paths.prices(0, date);
      if (rebate > 0 && !knockIn) {
        for (int i = 0; i < count; i++) {
          amounts[i] = margins[i] > 0 && margin(prices[i], low, high) <= 0 ? rebate : 0;
        }
        cashflows.payOn(date, amounts);
      }
      for (int i = 0; i < count; i++) {
        margins[i] = Math.min(margins[i], margin(prices[i], low, high));
      }
    }
    option.values(paths.prices(0, paths.dates() - 1), amounts, count);
    double otherwise = knockIn ? rebate : 0;
    for (int i = 0; i < count; i++) {
      amounts[i] = (margins[i] > 0) == knockIn ? otherwise : amounts[i];
    }
    cashflows.payAtMaturity(amounts);
  }

  /** Returns the distance to the nearer barrier, which is above 0 only between them. */
  private static double margin(double price, double low, double high) {
    // A price that has underflowed to 0 must not touch a lower barrier that is not there.
    return Math.min(price - low + (low == 0 ? 1 : 0), high - price);
  }

  @Override
  public Optional<Trait> exactForm() {
    if (touched) {
      return Optional.of(
          knockIn
              ? new Terminal(option)
              : new Average(0, Weights.of(0, new double[0]), Profile.ZERO));
    }
    List<Double> lowers = levels(lower, 0);
    List<Double> uppers = levels(upper, NO_UPPER);
    return Optional.of(
        knockIn
            ? new Corridor(lowers, uppers, Profile.linear(rebate, 0), option, 0)
            : new Corridor(lowers, uppers, option, Profile.ZERO, rebate));
  }

  private List<Double> levels(double level, double open) {
    return IntStream.range(0, dates.size())
        .mapToObj(date -> date < monitored.size() ? level : open)
        .toList();
  }

  @Override
  public List<Trait> traits() {
    Trait exact = exactForm().orElseThrow();
    return touched ? List.of(exact) : List.of(exact, new Terminal(option));
  }

  @Override
  public void check(Market market) {
    Payoff.super.check(market);
    if (lower == 0 && upper == NO_UPPER) {
      throw new InvalidInputException("lower", "barrier needs lower, upper or both");
    }
  }

  @Override
  public double scale(Market market) {
    return Math.max(market.spot(0), Math.max(LevelContract.largestStrike(option), rebate));
  }

  @Override
  public double growth() {
    boolean cappedAtMaturity = upper < NO_UPPER && monitored.size() == dates.size();
    return option.finalSlope() == 0 || (!knockIn && (touched || cappedAtMaturity)) ? 0 : 1;
  }

  @Override
  public List<String> warnings(Market market) {
    double spot = market.spot(0);
    if (touched && !knockIn && rebate > 0) {
      return List.of("The option has knocked out, so its rebate is taken as already paid.");
    }
    if (touched
        || margin(spot, Ties.upperEdge(lower), Ties.lowerEdge(upper)) > 0
        || Schedules.contains(monitored, 0)) {
      return List.of();
    }
    return List.of(
        "The spot "
            + Checks.text(spot)
            + " is "
            + side(spot)
            + ", but today is not a monitoring date, so the option is priced as untouched;"
            + " set touched: true if the barrier has been hit.");
  }

  /** Returns in words where a price lies that touches a barrier. */
  String side(double price) {
    return price <= Ties.upperEdge(lower)
        ? "at or below the lower barrier " + Checks.text(lower)
        : "at or above the upper barrier " + Checks.text(upper);
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Dates> DATES =
        Parameter.dates("dates", "the monitoring dates").orContinuous();
    private static final Parameter<Double> LOWER =
        Parameter.number("lower", Range.positive(), "the lower barrier").optional();
    private static final Parameter<Double> UPPER =
        Parameter.number("upper", Range.positive(), "the upper barrier").optional();
    private static final Parameter<String> KNOCK =
        Parameter.choice("knock", List.of("out", "in"), "whether a touch ends or starts the option")
            .withDefault("out");
    private static final Parameter<Double> REBATE =
        Parameter.number(
                "rebate",
                Range.nonNegative(),
                "paid on the date of a knock-out, or at maturity for a knock-in that never was")
            .withDefault(0.0);
    private static final Parameter<Boolean> TOUCHED =
        Parameter.flag("touched", "whether a barrier has already been hit").withDefault(false);

    PayoffFactory() {
      super(
          Payoff.class,
          "barrier",
          "A European option that a barrier knocks out or in, on given dates or at any moment",
          ContractKeys.OPTION,
          ContractKeys.STRIKE,
          ContractKeys.MATURITY,
          DATES,
          LOWER,
          UPPER,
          KNOCK,
          REBATE,
          TOUCHED);
    }

    @Override
    public Payoff create(Arguments arguments) {
      boolean continuous = arguments.get(DATES).isContinuous();
      Barrier barrier =
          Barrier.of(
                  ContractKeys.option(arguments),
                  arguments.get(ContractKeys.STRIKE),
                  continuous
                      ? ContractKeys.maturityAlone(arguments)
                      : ContractKeys.days(arguments, DATES))
              .withRebate(arguments.get(REBATE));
      barrier = arguments.find(LOWER).map(barrier::withLower).orElse(barrier);
      barrier = arguments.find(UPPER).map(barrier::withUpper).orElse(barrier);
      barrier = arguments.get(KNOCK).equals("in") ? barrier.knockingIn() : barrier;
      barrier = arguments.get(TOUCHED) ? barrier.touched() : barrier;
      return continuous ? barrier.continuous() : barrier;
    }
  }
}
