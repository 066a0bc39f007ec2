package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Plain Monte Carlo with exact draws and the manual's payoffs, and no code of Saltus's. */
final class PlainSimulation {
  private static final double NORMAL_95 = 1.96;

  /** No event in n paths leaves a chance of up to 3/n, which is two errors of this size. */
  private static final double UNSEEN_EVENTS = 1.5;

  private final double[] spots;
  private final double[][] loadings;

  /** By step and factor. */
  private final DoubleSupplier[][] draws;

  /** By step and asset. */
  private final double[][] drifts;

  /** By step and asset, the cash that is paid at its end. */
  private final double[][] cash;

  /** By step, the first of the contract's dates that does not lie before its end. */
  private final int[] dates;

  private PlainSimulation(DeskTrade trade, long seed) {
    ReferenceMarket market = new ReferenceMarket(trade.market());
    SplittableRandom random = new SplittableRandom(seed);
    double[] timeline = DrawnTerms.timeline(trade.contract());
    double[] times = market.withExDates(timeline);
    dates =
        Arrays.stream(times)
            .skip(1)
            .mapToInt(time -> (int) Arrays.stream(timeline).filter(date -> date < time).count())
            .toArray();
    spots = IntStream.range(0, market.assets()).mapToDouble(market::spot).toArray();
    loadings = ReferenceProcess.loadings(trade.model()).toArray(double[][]::new);
    draws = new DoubleSupplier[times.length - 1][loadings[0].length];
    drifts = new double[times.length - 1][spots.length];
    cash = new double[times.length - 1][spots.length];
    for (int step = 0; step < draws.length; step++) {
      double length = times[step + 1] - times[step];
      List<ReferenceProcess> factors =
          ReferencePeriods.factors(trade.model(), times[step], times[step + 1]).orElseThrow();
      for (int asset = 0; asset < spots.length; asset++) {
        drifts[step][asset] =
            market.growth(asset, times[step + 1]) - market.growth(asset, times[step]);
        cash[step][asset] = market.cash(asset, times[step + 1]);
      }
      for (int f = 0; f < factors.size(); f++) {
        draws[step][f] = factors.get(f).steps().orElseThrow().over(length, random);
        for (int asset = 0; asset < spots.length; asset++) {
          drifts[step][asset] -= length * factors.get(f).kappa().applyAsDouble(loadings[asset][f]);
        }
      }
    }
  }

  /** Returns the price, if both the payoff and the way to draw every factor are known. */
  static Optional<Estimate> price(DeskTrade trade, long paths, long seed) {
    double[] times =
        new ReferenceMarket(trade.market()).withExDates(DrawnTerms.timeline(trade.contract()));
    boolean drawable =
        IntStream.range(1, times.length)
            .allMatch(
                k ->
                    ReferencePeriods.factors(trade.model(), times[k - 1], times[k])
                        .filter(
                            factors ->
                                factors.stream().allMatch(factor -> factor.steps().isPresent()))
                        .isPresent());
    return ReferencePayoff.of(trade)
        .filter(payoff -> drawable)
        .map(payoff -> new PlainSimulation(trade, seed).average(payoff, paths, trade.scale()));
  }

  private Estimate average(ToDoubleFunction<double[][]> payoff, long paths, double scale) {
    double[][] path = new double[spots.length][dates[dates.length - 1] + 1];
    double[] moves = new double[loadings[0].length];
    DoubleSupplier payment =
        () -> {
          walk(path, moves);
          return payoff.applyAsDouble(path);
        };
    return mean(payment, paths, scale, 0);
  }

  /** Returns the mean of independent payments, which have a bias of at most a given size. */
  static Estimate mean(DoubleSupplier payment, long paths, double scale, double bias) {
    double mean = 0;
    double squares = 0;
    for (long n = 1; n <= paths; n++) {
      double value = payment.getAsDouble();
      double gap = value - mean;
      mean += gap / n;
      squares += gap * (value - mean);
    }
    double error = Math.hypot(Math.sqrt(squares), UNSEEN_EVENTS * scale) / paths;
    return new Estimate(mean, error, OptionalDouble.of(bias), NORMAL_95 * error);
  }

  private void walk(double[][] path, double[] moves) {
    for (int asset = 0; asset < spots.length; asset++) {
      path[asset][0] = spots[asset];
    }
    for (int step = 0; step < draws.length; step++) {
      for (int f = 0; f < moves.length; f++) {
        moves[f] = draws[step][f].getAsDouble();
      }
      for (int asset = 0; asset < spots.length; asset++) {
        double logReturn = drifts[step][asset];
        for (int f = 0; f < moves.length; f++) {
          logReturn += loadings[asset][f] * moves[f];
        }
        double before = path[asset][step == 0 ? 0 : dates[step - 1]];
        path[asset][dates[step]] = Math.max(before * Math.exp(logReturn) - cash[step][asset], 0);
      }
    }
  }
}
