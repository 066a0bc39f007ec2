package dev.saltus.calibration.history;

import dev.saltus.api.PricingException;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.Descent;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.Quadratic;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.calibration.internal.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Climbs the hills of one family's likelihood on one sample. */
final class Climb {
  private static final int CANDIDATES = 5;
  private static final int FINALISTS = 2;

  /** Log-likelihoods nearer than this are taken to belong to the same hill. */
  private static final double SAME = 0.02;

  /** A climb that ends this near a spike, in log-density, was on its way to one. */
  private static final double NEAR_SPIKE = 0.15;

  private static final int CUSP_ROUNDS = 4;
  private static final int CUSP_NEIGHBOURS = 20;
  private static final Descent ROUGH = Descent.approximate(25, 0, 5e-3);
  private static final Descent FINE = new Descent(Quadratic::exact, 60, 0, 1e-4);

  private final Sample sample;
  private final Likelihood likelihood;
  private final List<Peak> regular = new ArrayList<>();
  private final List<Peak> spiked = new ArrayList<>();

  /**
   * Climbs from several starts.
   *
   * @throws PricingException if no start gives the sample a likelihood
   */
  Climb(SearchSpace space, Sample sample) {
    this.sample = sample;
    this.likelihood = new Likelihood(space, sample);
    Objective rough = likelihood.rough();
    List<double[]> points = Starts.of(space, likelihood, sample);
    List<Trial> starts = distinct(rough.best(points, points.size()));
    if (starts.isEmpty()) {
      throw new PricingException(rough.refusal(points.get(0)));
    }
    List<Trial> hills =
        distinct(
            starts.stream()
                .map(start -> ROUGH.from(rough, start).trial())
                .sorted(Trial.BY_LOSS)
                .toList());
    for (int i = 0; i < hills.size() && regular.size() < FINALISTS; i++) {
      Peak peak = top(hills.get(i));
      (spike(peak).isPresent() ? spiked : regular).add(peak);
    }
  }

  /** Returns the highest peak at which the law has no spike on a repeated return. */
  Optional<Peak> best() {
    return regular.stream().min(Peak.BEST_FIRST);
  }

  /** Returns the repeated return toward which a climb went higher still, if one did. */
  OptionalDouble spike() {
    return spiked.stream()
        .filter(
            peak -> regular.stream().allMatch(other -> Peak.BEST_FIRST.compare(peak, other) < 0))
        .flatMapToDouble(peak -> spike(peak).stream())
        .findFirst();
  }

  private OptionalDouble spike(Peak peak) {
    return sample.spike(peak.trial().terms(), NEAR_SPIKE);
  }

  private static List<Trial> distinct(List<Trial> bestFirst) {
    List<Trial> kept = new ArrayList<>();
    for (Trial trial : bestFirst) {
      if (kept.isEmpty()
          || (kept.size() < CANDIDATES && trial.loss() > kept.get(kept.size() - 1).loss() + SAME)) {
        kept.add(trial);
      }
    }
    return kept;
  }

  private Peak top(Trial start) {
    Peak peak = new Peak(likelihood, start, false);
    if (!needsPin(peak)) {
      peak = ascend(peak);
    }
    return needsPin(peak) ? alternate(peak) : peak;
  }

  private static Peak ascend(Peak from) {
    Objective fine = from.likelihood().fine();
    return fine.at(from.trial().point())
        .map(trial -> FINE.from(fine, trial))
        .map(end -> new Peak(from.likelihood(), end.trial(), end.converged()))
        .orElse(from);
  }

  private boolean needsPin(Peak peak) {
    return peak.likelihood().floats()
        && Attempt.of(() -> new StepDensity(peak.law(), sample.scale()).hasCusp()).orElse(false);
  }

  /**
   * A cusp makes the likelihood peak wherever the shift meets a return, and derivatives in the
   * shift mean nothing. So the shift is tried on the returns near it, in turn with a climb in the
   * rest.
   */
  private Peak alternate(Peak floating) {
    Peak peak = floating;
    double[] point = Arrays.copyOf(floating.trial().point(), floating.trial().point().length - 1);
    for (int round = 0; round < CUSP_ROUNDS; round++) {
      Optional<Peak> best = bestPin(point, peak.shift());
      if (best.isEmpty() || (round > 0 && best.get().shift() == peak.shift())) {
        break;
      }
      peak = ascend(best.get());
      point = peak.trial().point();
    }
    return peak;
  }

  private Optional<Peak> bestPin(double[] point, double shift) {
    return DoubleStream.concat(
            DoubleStream.of(shift, sample.mode()), sample.around(shift, CUSP_NEIGHBOURS))
        .mapToObj(likelihood::pinnedAt)
        .flatMap(
            pinned ->
                pinned.rough().at(point).map(trial -> new Peak(pinned, trial, false)).stream())
        .min(Peak.BEST_FIRST);
  }
}
