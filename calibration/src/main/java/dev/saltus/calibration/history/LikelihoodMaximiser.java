package dev.saltus.calibration.history;

import dev.saltus.api.PricingException;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.DampedNewton;
import dev.saltus.calibration.internal.LocalQuadratic;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.calibration.internal.TrialPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Climbs the hills of one family's likelihood on one sample. */
final class LikelihoodMaximiser {

  /** So many distinct starts are climbed roughly, as a likelihood may have several hills. */
  private static final int CANDIDATES = 5;

  /** So many hills are climbed to the top, as a rough climb may rank two close ones wrongly. */
  private static final int FINALISTS = 2;

  /** Log-likelihoods nearer than this are taken to belong to the same hill. */
  private static final double SAME = 0.02;

  /** A climb that ends this near a spike, in log-density, was on its way to one. */
  private static final double NEAR_SPIKE = 0.15;

  /**
   * At a cusp, shift and shape are improved in turn, until the shift stays or for so many rounds.
   */
  private static final int CUSP_ROUNDS = 4;

  /** Each round tries the shift on this many returns to either side. */
  private static final int CUSP_NEIGHBOURS = 20;

  /** Climbs stop at gains of log-likelihood far below the half unit of one standard error. */
  private static final DampedNewton ROUGH = DampedNewton.approximate(25, 0, 5e-3);

  private static final DampedNewton FINE = new DampedNewton(LocalQuadratic::exact, 60, 0, 1e-4);

  private final SortedReturns sample;
  private final Likelihood likelihood;
  private final List<LocalMaximum> regular = new ArrayList<>();
  private final List<LocalMaximum> spiked = new ArrayList<>();

  /**
   * Climbs from several starts.
   *
   * @throws PricingException if no start gives the sample a likelihood
   */
  LikelihoodMaximiser(SearchSpace space, SortedReturns sample) {
    this.sample = sample;
    this.likelihood = new Likelihood(space, sample);
    Objective rough = likelihood.rough();
    List<double[]> points = StartingPoints.of(space, likelihood, sample);
    List<TrialPoint> starts = distinct(rough.best(points, points.size()));
    if (starts.isEmpty()) {
      throw new PricingException(rough.refusal(points.get(0)));
    }
    List<TrialPoint> hills =
        distinct(
            starts.stream()
                .map(start -> ROUGH.from(rough, start).trial())
                .sorted(TrialPoint.BY_LOSS)
                .toList());
    for (int i = 0; i < hills.size() && regular.size() < FINALISTS; i++) {
      LocalMaximum peak = top(hills.get(i));
      (spike(peak).isPresent() ? spiked : regular).add(peak);
    }
  }

  /** Returns the highest peak at which the law has no spike on a repeated return. */
  Optional<LocalMaximum> best() {
    return regular.stream().min(LocalMaximum.BEST_FIRST);
  }

  /** Returns the repeated return toward which a climb went higher still, if one did. */
  OptionalDouble spike() {
    return spiked.stream()
        .filter(
            peak ->
                regular.stream()
                    .allMatch(other -> LocalMaximum.BEST_FIRST.compare(peak, other) < 0))
        .flatMapToDouble(peak -> spike(peak).stream())
        .findFirst();
  }

  private OptionalDouble spike(LocalMaximum peak) {
    return sample.spike(peak.trial().terms(), NEAR_SPIKE);
  }

  private static List<TrialPoint> distinct(List<TrialPoint> bestFirst) {
    List<TrialPoint> kept = new ArrayList<>();
    for (TrialPoint trial : bestFirst) {
      if (kept.isEmpty()
          || (kept.size() < CANDIDATES && trial.loss() > kept.get(kept.size() - 1).loss() + SAME)) {
        kept.add(trial);
      }
    }
    return kept;
  }

  private LocalMaximum top(TrialPoint start) {
    LocalMaximum peak = new LocalMaximum(likelihood, start, false);
    if (!needsPin(peak)) {
      peak = ascend(peak);
    }
    return needsPin(peak) ? alternate(peak) : peak;
  }

  private static LocalMaximum ascend(LocalMaximum from) {
    Objective fine = from.likelihood().fine();
    return fine.at(from.trial().point())
        .map(trial -> FINE.from(fine, trial))
        .map(end -> new LocalMaximum(from.likelihood(), end.trial(), end.converged()))
        .orElse(from);
  }

  private boolean needsPin(LocalMaximum peak) {
    return peak.likelihood().floats()
        && Attempt.of(() -> new StepDensity(peak.law(), sample.scale()).hasCusp()).orElse(false);
  }

  /**
   * A cusp makes the likelihood peak wherever the shift meets a return, and derivatives in the
   * shift mean nothing. So the shift is tried on the returns near it, in turn with a climb in the
   * rest.
   */
  private LocalMaximum alternate(LocalMaximum floating) {
    LocalMaximum peak = floating;
    double[] point = Arrays.copyOf(floating.trial().point(), floating.trial().point().length - 1);
    for (int round = 0; round < CUSP_ROUNDS; round++) {
      Optional<LocalMaximum> best = bestPin(point, peak.shift());
      if (best.isEmpty() || (round > 0 && best.get().shift() == peak.shift())) {
        break;
      }
      peak = ascend(best.get());
      point = peak.trial().point();
    }
    return peak;
  }

  private Optional<LocalMaximum> bestPin(double[] point, double shift) {
    return DoubleStream.concat(
            DoubleStream.of(shift, sample.mode()), sample.around(shift, CUSP_NEIGHBOURS))
        .mapToObj(likelihood::pinnedAt)
        .flatMap(
            pinned ->
                pinned
                    .rough()
                    .at(point)
                    .map(trial -> new LocalMaximum(pinned, trial, false))
                    .stream())
        .min(LocalMaximum.BEST_FIRST);
  }
}
