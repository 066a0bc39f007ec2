package dev.saltus.pricers.internal;

import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The valuations that a set of differences needs, each once, with the job's own first. */
public final class Scenarios {
  private record Move(Sensitivity.Kind kind, String variable, double shift) {}

  private final List<Valuation> valuations = new ArrayList<>();
  private final Map<Move, Integer> indexes = new HashMap<>();
  private final List<Map<Integer, Double>> combinations = new ArrayList<>();

  private Scenarios(Valuation base) {
    valuations.add(base);
  }

  /** Returns the scenarios whose combinations are the Greeks. */
  public static Scenarios of(Valuation base, List<Stencil> stencils) {
    Scenarios scenarios = new Scenarios(base);
    for (Stencil stencil : stencils) {
      scenarios.combinations.add(scenarios.add(new TreeMap<>(), stencil, 1));
    }
    return scenarios;
  }

  /**
   * Returns the scenarios whose combinations estimate each Greek's error of differencing. A doubled
   * step has four times the error; half the change, not a third, leaves room for the higher terms.
   */
  public static Scenarios ofErrors(Valuation base, List<Stencil> stencils) {
    Scenarios scenarios = new Scenarios(base);
    for (Stencil stencil : stencils) {
      Map<Integer, Double> wide = scenarios.add(new TreeMap<>(), stencil.times(2), 0.5);
      scenarios.combinations.add(scenarios.add(wide, stencil, -0.5));
    }
    return scenarios;
  }

  private Map<Integer, Double> add(Map<Integer, Double> into, Stencil stencil, double factor) {
    double[] shifts = stencil.shifts();
    double[] weights = stencil.weights();
    for (int i = 0; i < shifts.length; i++) {
      into.merge(index(stencil.sensitivity(), shifts[i]), factor * weights[i], Double::sum);
    }
    return into;
  }

  private int index(Sensitivity sensitivity, double shift) {
    if (shift == 0) {
      return 0;
    }
    return indexes.computeIfAbsent(
        new Move(sensitivity.kind(), sensitivity.variable(), shift),
        move -> {
          valuations.add(sensitivity.at(shift));
          return valuations.size() - 1;
        });
  }

  /** Returns the valuations. */
  public List<Valuation> valuations() {
    return Collections.unmodifiableList(valuations);
  }

  /** Returns, for each stencil, the weight of each valuation. */
  public double[][] weights() {
    double[][] weights = new double[combinations.size()][valuations.size()];
    for (int row = 0; row < weights.length; row++) {
      for (Map.Entry<Integer, Double> term : combinations.get(row).entrySet()) {
        weights[row][term.getKey()] = term.getValue();
      }
    }
    return weights;
  }
}
