package dev.saltus.pricers.montecarlo;

import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import java.util.Optional;

/**
 * What a design would cost to meet the job's goal, by the stopping rule of {@link SamplingRun}. All
 * work is counted in table steps and never timed, so that choices repeat.
 *
 * @param paths the size of the sample, if it is fixed
 * @param unseenSize as in {@link Integrand#unseenSize}
 */
record Effort(Optional<Long> paths, double tolerance, double unseenSize) {
  /** The work that a run of fixed size may always spend on one candidate: about 0.2 s. */
  private static final double ALLOWANCE = 0.2 / Workspace.STEP_SECONDS;

  /** Returns the points of a run on a fit, if its single points have this variance. */
  double points(Fit fit, double variance) {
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
    double cautious = Math.min(Math.min(trusted, eased), 1.5 * unseenSize / tolerance);
    return Math.max(SamplingRun.LEAST_POINTS, Math.max(variance / tolerance / tolerance, cautious));
  }

  /**
   * Returns the score to minimise. For a tolerance it is the whole work, which goes with variance ×
   * cost. A job that fixes its size asks for a small error at that size, so cost counts by its
   * root.
   */
  double score(Fit fit, double variance, double cost) {
    if (paths.isEmpty()) {
      return points(fit, variance) * cost + fit.setupCost();
    }
    double unseen = fit.support() == 0 ? 2.25 * unseenSize * unseenSize / paths.get() : 0;
    return (variance + unseen) * Math.sqrt(cost);
  }

  double score(Fit fit) {
    return score(fit, fit.residual().variance(), fit.cost());
  }

  /** Returns the most work worth spending on one attempt to improve a fit. */
  double budget(Fit fit, double variance) {
    double points = points(fit, variance);
    return paths.isPresent()
        ? Math.max(ALLOWANCE, 0.25 * points * fit.cost())
        : 0.25 * (points - SamplingRun.LEAST_POINTS) * fit.cost();
  }
}
