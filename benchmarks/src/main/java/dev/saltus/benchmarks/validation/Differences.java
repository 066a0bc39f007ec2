package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Derivatives from prices of edited jobs, by halving the step and extrapolating to none. */
final class Differences {
  /** How often a difference is extrapolated. More would mostly magnify the prices' errors. */
  private static final int EXTRAPOLATIONS = 3;

  /** Halving stops once the prices' errors alone are this many times the least error so far. */
  private static final double DROWNED = 10;

  private Differences() {}

  /**
   * Returns the estimate with the least error, unless one with a shorter step contradicts it: a
   * long step can straddle a feature that a short one sees.
   *
   * @param steps how many lengths of step to try, at least 3
   */
  static Estimate of(Bump bump, Function<DeskTrade, Estimate> pricer, int steps) {
    DoubleFunction<Estimate> price = shift -> pricer.apply(bump.moved().apply(shift));
    List<Estimate> coarser = List.of();
    Estimate best = Estimate.of(0, Double.MAX_VALUE);
    for (int level = 0; level < steps; level++) {
      List<Estimate> row =
          new ArrayList<>(List.of(difference(bump, price, Math.scalb(bump.step(), -level))));
      for (int j = 0; j < Math.min(level, EXTRAPOLATIONS); j++) {
        double gain = 1 / (Math.pow(bump.oneSided() ? 2 : 4, j + 1) - 1);
        row.add(combined(1 + gain, row.get(j), -gain, coarser.get(j)));
      }
      if (level >= 2) {
        Estimate found = leastError(row, coarser);
        boolean contradicts =
            Math.abs(found.value() - best.value()) > found.halfWidth() + best.halfWidth();
        best = contradicts || found.halfWidth() < best.halfWidth() ? found : best;
      }
      if (row.get(0).halfWidth() / DROWNED > best.halfWidth()) {
        break;
      }
      coarser = row;
    }
    return best;
  }

  /** Judges each extrapolation by its distance from the one that the longer step allowed. */
  private static Estimate leastError(List<Estimate> row, List<Estimate> coarser) {
    Estimate least = Estimate.of(0, Double.MAX_VALUE);
    for (int j = 1; j < coarser.size(); j++) {
      Estimate candidate = row.get(Math.min(j + 1, row.size() - 1));
      double error =
          candidate.halfWidth() + 2 * Math.abs(candidate.value() - coarser.get(j).value());
      least = error < least.halfWidth() ? Estimate.of(candidate.value(), error) : least;
    }
    return least;
  }

  private static Estimate difference(Bump bump, DoubleFunction<Estimate> price, double step) {
    double low = bump.oneSided() ? 0 : -step;
    if (bump.order() == 1) {
      return combined(1 / (step - low), price.apply(step), -1 / (step - low), price.apply(low));
    }
    double weight = 1 / (step * step);
    Estimate ends = combined(weight, price.apply(low), weight, price.apply(low + 2 * step));
    return combined(1, ends, -2 * weight, price.apply(low + step));
  }

  private static Estimate combined(double a, Estimate first, double b, Estimate second) {
    return Estimate.of(
        a * first.value() + b * second.value(),
        Math.abs(a) * first.halfWidth() + Math.abs(b) * second.halfWidth());
  }
}
