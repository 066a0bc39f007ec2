package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.PricingException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The atoms of a sum of independent terms: where every term rests on a floor or a cap. They often
 * lie right on a strike, where no lattice would converge.
 */
final class SumAtoms {
  /** Values this near differ by rounding alone. */
  private static final double SAME_VALUE = 1e-13;

  /** An atom this light is lost in rounding. */
  private static final double LIGHTEST = 1e-19;

  private static final int MOST = 5000;

  private NavigableMap<Double, Double> masses = new TreeMap<>(Map.of(0.0, 1.0));

  /** Adds to the sum so many terms with the given masses at their values. */
  void add(Map<Double, Double> term, int count) {
    for (int k = 0; k < count && !masses.isEmpty(); k++) {
      NavigableMap<Double, Double> next = new TreeMap<>();
      masses.forEach(
          (sum, chance) -> term.forEach((value, mass) -> merge(next, sum + value, chance * mass)));
      next.values().removeIf(mass -> Math.abs(mass) < LIGHTEST);
      if (next.size() > MOST) {
        throw new PricingException("the sum of returns has too many atoms");
      }
      masses = next;
    }
  }

  private static void merge(NavigableMap<Double, Double> masses, double value, double mass) {
    Double near = masses.ceilingKey(value - SAME_VALUE);
    masses.merge(near != null && near <= value + SAME_VALUE ? near : value, mass, Double::sum);
  }

  /** Returns where they lie, in rising order. */
  double[] values() {
    return masses.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  double[] masses() {
    return masses.values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
