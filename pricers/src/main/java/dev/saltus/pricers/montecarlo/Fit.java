package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.pricers.internal.sampling.Tally;
import java.util.ArrayList;
import java.util.List;

/**
 * The regression of a pilot's response on some baskets.
 *
 * @param baskets all that were offered
 * @param terms the controls that were kept
 * @param residual the tally of the response less the controls
 * @param cost the work for one point of a run
 * @param setupCost the work for the controls' means
 */
record Fit(
    Variant variant,
    Pilot pilot,
    List<Component<ControlBasket>> baskets,
    List<Design.Term> terms,
    Tally residual,
    double cost,
    double setupCost) {

  static Fit of(
      Settings settings, Variant variant, Pilot pilot, List<Component<ControlBasket>> baskets) {
    List<double[]> columns = new ArrayList<>();
    baskets.forEach(basket -> columns.addAll(List.of(pilot.columns(basket))));
    columns.add(pilot.values());
    double[] coefficients =
        baskets.isEmpty()
            ? new double[0]
            : settings
                .regression()
                .instance()
                .fit(
                    pilot
                        .statistics()
                        .covariance(
                            columns, j -> 1e-11 * Math.abs(pilot.tally(columns.get(j)).mean())),
                    pilot.size());
    double[] residual = pilot.values().clone();
    List<Design.Term> terms = new ArrayList<>();
    double cost = 0;
    double setupCost = 0;
    int next = 0;
    for (Component<ControlBasket> basket : baskets) {
      List<Integer> kept = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      for (int control = 0; control < pilot.columns(basket).length; control++, next++) {
        if (coefficients[next] != 0) {
          kept.add(control);
          weights.add(coefficients[next]);
          double[] column = columns.get(next);
          subtract(
              coefficients[next], column, pilot.tally(column).mean(), residual, residual.length);
        }
      }
      if (!kept.isEmpty()) {
        terms.add(new Design.Term(basket, kept, weights));
        cost += pilot.controls(basket).cost(kept) + 0.5 * kept.size();
        setupCost += pilot.controls(basket).setupCost();
      }
    }
    cost += pilot.response().cost(!terms.isEmpty());
    return new Fit(
        variant,
        pilot,
        baskets,
        terms,
        new Tally().add(residual, residual.length),
        settings.antithetic() ? 2 * cost : cost,
        setupCost);
  }

  /** Subtracts coefficient × (control − mean) from the values. */
  static void subtract(
      double coefficient, double[] control, double mean, double[] values, int count) {
    if (coefficient != 0) {
      for (int i = 0; i < count; i++) {
        values[i] -= coefficient * (control[i] - mean);
      }
    }
  }

  /** Returns what a control that equals the payoff still leaves of it, from the tables' errors. */
  double noise() {
    return 1e-8 * Math.sqrt(pilot.tally(pilot.values()).variance());
  }

  /** Returns the support of the residual, or 0 if next to no path shows one. */
  double support() {
    boolean blind = residual.isBlind(Math.max(noise(), 1e-12 * Math.abs(residual.mean())));
    return blind ? 0 : residual.support();
  }

  /** Returns the baskets from which a control was kept. */
  List<Component<ControlBasket>> used() {
    return terms.stream().map(Design.Term::basket).toList();
  }
}
