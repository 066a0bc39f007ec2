package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.clock.ClockedFactors;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.ContinuousPayoff;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A contract, in a market, under a model that has been through its change of measure. Pricers take
 * times from {@link #schedule}, not from the payoff, because theta moves them.
 */
public final class Valuation {
  private final Model model;
  private final Market market;
  private final Payoff payoff;
  private final Schedule schedule;
  private final @Nullable Increments increments;
  private final @Nullable ClockedSteps clockedSteps;
  private final double[] discounts;

  private Valuation(Model model, Market market, Payoff payoff, Schedule schedule) {
    this.model = model;
    this.market = market;
    this.payoff = payoff;
    this.schedule = schedule;
    this.discounts = Arrays.stream(schedule.times()).map(market::discount).toArray();
    this.increments = Increments.existFor(model) ? Increments.of(model, market, schedule) : null;
    this.clockedSteps =
        ClockedFactors.existFor(model) ? ClockedSteps.of(model, market, schedule) : null;
  }

  /**
   * Checks that the three suit each other.
   *
   * @throws InvalidInputException if they differ in their assets, or an asset has no forward
   */
  public static Valuation of(Model model, Market market, Payoff payoff) {
    Valuation valuation = new Valuation(model, market, payoff, payoff.schedule());
    Increments.checkAssets(model, market);
    payoff.check(market);
    if (payoff.paysSquaredReturns()) {
      Checks.require(
          valuation.increments().map(Increments::hasVariance).orElse(true)
              && valuation.clockedSteps().map(ClockedSteps::hasVariance).orElse(true),
          "model",
          "a power tail",
          "give log-returns a finite variance, or the contract's value is infinite");
    }
    return valuation;
  }

  /**
   * Returns the same contract {@code elapsed} years on, with spots and zero curves unchanged, and
   * the model {@linkplain Model#seenAfter as seen then}.
   */
  public Valuation after(double elapsed) {
    List<Asset> assets = new ArrayList<>();
    for (Asset asset : market.assets()) {
      List<Dividend> dividends = new ArrayList<>();
      for (Dividend dividend : asset.dividends()) {
        dividends.add(new Dividend(dividend.time() - elapsed, dividend.fraction()));
      }
      assets.add(
          new Asset(
              asset.name(),
              asset.spot(),
              asset.dividendYield(),
              dividends,
              cashDividendsAfter(asset, elapsed)));
    }
    return new Valuation(
        model.seenAfter(elapsed),
        new Market(assets, market.rate()),
        payoff,
        schedule.after(elapsed));
  }

  /**
   * Returns a valuation that has the slope of {@link #after} as the day starts to pass, and no kink
   * on either side, for theta. The curves go on {@linkplain Curve#alongTangents along their
   * tangents} at the contract's dates, and those of cash dividends, and a proportional dividend
   * moves with the first of these that it affects. Less time must elapse than to the first of them.
   */
  @Experimental
  public Valuation smoothlyAfter(double elapsed) {
    if (has(JobFeature.CONTINUOUS_TIME) && schedule.maturity() > 0) {
      return withCurvesStraightBeyondMaturity().after(elapsed);
    }
    Schedule later = schedule.after(elapsed);
    double[] dates =
        DoubleStream.concat(Arrays.stream(stepTimes()), DoubleStream.of(schedule.maturity()))
            .toArray();
    List<Asset> assets = new ArrayList<>();
    for (Asset asset : market.assets()) {
      List<Dividend> dividends = new ArrayList<>();
      for (Dividend dividend : asset.dividends()) {
        Arrays.stream(dates)
            .filter(dividend::isPaidBy)
            .findFirst()
            .ifPresent(date -> dividends.add(new Dividend(date - elapsed, dividend.fraction())));
      }
      Curve yields = asset.dividendYield().alongTangents(dates, elapsed);
      assets.add(
          new Asset(
              asset.name(), asset.spot(), yields, dividends, cashDividendsAfter(asset, elapsed)));
    }
    return new Valuation(
        model.seenAfter(elapsed),
        new Market(assets, market.rate().alongTangents(dates, elapsed)),
        payoff,
        later);
  }

  private List<CashDividend> cashDividendsAfter(Asset asset, double elapsed) {
    return asset.cashDividendsBy(schedule.maturity()).stream()
        .map(paid -> new CashDividend(timeOf(paid) - elapsed, paid.amount()))
        .toList();
  }

  /** Returns a dividend's time, or the date or other ex-date that it is but for rounding. */
  private double timeOf(CashDividend dividend) {
    DoubleStream dates =
        DoubleStream.concat(Arrays.stream(schedule.times()), DoubleStream.of(schedule.maturity()));
    DoubleStream exDates =
        market.assets().stream()
            .flatMap(asset -> asset.cashDividends().stream())
            .mapToDouble(CashDividend::time);
    return DoubleStream.concat(dates, exDates)
        .filter(dividend::isPaidAt)
        .findFirst()
        .orElse(dividend.time());
  }

  /**
   * Returns the times at which a price is looked at or drops by a cash dividend, in order: the
   * contract's dates, and those of any asset's cash dividends up to the maturity. A dividend that
   * {@linkplain CashDividend#isPaidAt is paid at} one of the contract's dates adds none.
   */
  public double[] stepTimes() {
    DoubleStream paid =
        market.assets().stream()
            .flatMap(asset -> asset.cashDividendsBy(schedule.maturity()).stream())
            .mapToDouble(this::timeOf);
    return DoubleStream.concat(Arrays.stream(schedule.times()), paid).sorted().distinct().toArray();
  }

  /** A contract in continuous time feels the whole of each curve, and the day of each dividend. */
  private Valuation withCurvesStraightBeyondMaturity() {
    double maturity = schedule.maturity();
    List<Asset> assets = new ArrayList<>();
    for (Asset asset : market.assets()) {
      Curve yields = asset.dividendYield().straightBeyond(maturity);
      List<Dividend> paid = asset.dividends().stream().filter(d -> d.isPaidBy(maturity)).toList();
      assets.add(new Asset(asset.name(), asset.spot(), yields, paid, asset.cashDividends()));
    }
    Market straight = new Market(assets, market.rate().straightBeyond(maturity));
    return new Valuation(model, straight, payoff, schedule);
  }

  /**
   * Returns the valuation of a {@link ContinuousPayoff}'s version on some dates.
   *
   * @throws InvalidInputException if the contract is not in continuous time
   */
  public Valuation onDates(Schedule dates) {
    Checks.require(has(JobFeature.CONTINUOUS_TIME), "contract", "dates", "be in continuous time");
    return of(model, market, ((ContinuousPayoff) payoff).onDates(dates));
  }

  /** Returns the model. Its drift is ignored: forwards come from the market. */
  public Model model() {
    return model;
  }

  /** Returns the market. */
  public Market market() {
    return market;
  }

  /** Returns the contract. */
  public Payoff payoff() {
    return payoff;
  }

  /** Returns the contract's dates, as seen from this valuation's today. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns the steps between the dates, if the model's steps are independent. */
  public Optional<Increments> increments() {
    return Optional.ofNullable(increments);
  }

  /** Returns the same steps as those of Lévy processes, if that is what they are. */
  public Optional<Dynamics> dynamics() {
    return increments().filter(Increments::isLevy).map(Dynamics::new);
  }

  /** Returns the steps between the dates, if the model runs on random clocks. */
  @Experimental
  public Optional<ClockedSteps> clockedSteps() {
    return Optional.ofNullable(clockedSteps);
  }

  /** Returns a feature of this valuation that a component does not handle, if there is one. */
  public Optional<JobFeature> featureUnhandledBy(FeatureAware component) {
    for (JobFeature feature : JobFeature.values()) {
      if (has(feature) && !component.handles(feature)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  /** Returns whether this valuation has a feature. */
  public boolean has(JobFeature feature) {
    return switch (feature) {
      case CHANGING_LAW -> increments != null && !increments.isLevy();
      case DEPENDENT_STEPS -> increments == null;
      case CASH_DIVIDENDS ->
          market.assets().stream()
              .anyMatch(asset -> !asset.cashDividendsBy(schedule.maturity()).isEmpty());
      case CONTINUOUS_TIME -> payoff instanceof ContinuousPayoff;
    };
  }

  /** Returns the discount factor to the maturity. */
  public double discount() {
    return market.discount(schedule.maturity());
  }

  /** Returns the discount factor to one of the dates. */
  public double discount(int date) {
    return discounts[date];
  }

  /** Writes today's value of what the contract pays on each path of a block. */
  public void value(Paths paths, double[] out) {
    int count = paths.count();
    Arrays.fill(out, 0, count, 0);
    payoff.evaluate(
        paths,
        new Cashflows() {
          @Override
          public void payAtMaturity(double[] amounts) {
            add(discount(), amounts);
          }

          @Override
          public void payOn(int date, double[] amounts) {
            add(discounts[date], amounts);
          }

          private void add(double discount, double[] amounts) {
            for (int i = 0; i < count; i++) {
              out[i] += discount * amounts[i];
            }
          }
        });
  }

  /** Returns the contract's {@link Payoff#scale} in this market. */
  public double scale() {
    return payoff.scale(market);
  }

  /**
   * Returns the value if nothing is random: no date lies ahead, or the model never moves and the
   * contract has dates.
   */
  public OptionalDouble certainValue() {
    if (has(JobFeature.CONTINUOUS_TIME)) {
      return schedule.maturity() == 0
          ? onDates(Schedule.at(0)).certainValue()
          : OptionalDouble.empty();
    }
    boolean over = schedule.size() == 0 || schedule.time(schedule.size() - 1) == 0;
    boolean deterministic =
        increments != null
            && increments.processes().stream().allMatch(factor -> factor.atomRate() == 0);
    return over || deterministic
        ? OptionalDouble.of(new ForwardPath(this).value())
        : OptionalDouble.empty();
  }
}
