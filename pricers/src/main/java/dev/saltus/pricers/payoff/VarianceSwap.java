package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Pays at maturity notional × (σ² − volatilityStrike²), which may be negative, where the realised
 * variance over all n returns, past and to come, is
 *
 * <pre>σ² = annualization / n × Σ log²(S(t_k) / S(t_{k−1})).</pre>
 *
 * <p>Volatilities are fractions, so 0.2 is 20%. No mean is subtracted, and a fall on a dividend
 * date counts as a return. The first return to come starts from the last past fixing, or else from
 * today's price.
 */
public final class VarianceSwap implements Payoff {
  /** A volatility of 500% or more is most likely a percentage typed for a fraction. */
  private static final double SUSPECT_STRIKE = 5;

  /** The variance that sets the size of the amounts when the strike is smaller. */
  private static final double USUAL_VARIANCE = 0.04;

  private final double strike;
  private final Schedule dates;
  private double notional = 1;
  private double cap = Double.POSITIVE_INFINITY;
  private OptionalDouble annualization = OptionalDouble.empty();
  private double[] past = {};
  private double pastSquares;

  private VarianceSwap(double strike, Schedule dates) {
    this.strike = strike;
    this.dates = dates;
  }

  /** Returns a swap with a notional of 1 and a strike, as a volatility, of at least 0. */
  public static VarianceSwap of(double volatilityStrike, Schedule dates) {
    return new VarianceSwap(Checks.nonNegative("volatilityStrike", volatilityStrike), dates);
  }

  /** Returns a copy that pays this amount, above 0, for each unit of variance. */
  public VarianceSwap withNotional(double amount) {
    return copy(copy -> copy.notional = ContractKeys.NOTIONAL.check(amount));
  }

  /** Returns a copy in which the realised volatility counts only up to a cap above the strike. */
  public VarianceSwap withVolatilityCap(double volatility) {
    return copy(copy -> copy.cap = Range.above(strike).check("volatilityCap", volatility));
  }

  /**
   * Returns a copy with the agreed number of returns a year, such as 252. By default it is the
   * number of dates over the time to the last one.
   */
  public VarianceSwap withAnnualization(double returnsAYear) {
    Checks.positive("annualization", returnsAYear);
    return copy(copy -> copy.annualization = OptionalDouble.of(returnsAYear));
  }

  /**
   * Returns a copy with the prices observed so far, in order and starting with the initial one. It
   * needs {@link #withAnnualization} too, since the dates ahead no longer imply it.
   */
  public VarianceSwap withPastFixings(double... prices) {
    Arrays.stream(prices).forEach(price -> Checks.positive("pastFixings", price));
    return copy(
        copy -> {
          copy.past = prices.clone();
          copy.pastSquares =
              IntStream.range(1, prices.length)
                  .mapToDouble(k -> Math.pow(Math.log(prices[k] / prices[k - 1]), 2))
                  .sum();
        });
  }

  private VarianceSwap copy(Consumer<VarianceSwap> change) {
    VarianceSwap copy = new VarianceSwap(strike, dates);
    copy.notional = notional;
    copy.cap = cap;
    copy.annualization = annualization;
    copy.past = past;
    copy.pastSquares = pastSquares;
    change.accept(copy);
    return copy;
  }

  @Override
  public Schedule schedule() {
    return dates;
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    int count = paths.count();
    double[] sums = paths.scratch(0);
    double[] before = paths.scratch(1);
    double start = past.length == 0 ? 0 : Math.log(past[past.length - 1] / paths.spot(0));
    Arrays.fill(sums, 0, count, pastSquares);
    Arrays.fill(before, 0, count, start);
    for (int date = 0; date < dates.size(); date++) {
      double[] after = paths.logReturns(0, date);
      for (int i = 0; i < count; i++) {
        // A price that stays at 0 has a log-return of −∞ on both dates.
        double move = after[i] == before[i] ? 0 : after[i] - before[i];
        sums[i] += move * move;
      }
      before = after;
    }
    double yearly = yearlyFactor();
    for (int i = 0; i < count; i++) {
      sums[i] = notional * (Math.min(yearly * sums[i], cap * cap) - strike * strike);
    }
    cashflows.payAtMaturity(sums);
  }

  /** Without past fixings today's price is the initial one, so a date of today ends no return. */
  @Override
  public Optional<Trait> exactForm() {
    double slope = notional * yearlyFactor();
    Profile profile = Profile.linear(-notional * strike * strike, slope);
    double most = cap * cap / yearlyFactor();
    if (Double.isFinite(most)) {
      profile = profile.plus(Profile.option(OptionType.CALL, most).times(-slope));
    }
    OptionalDouble last =
        past.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(past[past.length - 1]);
    return Optional.of(new ReturnSum(pastSquares, last, new ReturnSum.SquaredLogReturn(), profile));
  }

  /** It resembles no option on prices. */
  @Override
  public List<Trait> traits() {
    return List.of();
  }

  private int returns() {
    return dates.totalDays() + (past.length > 0 ? past.length - 1 : dates.listsToday() ? -1 : 0);
  }

  /** Returns annualization / n. Over no time at all nothing has been realised. */
  private double yearlyFactor() {
    if (annualization.isPresent()) {
      return annualization.getAsDouble() / Math.max(returns(), 1);
    }
    double span = dates.time(dates.size() - 1);
    return span == 0 ? 0 : 1 / span;
  }

  @Override
  public void check(Market market) {
    Payoff.super.check(market);
    Checks.require(
        dates.size() > 0 || past.length > 1,
        "dates",
        "none",
        "hold a date, unless two fixings are past");
    Checks.require(
        past.length == 0 || annualization.isPresent(),
        "annualization",
        "none",
        "be given with pastFixings (252 for daily returns)");
  }

  @Override
  public double scale(Market market) {
    return notional * Math.max(strike * strike, USUAL_VARIANCE);
  }

  @Override
  public double growth() {
    return 0;
  }

  @Override
  public boolean paysSquaredReturns() {
    return Double.isInfinite(cap) && dates.size() > 0;
  }

  @Override
  public List<String> warnings(Market market) {
    List<String> warnings = new ArrayList<>();
    if (strike >= SUSPECT_STRIKE) {
      warnings.add("volatilityStrike is a fraction: 20 means 2000%, and 20% is 0.2.");
    }
    if (paysSquaredReturns()
        && !market.assets().get(0).cashDividendsBy(dates.time(dates.size() - 1)).isEmpty()) {
      warnings.add(
          "Without volatilityCap the swap pays without bound if a cash dividend takes the price to 0. No path did so, and the price leaves that case out.");
    }
    if (past.length > 0 && dates.listsToday()) {
      warnings.addAll(Fixings.repeatOfToday(past[past.length - 1], market.spot(0)));
    }
    return warnings;
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Double> STRIKE =
        Parameter.number(
            "volatilityStrike", Range.nonNegative(), "the root of the variance strike");
    private static final Parameter<Double> CAP =
        Parameter.number("volatilityCap", Range.positive(), "the most volatility that counts")
            .optional();
    private static final Parameter<Double> ANNUALIZATION =
        Parameter.number(
                "annualization", Range.positive(), "returns a year; by default as the dates imply")
            .optional();
    private static final Parameter<List<Double>> PAST_FIXINGS =
        Parameter.numbers(
                "pastFixings", Range.positive(), "the prices so far, from the initial one")
            .optional();

    PayoffFactory() {
      super(
          Payoff.class,
          "variance-swap",
          "The realised variance of log-returns less a strike",
          STRIKE,
          ContractKeys.MATURITY,
          ContractKeys.FIXING_DATES,
          ContractKeys.NOTIONAL,
          CAP,
          ANNUALIZATION,
          PAST_FIXINGS);
    }

    @Override
    public Payoff create(Arguments arguments) {
      List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
      VarianceSwap swap =
          VarianceSwap.of(arguments.get(STRIKE), ContractKeys.fixings(arguments, !past.isEmpty()))
              .withNotional(arguments.get(ContractKeys.NOTIONAL))
              .withPastFixings(ContractKeys.array(past));
      swap = arguments.find(CAP).map(swap::withVolatilityCap).orElse(swap);
      return arguments.find(ANNUALIZATION).map(swap::withAnnualization).orElse(swap);
    }
  }
}
