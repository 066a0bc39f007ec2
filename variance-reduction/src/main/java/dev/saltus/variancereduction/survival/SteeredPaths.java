package dev.saltus.variancereduction.survival;

import dev.saltus.api.payoff.Paths;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thread's copy of a block of paths, in which each asset is shifted from some dates on. */
final class SteeredPaths implements Paths {
  private final double[][][] logReturns;
  private final double[][][] prices;
  private final double[][] chances;
  private final double[][] shifts;
  private final double[][] multipliers;
  private @Nullable Paths plain;

  SteeredPaths(int assets, int dates) {
    logReturns = new double[assets][dates][0];
    prices = new double[assets][dates][0];
    chances = new double[dates][0];
    shifts = new double[assets][0];
    multipliers = new double[assets][0];
  }

  /** Starts on a new block, with nothing shifted. */
  void follow(Paths block) {
    plain = block;
    int count = block.count();
    if (shifts[0].length < count) {
      Stream.of(logReturns, prices, new double[][][] {chances, shifts, multipliers})
          .flatMap(Arrays::stream)
          .forEach(rows -> Arrays.setAll(rows, row -> new double[count]));
    }
    for (int asset = 0; asset < shifts.length; asset++) {
      Arrays.fill(shifts[asset], 0);
      Arrays.fill(multipliers[asset], 1);
    }
  }

  /** Returns a log-return under the shifts made so far. */
  double logReturnSoFar(int asset, int date, int path) {
    return plain().logReturns(asset, date)[path] + shifts[asset][path];
  }

  /** Adds loading × change to an asset's log-returns on the dates that are not yet settled. */
  void shift(int asset, double loading, double[] changes) {
    for (int i = 0; i < count(); i++) {
      shifts[asset][i] += loading * changes[i];
      multipliers[asset][i] = Math.exp(shifts[asset][i]);
    }
  }

  /** Fixes all prices of a date. */
  void settle(int date) {
    int count = count();
    for (int asset = 0; asset < shifts.length; asset++) {
      double[] plainLogs = plain().logReturns(asset, date);
      double[] plainPrices = plain().prices(asset, date);
      double[] logs = logReturns[asset][date];
      double[] out = prices[asset][date];
      double[] shift = shifts[asset];
      double[] multiplier = multipliers[asset];
      for (int i = 0; i < count; i++) {
        logs[i] = plainLogs[i] + shift[i];
        out[i] = plainPrices[i] * multiplier[i];
      }
    }
  }

  private Paths plain() {
    return Objects.requireNonNull(plain);
  }

  @Override
  public int count() {
    return plain().count();
  }

  @Override
  public int assets() {
    return prices.length;
  }

  @Override
  public int dates() {
    return chances.length;
  }

  @Override
  public double spot(int asset) {
    return plain().spot(asset);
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
    return plain().scratch(slot);
  }

  @Override
  public double[] triggerChances(int date) {
    return chances[date];
  }
}
