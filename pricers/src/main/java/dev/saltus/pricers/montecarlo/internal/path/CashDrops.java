package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns paths without cash dividends into paths with them, so that no generator, importance sampler
 * or control need know of them. Immutable.
 *
 * <p>What is simulated is a <em>stand-in</em> valuation. It has a step to each ex-date, and a
 * proportional dividend there that leaves the same net forward as the cash does. Its prices stay
 * close to the true ones, and every mean that is known of them is exact. Between ex-dates both
 * prices grow alike, so their ratio changes on ex-dates alone.
 */
public final class CashDrops {
  /**
   * The least share of its forward that a stand-in price keeps. Any share gives the same true
   * prices; it must only stay above 0 where the dividends would take all.
   */
  private static final double LEAST_SHARE = 0.01;

  // The work, in table steps, for the division and the log on an ex-date, and for a date's prices.
  private static final double EX_DATE_COST = 3;
  private static final double DATE_COST = 0.2;

  private final Valuation valuation;
  private final Valuation standIn;

  /** The stand-in's step that ends on each of the contract's dates. */
  private final int[] steps;

  /** By asset and step, the cash that is paid at its end. */
  private final double[][] amounts;

  /** By asset and step, the share of its price that the stand-in keeps in place of that. */
  private final double[][] kept;

  /** Prepares the drops of a valuation, which may have none. */
  public CashDrops(Valuation valuation) {
    this.valuation = valuation;
    Market market = valuation.market();
    boolean drops = valuation.has(JobFeature.CASH_DIVIDENDS);
    double[] dates = valuation.schedule().times();
    double last = dates.length == 0 ? 0 : dates[dates.length - 1];
    double[] times =
        drops ? Arrays.stream(valuation.stepTimes()).filter(time -> time <= last).toArray() : dates;
    this.steps = new int[dates.length];
    Arrays.setAll(steps, date -> Arrays.binarySearch(times, dates[date]));
    this.amounts = new double[market.assets().size()][times.length];
    this.kept = new double[amounts.length][times.length];
    if (!drops) {
      this.standIn = valuation;
      return;
    }
    List<Asset> assets = new ArrayList<>();
    for (int asset = 0; asset < amounts.length; asset++) {
      assets.add(standInFor(market, asset, times));
    }
    this.standIn =
        Valuation.of(
            valuation.model(),
            new Market(assets, market.rate()),
            new StandInPayoff(this, Schedule.of(valuation.schedule().maturity(), times)));
  }

  /** Fills an asset's amounts and shares, and returns it with fractions in place of cash. */
  private Asset standInFor(Market market, int index, double[] times) {
    Asset asset = market.assets().get(index);
    int step = 0;
    for (CashDividend dividend : asset.cashDividends()) {
      while (step < times.length && !dividend.isPaidBy(times[step])) {
        step++;
      }
      if (step < times.length) {
        amounts[index][step] += dividend.amount();
      }
    }
    List<Dividend> fractions = new ArrayList<>(asset.dividends());
    double before = 1;
    for (step = 0; step < times.length; step++) {
      if (pays(index, step)) {
        double time = times[step];
        double share =
            Math.max(market.netForward(index, time) / market.forward(index, time), LEAST_SHARE);
        kept[index][step] = Math.min(share / before, 1);
        fractions.add(new Dividend(time, 1 - kept[index][step]));
        before = share;
      }
    }
    return new Asset(asset.name(), asset.spot(), asset.dividendYield(), fractions);
  }

  /** Returns the valuation as the job has it. */
  public Valuation valuation() {
    return valuation;
  }

  /** Returns the valuation to simulate. It has the same value, and no cash dividends. */
  public Valuation standIn() {
    return standIn;
  }

  /** Returns the stand-in's step that ends on one of the contract's dates. */
  public int step(int date) {
    return steps[date];
  }

  /** Returns whether a step ends on one of the contract's dates, and not on an ex-date alone. */
  public boolean endsOnDate(int step) {
    return Arrays.binarySearch(steps, step) >= 0;
  }

  /** Returns whether an asset pays cash at the end of a step. */
  public boolean pays(int asset, int step) {
    return amounts[asset][step] > 0;
  }

  /**
   * Returns the true price at the end of a step, given the one that the stand-in's step leads to.
   */
  public double afterDrop(int asset, int step, double price) {
    return pays(asset, step)
        ? Math.max(price / kept[asset][step] - amounts[asset][step], 0)
        : price;
  }

  /**
   * Returns the true paths on the contract's dates, in the scratch space of the stand-in's. A price
   * of 0 has a log-return of −∞.
   */
  public Paths truePaths(Paths simulated) {
    return standIn.payoff() instanceof StandInPayoff ? new DroppedPaths(simulated) : simulated;
  }

  /** Returns the work for one path to find the true prices, in table steps. */
  public double cost() {
    double cost = 0;
    for (double[] byStep : amounts) {
      long exDates = Arrays.stream(byStep).filter(amount -> amount > 0).count();
      cost += exDates == 0 ? 0 : EX_DATE_COST * (double) exDates + DATE_COST * steps.length;
    }
    return cost;
  }

  private final class DroppedPaths implements Paths {
    private final Paths simulated;
    private final double[][][] prices = new double[amounts.length][steps.length][];
    private final double[][][] logReturns = new double[amounts.length][steps.length][];
    private int slotsTaken;

    DroppedPaths(Paths simulated) {
      this.simulated = simulated;
      double[] ratios = takeSlot();
      double[] logRatios = takeSlot();
      for (int asset = 0; asset < amounts.length; asset++) {
        Arrays.fill(ratios, 1);
        boolean hasPaid = false;
        for (int step = 0, date = 0; date < steps.length; step++) {
          if (pays(asset, step)) {
            drop(asset, step, ratios, logRatios);
            hasPaid = true;
          }
          if (step == steps[date]) {
            prices[asset][date] = simulated.prices(asset, step);
            logReturns[asset][date] = simulated.logReturns(asset, step);
            if (hasPaid) {
              rescale(asset, date, ratios, logRatios);
            }
            date++;
          }
        }
      }
    }

    private double[] takeSlot() {
      return simulated.scratch(slotsTaken++);
    }

    /** Takes the true price over the stand-in's, and its log, across an ex-date. */
    private void drop(int asset, int step, double[] ratios, double[] logRatios) {
      double[] standInPrices = simulated.prices(asset, step);
      double restored = 1 / kept[asset][step];
      double amount = amounts[asset][step];
      for (int i = 0, count = count(); i < count; i++) {
        ratios[i] = Math.max(ratios[i] * restored - amount / standInPrices[i], 0);
        logRatios[i] = Math.log(ratios[i]);
      }
    }

    private void rescale(int asset, int date, double[] ratios, double[] logRatios) {
      double[] truePrices = takeSlot();
      double[] trueLogs = takeSlot();
      BlockArithmetic.multiply(prices[asset][date], ratios, 1, truePrices, count());
      BlockArithmetic.addShifted(logReturns[asset][date], logRatios, 0, trueLogs, count());
      prices[asset][date] = truePrices;
      logReturns[asset][date] = trueLogs;
    }

    @Override
    public int count() {
      return simulated.count();
    }

    @Override
    public int assets() {
      return prices.length;
    }

    @Override
    public int dates() {
      return steps.length;
    }

    @Override
    public double spot(int asset) {
      return simulated.spot(asset);
    }

    @Override
    public double[] prices(int asset, int date) {
      return prices[asset][date];
    }

    @Override
    public double[] logReturns(int asset, int date) {
      return logReturns[asset][date];
    }

    @Override
    public double[] scratch(int slot) {
      return simulated.scratch(slotsTaken + slot);
    }

    @Override
    public int clocks() {
      return simulated.clocks();
    }

    @Override
    public double[] rates(int clock, int date) {
      return simulated.rates(clock, steps[date]);
    }

    @Override
    public double[] triggerChances(int date) {
      return simulated.triggerChances(steps[date]);
    }
  }
}
