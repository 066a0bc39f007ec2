package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import java.util.Optional;

/**
 * What a design would cost to meet the job's goal, by the stopping rule of {@link SamplingRun}. All
 * work is counted in table steps and never timed, so that choices repeat.
 *
 * @param paths the size of the sample, if it is fixed
 * @param unseenSize as in {@link Integrand#unseenSize}
 */
record WorkForecast(Optional<Long> paths, double tolerance, double unseenSize) {
  /** The work that a run of fixed size may always spend on one candidate: about 0.2 s. */
  private static final double ALLOWANCE = 0.2 / PreparedJob.STEP_SECONDS;

  /** The share of a run's work that one attempt to shorten it may take. */
  private static final double ATTEMPT_SHARE = 0.25;

  /** Returns the points of a run on a fit, if its single points have this variance. */
  double points(PilotRegression fit, double variance) {
    if (paths.isPresent()) {
      return paths.get();
    }
    double trusted =
        SamplingRun.TRUSTED_SUPPORT * fit.pilot().size() / Math.max(fit.support(), 1e-9);
    // The support that is wanted falls with the error, so a small variance needs fewer points.
    double eased =
        fit.support() == 0
            ? trusted
            : Math.cbrt(trusted * trusted * variance / tolerance / tolerance);
    double cautious =
        Math.min(Math.min(trusted, eased), GrowingSample.UNSEEN_ERRORS * unseenSize / tolerance);
    return Math.max(SamplingRun.LEAST_POINTS, Math.max(variance / tolerance / tolerance, cautious));
  }

  /**
   * Returns the score to minimise. For a tolerance it is the whole work, which goes with variance ×
   * cost. A job that fixes its size asks for a small error at that size, so cost counts by its
   * root.
   */
  double score(PilotRegression fit, double variance, double cost) {
    if (paths.isEmpty()) {
      return points(fit, variance) * cost + fit.setupCost();
    }
    double unseen =
        fit.support() == 0
            ? GrowingSample.UNSEEN_ERRORS
                * GrowingSample.UNSEEN_ERRORS
                * unseenSize
                * unseenSize
                / paths.get()
            : 0;
    return (variance + unseen) * Math.sqrt(cost);
  }

  double score(PilotRegression fit) {
    return score(fit, fit.residual().variance(), fit.cost());
  }

  /** Returns the most work worth spending on one attempt to improve a fit. */
  double budget(PilotRegression fit, double variance) {
    double points = points(fit, variance);
    return paths.isPresent()
        ? Math.max(ALLOWANCE, ATTEMPT_SHARE * points * fit.cost())
        : ATTEMPT_SHARE * (points - SamplingRun.LEAST_POINTS) * fit.cost();
  }
}
