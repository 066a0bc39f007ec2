package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.control.Controls;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A design applied to one valuation: the treated payoff, and the kept controls with their means.
 * Immutable.
 */
public final class ControlVariateEstimator {
  private final TreatedPayoff treated;
  private final List<ControlTerm> terms;
  private final List<Controls> controls = new ArrayList<>();
  private final List<Estimate> means = new ArrayList<>();

  ControlVariateEstimator(PreparedJob job, EstimatorDesign design, Valuation valuation) {
    this.treated = job.payoff(valuation, design.treatment()).orElseThrow(UnservedStep::new);
    this.terms = design.terms();
    Simulation own = job.simulation(job.valuation(), design.treatment().importance());
    for (ControlTerm term : terms) {
      Optional<List<String>> planned = job.controls(own, term.basket()).map(Controls::names);
      Controls basket =
          job.controls(treated.simulation(), term.basket())
              .filter(found -> planned.equals(Optional.of(found.names())))
              .orElseThrow(UnservedStep::new);
      controls.add(basket);
      term.kept().forEach(control -> means.add(basket.mean(control)));
    }
  }

  public TreatedPayoff payoff() {
    return treated;
  }

  /** Returns the means of the kept controls, basket by basket. */
  public List<Estimate> means() {
    return means;
  }

  /** Returns the names of the kept controls, basket by basket. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      terms.get(t).kept().stream().map(controls.get(t).names()::get).forEach(names::add);
    }
    return names;
  }

  /** Returns the bound on the error of the smoothing and of the controls' means. */
  public double numericalError(List<Double> coefficients) {
    double total = treated.numericalError();
    for (int j = 0; j < coefficients.size(); j++) {
      total += Math.abs(coefficients.get(j)) * means.get(j).halfWidth();
    }
    return total;
  }

  int extraDimensions() {
    return IntStream.range(0, terms.size())
        .map(t -> controls.get(t).extraDimensions(terms.get(t).kept()))
        .max()
        .orElse(0);
  }

  double cost() {
    double cost = treated.cost(terms);
    for (int t = 0; t < terms.size(); t++) {
      cost += controls.get(t).cost(terms.get(t).kept());
    }
    return cost;
  }

  /** Evaluates the estimator on one thread, and keeps its controls' values. */
  final class Worker {
    private final TreatedPayoff.Worker payoff = treated.newWorker();
    private final double[] payoffs = new double[treated.simulation().batch()];
    private final Controls.Evaluator[] baskets = new Controls.Evaluator[terms.size()];
    private final double[][][] byBasket = new double[terms.size()][][];

    private final double[][] values = new double[means.size()][treated.simulation().batch()];

    Worker() {
      int next = 0;

      for (int t = 0; t < baskets.length; t++) {
        List<Integer> kept = terms.get(t).kept();
        baskets[t] = controls.get(t).evaluator(kept);
        byBasket[t] = Arrays.copyOfRange(values, next, next + kept.size());

        next += kept.size();
      }
    }

    public void evaluate(PathBuffer buffer, double[] plain, double[] squares) {
      payoff.evaluate(buffer, payoffs, plain, squares);
      for (int t = 0; t < baskets.length; t++) {
        baskets[t].evaluate(buffer, byBasket[t]);
      }
      for (int j = 0; j < values.length && treated.isWeighted(); j++) {
        buffer.weigh(values[j]);
      }
    }

    /** Adds weight × (share × treated − Σ coefficient × (control − mean)) for the last batch. */
    void addTo(double[] sums, int count, double weight, double share, double[] coefficients) {
      BlockArithmetic.subtractControl(-weight * share, payoffs, 0, sums, count);
      for (int j = 0; j < values.length; j++) {
        BlockArithmetic.subtractControl(
            weight * coefficients[j], values[j], means.get(j).value(), sums, count);
      }
    }

    /** Returns a kept control on each path of the last batch. */
    double[] control(int index) {
      return values[index];
    }
  }
}
