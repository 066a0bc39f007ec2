package dev.saltus.pricers.montecarlo;

import dev.saltus.api.plugin.Component;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.pricers.internal.sampling.Sample;
import java.util.List;

/**
 * Picks among fits and path constructions by short runs on the job's own source. A pilot of
 * independent paths cannot tell what evenly spread points will gain, and that differs widely.
 */
final class Trials {
  private static final int STREAMS = 32;
  private static final int LEAST_POINTS = 128;
  private static final int MOST_POINTS = 2048;

  /** A variance from so few streams is rough, so a challenger must win by this factor. */
  private static final double MARGIN = 1.3;

  private record Trial(Fit fit, Design design, double variance, double score) {}

  private final Workspace workspace;
  private final Effort effort;
  private final RandomSource source;
  private final Settings.Slot<PathConstruction> constructions;

  Trials(Workspace workspace, Effort effort) {
    this.workspace = workspace;
    this.effort = effort;
    this.source = workspace.settings().goal().source().instance();
    this.constructions = workspace.settings().constructions();
  }

  /** Returns the best plan, given fits in the order of their merit on independent paths. */
  Planner.Plan best(List<Fit> fits) {
    Fit first = fits.get(0);
    Simulation simulation = first.pilot().response().simulation();
    Component<PathConstruction> start =
        constructions.open() ? Mixer.SEQUENTIAL : constructions.components().get(0);
    List<Component<PathConstruction>> others =
        constructions.open() && simulation.dynamics().dates() > 1 && simulation.dimensions() > 0
            ? constructions.components().stream().filter(Mixer::mixes).toList()
            : List.of();
    if (source.replicates() == 1
        || fits.size() + others.size() == 1
        || points(first, first.residual().variance()) < LEAST_POINTS) {
      return new Planner.Plan(design(first, start), first);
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
    return new Planner.Plan(best.design(), best.fit());
  }

  /** Even points seldom gain a thousand times more on one fit than on another. */
  private boolean isPromising(Fit challenger, Trial best) {
    return challenger.residual().variance() < 1000 * best.fit().residual().variance();
  }

  private static Trial better(Trial holder, Trial challenger) {
    return MARGIN * challenger.score() < holder.score() ? challenger : holder;
  }

  /** Returns how many points each stream of a trial can have. */
  private int points(Fit fit, double variance) {
    double affordable = 0.08 * effort.budget(fit, variance) / (STREAMS * fit.cost());
    double each = effort.points(fit, variance) / (STREAMS * 8);
    return Integer.highestOneBit((int) Math.min(MOST_POINTS, Math.min(affordable, each)));
  }

  private Design design(Fit fit, Component<PathConstruction> construction) {
    return new Design(
        fit.variant(), construction, fit.terms(), List.of(), effort.unseenSize(), fit.noise());
  }

  private Trial trial(Fit fit, Component<PathConstruction> construction, int points) {
    Design design = design(fit, construction);
    PathIntegrand integrand = new PathIntegrand(workspace, design, Differences.none(workspace));
    Sample sample =
        new Sample(integrand, source, workspace.request(), -STREAMS, STREAMS)
            .growTo((long) STREAMS * points);
    double variance = sample.varianceOfMean(0) * (double) sample.points();
    double cost = fit.cost() + integrand.mixingCost();
    return new Trial(fit, design, variance, effort.score(fit, variance, cost));
  }
}
