package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.integral.SaddlePoint;
import dev.saltus.pricers.fouriersampling.internal.tuning.SamplingProblem.Candidate;
import dev.saltus.pricers.fouriersampling.internal.tuning.TunedIntegral.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Chooses an integral's representation and damping by the variance of the best sampler for each.
 * The search starts from the saddle point, which is near the best damping and seldom at it.
 *
 * @param order the power of the frequency by which Greeks multiply the integrand
 */
public record DampingTuner(FourierSamplingSettings settings, int order) {

  /** In several dimensions each trial is dear, so only these multiples of the saddle are tried. */
  private static final double[] MULTIPLES = {1, 1.25, 0.8};

  /** In one, the search goes this many widths of the peak, or this share of the way to an edge. */
  private static final double WIDTHS = 2;

  private static final double SHARE = 0.9;

  /** Of the scan that picks a dip, which with its refinement takes the usual trials. */
  private static final int CELLS = 5;

  private static final int USUAL_TRIALS = 11;

  /**
   * Returns the best choices among the candidates.
   *
   * @throws PricingException if no tabulated sampler has a finite variance
   */
  public TunedIntegral best(List<Candidate> candidates) {
    List<TunedIntegral> trials = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (settings.damping().isEmpty()) {
        search(candidate, trials);
      } else {
        trials.add(trial(candidate, candidate.damping()));
      }
    }
    TunedIntegral best =
        Collections.min(trials, Comparator.comparing(TunedIntegral::fit, Fit.BEST_FIRST));
    if (!Double.isFinite(best.size()) || (settings.tabulated() && !best.fit().finite())) {
      throw new PricingException(
          "no density of frequencies gives this transform a finite variance; use another method");
    }
    return best;
  }

  /** Returns the work of tuning one candidate, in values of the integrand. */
  static double evaluations(int dimensions) {
    int trials = dimensions == 1 ? USUAL_TRIALS : MULTIPLES.length;
    return trials * SamplerTuner.evaluations(dimensions);
  }

  private void search(Candidate candidate, List<TunedIntegral> trials) {
    ParsevalIntegral integral = candidate.integral();
    double[] saddle = SaddlePoint.damping(integral, candidate.damping());
    if (saddle.length == 1) {
      searchLine(candidate, saddle[0], trials);
      return;
    }
    for (double multiple : MULTIPLES) {
      double[] damping = Arrays.stream(saddle).map(entry -> entry * multiple).toArray();
      double[] beyond = Arrays.stream(saddle).map(entry -> entry * multiple * multiple).toArray();
      if (integral.region().contains(beyond)) {
        trials.add(trial(candidate, damping));
      }
    }
  }

  private void searchLine(Candidate candidate, double saddle, List<TunedIntegral> trials) {
    ParsevalIntegral integral = candidate.integral();
    Range range = integral.region().interval();
    double reach =
        WIDTHS
            * SaddlePoint.widths(SaddlePoint.curvature(integral, new double[] {saddle}))
                .getEntry(0, 0);
    double low = saddle - Math.min(reach, SHARE * (saddle - range.lower()));
    double high = saddle + Math.min(reach, SHARE * (range.upper() - saddle));
    UnivariateFunction deviation =
        damping -> {
          TunedIntegral trial = trial(candidate, new double[] {damping});
          trials.add(trial);
          return trial.fit().deviation();
        };
    // The variance can have several dips, so a scan picks the one to refine.
    double step = (high - low) / CELLS;
    double centre = saddle;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < CELLS; cell++) {
      double found = deviation.value(low + (cell + 0.5) * step);
      if (found < least) {
        least = found;
        centre = low + (cell + 0.5) * step;
      }
    }
    new BrentOptimizer(1e-9, 0.1 * step)
        .optimize(
            new UnivariateObjectiveFunction(deviation),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(low, centre - step), Math.min(high, centre + step), centre),
            new MaxEval(100));
  }

  private TunedIntegral trial(Candidate candidate, double[] damping) {
    return new TunedIntegral(
        candidate, damping, SamplerTuner.fit(candidate.integral(), damping, settings, order));
  }
}
