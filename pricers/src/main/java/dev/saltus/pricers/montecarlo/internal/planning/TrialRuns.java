package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.plugin.Component;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.path.DateMixer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.List;

/**
 * Picks among fits and path constructions by short runs on the job's own source. A pilot of
 * independent paths cannot tell what quasi-Monte Carlo points will gain, and that differs widely.
 */
final class TrialRuns {
  private static final int STREAMS = 32;
  private static final int LEAST_POINTS = 128;
  private static final int MOST_POINTS = 2048;

  /** A variance from so few streams is rough, so a challenger must win by this factor. */
  private static final double MARGIN = 1.3;

  /**
   * Quasi-Monte Carlo points seldom gain this many times more on one regression than on another.
   */
  private static final double WIDEST_GAP = 1000;

  /** The share of an attempt's budget that one trial may take; there are up to a dozen. */
  private static final double BUDGET_SHARE = 0.08;

  /** A trial has at most one point for this many of the run. */
  private static final int RUN_PER_TRIAL = 8;

  /** The design that won, and its regression. */
  record Winner(EstimatorDesign design, PilotRegression fit) {}

  private record Trial(
      PilotRegression fit, EstimatorDesign design, double variance, double score) {}

  private final PreparedJob job;
  private final WorkForecast forecast;
  private final RandomSource source;
  private final MonteCarloSettings.Slot<PathConstruction> constructions;

  TrialRuns(PreparedJob job, WorkForecast forecast) {
    this.job = job;
    this.forecast = forecast;
    this.source = job.settings().goal().source().instance();
    this.constructions = job.settings().constructions();
  }

  /** Returns the best plan, given fits in the order of their merit on independent paths. */
  Winner best(List<PilotRegression> fits) {
    PilotRegression first = fits.get(0);
    Simulation simulation = first.pilot().payoff().simulation();
    Component<PathConstruction> start =
        constructions.open() ? DateMixer.SEQUENTIAL : constructions.components().get(0);
    List<Component<PathConstruction>> others =
        constructions.open()
                && job.valuation().schedule().size() > 1
                && simulation.generator().stepCoordinates().length > 0
            ? constructions.components().stream().filter(DateMixer::mixes).toList()
            : List.of();
    if (source.replicates() == 1
        || fits.size() + others.size() == 1
        || points(first, first.residual().variance()) < LEAST_POINTS) {
      return new Winner(design(first, start), first);
    }
    Trial best = trial(first, start, LEAST_POINTS);
    int points = points(first, best.variance());
    if (points > LEAST_POINTS) {
      best = trial(first, start, points);
    }
    for (int i = 1; points >= LEAST_POINTS && i < fits.size(); i++) {
      if (isPromising(fits.get(i), best)) {
        best = better(best, trial(fits.get(i), start, points));
      }
    }
    for (int i = 0; i < others.size() && points(best.fit(), best.variance()) >= LEAST_POINTS; i++) {
      best = better(best, trial(best.fit(), others.get(i), points));
    }
    return new Winner(best.design(), best.fit());
  }

  private boolean isPromising(PilotRegression challenger, Trial best) {
    return challenger.residual().variance() < WIDEST_GAP * best.fit().residual().variance();
  }

  private static Trial better(Trial holder, Trial challenger) {
    return MARGIN * challenger.score() < holder.score() ? challenger : holder;
  }

  /** Returns how many points each stream of a trial can have. */
  private int points(PilotRegression fit, double variance) {
    double affordable = BUDGET_SHARE * forecast.budget(fit, variance) / (STREAMS * fit.cost());
    double each = forecast.points(fit, variance) / (STREAMS * RUN_PER_TRIAL);
    return Integer.highestOneBit((int) Math.min(MOST_POINTS, Math.min(affordable, each)));
  }

  private EstimatorDesign design(PilotRegression fit, Component<PathConstruction> construction) {
    return new EstimatorDesign(
        fit.treatment(), construction, fit.terms(), List.of(), forecast.unseenSize(), fit.noise());
  }

  private Trial trial(PilotRegression fit, Component<PathConstruction> construction, int points) {
    EstimatorDesign design = design(fit, construction);
    PathIntegrand integrand = new PathIntegrand(job, design);
    GrowingSample sample =
        new GrowingSample(integrand, source, job.request(), -STREAMS, STREAMS)
            .growTo((long) STREAMS * points);
    double variance = sample.varianceOfMean(0) * (double) sample.points();
    double cost = fit.cost() + integrand.mixingCost();
    return new Trial(fit, design, variance, forecast.score(fit, variance, cost));
  }
}
