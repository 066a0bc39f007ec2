package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.sampling.SampledColumns;
import dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic;
import dev.saltus.pricers.montecarlo.internal.path.CashDrops;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * When to exercise a Bermudan under stochastic volatility, by the method of Longstaff and Schwartz:
 * on paths of its own, the gain from waiting is regressed on the price and the volatility. Other
 * paths then value that rule, which can only fall short of the best.
 */
final class RegressedExerciseRule {
  // So many paths find the rule, or fewer if they would hold more than so many prices.
  private static final int MOST_PATHS = 1 << 16;
  private static final int LEAST_PATHS = 1 << 10;
  private static final int MOST_PRICES = 1 << 21;

  private static final int TERMS = 10;

  /** With fewer paths in the money than this, a date has no regression, and nobody exercises. */
  private static final int LEAST_IN_THE_MONEY = 5 * TERMS;

  /** Beyond so many deviations, where polynomials run wild, the choice is that at this distance. */
  private static final double REACH = 3;

  private final CashDrops drops;
  private final Profile profile;
  private final Valuation valuation;

  /** The variance of the log-price for each unit of each clock's rate. */
  private final double[] variances;

  /** By date, the growth of the forward from it to the last. */
  private final double[] growths;

  /** Whether every path expects that growth, which it does not under the calendar correction. */
  private final boolean followsForward;

  private final @Nullable Fit[] fits;

  RegressedExerciseRule(Simulation simulation, Profile profile) {
    this.drops = simulation.drops();
    this.profile = profile;
    this.valuation = drops.valuation();
    ClockedSteps steps = valuation.clockedSteps().orElseThrow();
    this.variances =
        IntStream.range(0, steps.clocks())
            .mapToDouble(c -> variance(steps.timeChange(0, c)))
            .toArray();
    Market market = simulation.valuation().market();
    double[] forwards =
        Arrays.stream(valuation.schedule().times()).map(time -> market.forward(0, time)).toArray();
    this.growths =
        Arrays.stream(forwards).map(forward -> forwards[forwards.length - 1] / forward).toArray();
    this.followsForward =
        IntStream.range(0, steps.clocks()).allMatch(c -> steps.timeChange(0, c).excessDrift() == 0);
    this.fits = new Fit[steps.dates()];
    train(simulation);
  }

  private static double variance(TimeChange change) {
    return 4 * change.exponent(1)
        - 8 * change.exponent(0.5)
        + 2 * change.clock().noiseExponent(change.leverage());
  }

  private void train(Simulation simulation) {
    int dates = fits.length;
    int size =
        Math.max(LEAST_PATHS, Math.min(MOST_PATHS, Integer.highestOneBit(MOST_PRICES / dates)));
    double[][] prices = new double[dates][size];
    double[][] volatilities = new double[dates][size];
    PathBuffer buffer = new PathBuffer(simulation);
    int batch = simulation.batch();
    double[][] uniforms = new double[simulation.dimensions()][batch];
    SplittableRandom random = new SplittableRandom(dates);
    for (int first = 0; first < size; first += batch) {
      for (double[] coordinate : uniforms) {
        Arrays.setAll(coordinate, i -> SampledColumns.uniform(random));
      }
      buffer.load(uniforms, batch, random.nextLong());
      Paths paths = drops.truePaths(buffer.paths());
      for (int date = 0; date < dates; date++) {
        System.arraycopy(paths.prices(0, date), 0, prices[date], first, batch);
        System.arraycopy(volatilities(paths, date), 0, volatilities[date], first, batch);
      }
    }
    double[] paid = new double[size];
    double[] gains = new double[size];
    for (int date = dates - 1; date >= 0; date--) {
      gains(date, prices[date], gains, size);
      if (date < dates - 1) {
        int[] tempted = IntStream.range(0, size).filter(i -> gains[i] > 0).toArray();
        fits[date] =
            tempted.length < LEAST_IN_THE_MONEY
                ? null
                : new Fit(tempted, prices[date], volatilities[date], gains, paid);
      }
      exercise(date, prices[date], volatilities[date], gains, paid, size);
    }
  }

  private double[] volatilities(Paths paths, int date) {
    double[] out = paths.scratch(1);
    Arrays.fill(out, 0, paths.count(), 0);
    for (int clock = 0; clock < variances.length; clock++) {
      BlockArithmetic.addMultiple(variances[clock], paths.rates(clock, date), out, paths.count());
    }
    for (int i = 0; i < paths.count(); i++) {
      out[i] = Math.sqrt(Math.abs(out[i]));
    }
    return out;
  }

  /** Writes the discounted gain from exercise, or 0 where the forward alone promises more. */
  private void gains(int date, double[] prices, double[] gains, int count) {
    int last = fits.length - 1;
    for (int i = 0; i < count; i++) {
      double gain = valuation.discount(date) * profile.value(prices[i]);
      boolean waits =
          followsForward
              && date < last
              && gain <= valuation.discount(last) * profile.value(prices[i] * growths[date]);
      gains[i] = waits ? 0 : gain;
    }
  }

  private void exercise(
      int date, double[] prices, double[] volatilities, double[] gains, double[] paid, int count) {
    Fit fit = fits[date];
    boolean isLast = date == fits.length - 1;
    for (int i = 0; i < count; i++) {
      if (gains[i] > 0
          && (isLast || (fit != null && fit.gainFromWaiting(prices[i], volatilities[i]) <= 0))) {
        paid[i] = gains[i];
      }
    }
  }

  /** Writes the discounted payment of each simulated path under the rule. */
  void value(Paths simulated, double[] out) {
    Paths paths = drops.truePaths(simulated);
    double[] gains = paths.scratch(0);
    Arrays.fill(out, 0, paths.count(), 0);
    for (int date = fits.length - 1; date >= 0; date--) {
      gains(date, paths.prices(0, date), gains, paths.count());
      exercise(date, paths.prices(0, date), volatilities(paths, date), gains, out, paths.count());
    }
  }

  /** Measures a variable in deviations from its mean over some paths. */
  private record Scale(double mean, double perUnit) {
    static Scale of(double[] values, int[] paths) {
      double mean = Arrays.stream(paths).mapToDouble(i -> values[i]).average().orElseThrow();
      double deviation =
          Math.sqrt(
              Arrays.stream(paths)
                  .mapToDouble(i -> (values[i] - mean) * (values[i] - mean))
                  .average()
                  .orElseThrow());
      return new Scale(mean, deviation > 1e-9 * mean ? 1 / deviation : 0);
    }

    double of(double value) {
      return Math.max(-REACH, Math.min(REACH, (value - mean) * perUnit));
    }
  }

  /** One date's cubic in the price and the volatility. */
  private static final class Fit {
    private final Scale price;
    private final Scale volatility;
    private final double[] c;

    Fit(int[] paths, double[] prices, double[] volatilities, double[] gains, double[] paid) {
      this.price = Scale.of(prices, paths);
      this.volatility = Scale.of(volatilities, paths);
      double[][] products = new double[TERMS][TERMS];
      double[] targets = new double[TERMS];
      for (int i : paths) {
        double x = price.of(prices[i]);
        double y = volatility.of(volatilities[i]);
        double[] terms = {1, x, x * x, x * x * x, y, y * x, y * x * x, y * y, y * y * x, y * y * y};
        for (int j = 0; j < TERMS; j++) {
          BlockArithmetic.addMultiple(terms[j], terms, products[j], TERMS);
        }
        BlockArithmetic.addMultiple(paid[i] - gains[i], terms, targets, TERMS);
      }
      this.c =
          new SingularValueDecomposition(MatrixUtils.createRealMatrix(products))
              .getSolver()
              .solve(new ArrayRealVector(targets))
              .toArray();
    }

    double gainFromWaiting(double atPrice, double atVolatility) {
      double x = price.of(atPrice);
      double y = volatility.of(atVolatility);
      return c[0]
          + x * (c[1] + x * (c[2] + x * c[3]))
          + y * (c[4] + x * (c[5] + x * c[6]) + y * (c[7] + x * c[8] + y * c[9]));
    }
  }
}
