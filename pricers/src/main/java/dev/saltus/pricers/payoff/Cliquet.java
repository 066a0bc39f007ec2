package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Pays at maturity a sum of returns between resets, each within a local floor and cap, and the sum
 * within a global floor and cap:
 *
 * <pre>notional × global(accrued + Σ local(S(t_k) / S(t_{k−1}) − 1)).</pre>
 *
 * <p>Floors and caps are returns, so 0.05 is 5%, and there are none by default. The first period
 * starts from the last fixing. Without one it starts from today's price, whatever that is, so that
 * delta is 0.
 */
public final class Cliquet implements Payoff {
  private final Schedule resets;
  private Collar local = Collar.open("local");
  private Collar global = Collar.open("global");
  private double notional = 1;
  private double accrued;
  private OptionalDouble lastFixing = OptionalDouble.empty();

  private Cliquet(Schedule resets) {
    this.resets = resets;
  }

  /** Returns a cliquet with a notional of 1 whose periods end on the dates. */
  public static Cliquet on(Schedule resets) {
    return new Cliquet(resets);
  }

  /** Returns a copy with a floor on each period's return. */
  public Cliquet withLocalFloor(double floor) {
    return copy(copy -> copy.local = local.withFloor(floor));
  }

  /** Returns a copy with a cap on each period's return. */
  public Cliquet withLocalCap(double cap) {
    return copy(copy -> copy.local = local.withCap(cap));
  }

  /** Returns a copy with a floor on the sum. */
  public Cliquet withGlobalFloor(double floor) {
    return copy(copy -> copy.global = global.withFloor(floor));
  }

  /** Returns a copy with a cap on the sum. */
  public Cliquet withGlobalCap(double cap) {
    return copy(copy -> copy.global = global.withCap(cap));
  }

  /** Returns a copy with a notional above 0. */
  public Cliquet withNotional(double amount) {
    return copy(copy -> copy.notional = ContractKeys.NOTIONAL.check(amount));
  }

  /** Returns a copy with the sum of the finished periods' returns, after local floors and caps. */
  public Cliquet withAccrued(double sum) {
    return copy(copy -> copy.accrued = Checks.finite("accrued", sum));
  }

  /** Returns a copy whose current period started from a known price. */
  public Cliquet withLastFixing(double price) {
    return copy(copy -> copy.lastFixing = OptionalDouble.of(Checks.positive("lastFixing", price)));
  }

  private Cliquet copy(Consumer<Cliquet> change) {
    Cliquet copy = new Cliquet(resets);
    copy.local = local;
    copy.global = global;
    copy.notional = notional;
    copy.accrued = accrued;
    copy.lastFixing = lastFixing;
    change.accept(copy);
    return copy;
  }

  @Override
  public Schedule schedule() {
    return resets;
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    int count = paths.count();
    double[] sums = paths.scratch(0);
    double[] before = paths.scratch(1);
    Arrays.fill(sums, 0, count, knownSum());
    Arrays.fill(before, 0, count, lastFixing.orElse(paths.spot(0)));
    for (int date = 0; date < resets.size(); date++) {
      double[] after = paths.prices(0, date);
      for (int i = 0; i < count; i++) {
        // A period that starts from a price of 0 counts as a total loss, and not as 0 / 0.
        sums[i] += local.apply(after[i] / Math.max(before[i], Double.MIN_NORMAL) - 1);
      }
      before = after;
    }
    for (int i = 0; i < count; i++) {
      sums[i] = notional * global.apply(sums[i]);
    }
    cashflows.payAtMaturity(sums);
  }

  /**
   * Returns what is added to the sum of one collared return for each date. Each further day on a
   * date ends a period with no move. Without a last fixing, today starts the first period and ends
   * none.
   */
  private double knownSum() {
    int startsToday = resets.listsToday() && lastFixing.isEmpty() ? 1 : 0;
    return accrued + (resets.totalDays() - resets.size() - startsToday) * local.apply(0);
  }

  @Override
  public Optional<Trait> exactForm() {
    ReturnSum.Term term = new ReturnSum.GrossReturn(local.profile(-1));
    return Optional.of(
        new ReturnSum(knownSum(), lastFixing, term, global.profile(0).times(notional)));
  }

  /** It resembles the global floor and cap on the return over all periods together. */
  @Override
  public List<Trait> traits() {
    if (resets.size() == 0) {
      return List.of();
    }
    double[] dated = new double[resets.size()];
    dated[dated.length - 1] = 1;
    Weights weights = Weights.of(lastFixing.isPresent() ? 0 : -1, dated);
    Profile profile = global.profile(knownSum() - 1).times(notional);
    return List.of(new GeometricAverage(-Math.log(lastFixing.orElse(1)), weights, profile));
  }

  /**
   * Only the current period's return moves with the spot. The global floor and cap bend it too:
   * exactly in a last period, and nearly where the later ones are short.
   */
  @Override
  public List<PriceBreak> breaks() {
    if (lastFixing.isEmpty() || resets.size() == 0) {
      return List.of();
    }
    DoubleStream globals =
        DoubleStream.of(global.floor() - knownSum(), global.cap() - knownSum())
            .filter(gain -> gain > local.floor() && gain < local.cap());
    return Stream.concat(
            breaksOn(0, DoubleStream.of(local.floor(), local.cap())),
            breaksOn(resets.size() - 1, globals))
        .toList();
  }

  private Stream<PriceBreak> breaksOn(int date, DoubleStream returns) {
    return returns
        .map(gain -> lastFixing.orElseThrow() * (1 + gain))
        .filter(Range.positive()::contains)
        .mapToObj(price -> new PriceBreak(0, date, price, false));
  }

  @Override
  public double scale(Market market) {
    return notional;
  }

  @Override
  public double growth() {
    return Double.isFinite(local.cap()) || Double.isFinite(global.cap()) ? 0 : 1;
  }

  /** A period with no move adds something only if the local floor or cap excludes 0. */
  @Override
  public List<String> warnings(Market market) {
    return resets.listsToday()
            && local.apply(0) != 0
            && lastFixing.stream().anyMatch(price -> Fixings.isTodays(price, market.spot(0)))
        ? List.of(
            "lastFixing equals today's price, and today is a reset too. It is taken as an earlier"
                + " day's, so a period ends today; if it is today's, leave today out of the dates.")
        : List.of();
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Dates> DATES = Parameter.dates("dates", "the resets ahead");
    private static final Parameter<Double> LOCAL_FLOOR =
        number("localFloor", "the least return that a period counts");
    private static final Parameter<Double> LOCAL_CAP =
        number("localCap", "the greatest return that a period counts");
    private static final Parameter<Double> GLOBAL_FLOOR =
        number("globalFloor", "the least sum of returns that is paid");
    private static final Parameter<Double> GLOBAL_CAP =
        number("globalCap", "the greatest sum of returns that is paid");
    private static final Parameter<Double> ACCRUED =
        number("accrued", "the sum counted for the finished periods").withDefault(0.0);
    private static final Parameter<Double> LAST_FIXING =
        Parameter.number(
                "lastFixing", Range.positive(), "the price at the last reset; by default today's")
            .optional();

    PayoffFactory() {
      super(
          Payoff.class,
          "cliquet",
          "A sum of periodic returns with local and global floors and caps",
          ContractKeys.MATURITY,
          DATES,
          LOCAL_FLOOR,
          LOCAL_CAP,
          GLOBAL_FLOOR,
          GLOBAL_CAP,
          ContractKeys.NOTIONAL,
          ACCRUED,
          LAST_FIXING);
    }

    private static Parameter<Double> number(String name, String help) {
      return Parameter.number(name, Range.any(), help).optional();
    }

    @Override
    public Payoff create(Arguments arguments) {
      Cliquet cliquet =
          Cliquet.on(ContractKeys.days(arguments, DATES))
              .withNotional(arguments.get(ContractKeys.NOTIONAL))
              .withAccrued(arguments.get(ACCRUED));
      cliquet = arguments.find(LOCAL_FLOOR).map(cliquet::withLocalFloor).orElse(cliquet);
      cliquet = arguments.find(LOCAL_CAP).map(cliquet::withLocalCap).orElse(cliquet);
      cliquet = arguments.find(GLOBAL_FLOOR).map(cliquet::withGlobalFloor).orElse(cliquet);
      cliquet = arguments.find(GLOBAL_CAP).map(cliquet::withGlobalCap).orElse(cliquet);
      return arguments.find(LAST_FIXING).map(cliquet::withLastFixing).orElse(cliquet);
    }
  }
}
