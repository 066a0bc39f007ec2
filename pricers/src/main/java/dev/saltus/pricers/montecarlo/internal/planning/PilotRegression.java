package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlTerm;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.WeightControl;
import dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic;
import java.util.ArrayList;
import java.util.List;

/**
 * The regression of a pilot's payoff on some baskets.
 *
 * @param baskets all that were offered
 * @param terms the controls that were kept
 * @param residual the tally of the treated payoff less the controls
 * @param cost the work for one point of a run
 * @param setupCost the work for the controls' means
 */
public record PilotRegression(
    PayoffTreatment treatment,
    PilotSample pilot,
    List<Component<ControlBasket>> baskets,
    List<ControlTerm> terms,
    Tally residual,
    double cost,
    double setupCost) {
  /** A column that varies by less than this share of its mean is constant but for rounding. */
  private static final double ROUNDING = 1e-11;

  /** The work, in table steps, to subtract one control and to tally it. */
  private static final double CONTROL_COST = 0.5;

  /** The share of a payoff's deviation that the tables' errors leave after a perfect control. */
  private static final double TABLE_NOISE = 1e-8;

  /**
   * Controls that leave less than this share of a payoff with jumps follow all of it but a jump
   * that is seldom met. What they leave is the error of their coefficients, and says nothing about
   * that jump.
   */
  private static final double COEFFICIENT_NOISE = 1e-4;

  /**
   * One rare event in a pilot of n paths, at z deviations of a control, bends the coefficient. On
   * all other paths that leaves z/√n of the pilot's residual deviation: this share at z = 4 in the
   * smallest pilot. A run that shows no more has not met the event.
   */
  private static final double BENT_COEFFICIENT_SHARE = 1.0 / 8;

  static PilotRegression of(
      MonteCarloSettings settings,
      PayoffTreatment treatment,
      PilotSample pilot,
      List<Component<ControlBasket>> baskets) {
    List<Component<ControlBasket>> regressors = new ArrayList<>(baskets);
    if (treatment.hasImportance()) {
      regressors.add(WeightControl.BASKET);
    }
    List<double[]> columns = new ArrayList<>();
    regressors.forEach(basket -> columns.addAll(List.of(pilot.columns(basket))));
    columns.add(pilot.values());
    double[] coefficients =
        regressors.isEmpty()
            ? new double[0]
            : settings
                .regression()
                .instance()
                .fit(
                    pilot
                        .statistics()
                        .covariance(
                            columns, j -> ROUNDING * Math.abs(pilot.tally(columns.get(j)).mean())),
                    pilot.size());
    double[] residual = pilot.values().clone();
    List<ControlTerm> terms = new ArrayList<>();
    double cost = 0;
    double setupCost = 0;
    int next = 0;
    for (Component<ControlBasket> basket : regressors) {
      List<Integer> kept = new ArrayList<>();
      List<Double> weights = new ArrayList<>();
      for (int control = 0; control < pilot.columns(basket).length; control++, next++) {
        if (coefficients[next] != 0) {
          kept.add(control);
          weights.add(coefficients[next]);
          double[] column = columns.get(next);
          BlockArithmetic.subtractControl(
              coefficients[next], column, pilot.tally(column).mean(), residual, residual.length);
        }
      }
      if (!kept.isEmpty()) {
        terms.add(new ControlTerm(basket, kept, weights));
        cost += pilot.controls(basket).cost(kept) + CONTROL_COST * kept.size();
        setupCost += pilot.controls(basket).setupCost();
      }
    }
    cost += pilot.payoff().cost(terms);
    return new PilotRegression(
        treatment,
        pilot,
        baskets,
        terms,
        new Tally().add(residual, residual.length),
        settings.antithetic() ? 2 * cost : cost,
        setupCost);
  }

  /** Returns what a control that equals the payoff still leaves of it. */
  double noise() {
    boolean jumps =
        !treatment.isSmoothed()
            && PayoffBreaks.mayJump(pilot.payoff().simulation().drops().valuation());
    double deviation = Math.sqrt(pilot.tally(pilot.values()).variance());
    return Math.max(
        (jumps ? COEFFICIENT_NOISE : TABLE_NOISE) * deviation,
        terms.isEmpty() ? 0 : BENT_COEFFICIENT_SHARE * Math.sqrt(residual.variance()));
  }

  /** Returns the support of the residual, or 0 if next to no path shows one. */
  double support() {
    boolean blind = residual.isBlind(noise());
    return blind ? 0 : residual.support();
  }

  /** Returns the baskets of the job from which a control was kept. */
  public List<Component<ControlBasket>> used() {
    return terms.stream().map(ControlTerm::basket).filter(baskets::contains).toList();
  }
}
