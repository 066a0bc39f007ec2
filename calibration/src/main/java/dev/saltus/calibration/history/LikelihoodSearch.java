package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.Descent;
import dev.saltus.calibration.internal.Diagnosis;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.Quadratic;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.calibration.internal.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/** Maximises the likelihood of one family on one series. */
final class LikelihoodSearch {
  private static final int CANDIDATES = 5;
  private static final int FINALISTS = 2;

  /** Log-likelihoods nearer than this are taken to belong to the same hill. */
  private static final double SAME = 0.02;

  /** A search that ends this near a spike, in log-density, was on its way to one. */
  private static final double NEAR_SPIKE = 0.15;

  private static final int CUSP_ROUNDS = 4;
  private static final int CUSP_NEIGHBOURS = 20;
  private static final Descent ROUGH = Descent.approximate(25, 0, 5e-3);
  private static final Descent FINE = new Descent(Quadratic::exact, 60, 0, 1e-4);

  private final SearchSpace space;
  private final Returns returns;
  private final Sample sample;

  /** The top of one hill, with the placing of the law under which it was reached. */
  private record Peak(Likelihood likelihood, Trial trial, boolean converged) {}

  /** Every search ended in a spike on one repeated return. */
  static final class SpikeException extends PricingException {
    private static final long serialVersionUID = 1;
    private final double value;

    SpikeException(String model, double value) {
      super(model + " collapses into a spike on the repeated return " + Checks.text(value));
      this.value = value;
    }

    double value() {
      return value;
    }
  }

  LikelihoodSearch(ModelFamily family, Returns returns) {
    this.space = SearchSpace.of(family);
    this.returns = returns;
    this.sample = new Sample(returns);
    if (!space.mayGive(LevyModel.class)) {
      throw new InvalidInputException(
          "model",
          family.name()
              + " cannot be fitted to returns, as its steps are not independent; calibrate it to option quotes");
    }
  }

  ReturnFit run() {
    Likelihood likelihood = new Likelihood(space, sample);
    Objective rough = likelihood.rough();
    List<Trial> starts =
        distinct(rough.best(Starts.of(space, likelihood, sample), Integer.MAX_VALUE), CANDIDATES);
    if (starts.isEmpty()) {
      throw new PricingException(
          space.family().name()
              + " cannot be fitted to "
              + returns.name()
              + ": "
              + rough.firstRefusal());
    }
    List<Trial> hills =
        distinct(
            starts.stream()
                .map(start -> ROUGH.from(rough, start).trial())
                .sorted(Trial.BY_LOSS)
                .toList(),
            CANDIDATES);
    List<Peak> regular = new ArrayList<>();
    OptionalDouble spike = OptionalDouble.empty();
    for (int i = 0; i < hills.size() && regular.size() < FINALISTS; i++) {
      Peak peak = climb(likelihood, hills.get(i));
      OptionalDouble at = sample.spike(peak.trial().terms(), NEAR_SPIKE);
      if (at.isEmpty()) {
        regular.add(peak);
      } else if (spike.isEmpty()) {
        spike = at;
      }
    }
    if (regular.isEmpty()) {
      throw new SpikeException(space.family().name(), spike.orElseThrow());
    }
    return report(
        Collections.min(regular, Comparator.comparing(Peak::trial, Trial.BY_LOSS)), spike);
  }

  private static List<Trial> distinct(List<Trial> bestFirst, int count) {
    List<Trial> kept = new ArrayList<>();
    for (Trial trial : bestFirst) {
      if (kept.isEmpty()
          || (kept.size() < count && trial.loss() > kept.get(kept.size() - 1).loss() + SAME)) {
        kept.add(trial);
      }
    }
    return kept;
  }

  private Peak climb(Likelihood likelihood, Trial start) {
    Peak peak = new Peak(likelihood, start, false);
    if (!needsPin(peak)) {
      peak = ascend(likelihood, start);
    }
    return needsPin(peak) ? alternate(peak) : peak;
  }

  private static Peak ascend(Likelihood likelihood, Trial start) {
    Objective fine = likelihood.fine();
    return fine.at(start.point())
        .map(trial -> FINE.from(fine, trial))
        .map(end -> new Peak(likelihood, end.trial(), end.converged()))
        .orElseGet(() -> new Peak(likelihood, start, false));
  }

  private boolean needsPin(Peak peak) {
    CharacteristicFunction law = peak.likelihood().law(peak.trial().point());
    return peak.likelihood().floats()
        && Attempt.of(() -> new StepDensity(law, sample.scale()).hasCusp()).orElse(false);
  }

  /**
   * A cusp makes the likelihood peak wherever the shift meets a return, and derivatives in the
   * shift mean nothing. So the shift is tried on the returns near it, in turn with a climb in the
   * rest.
   */
  private Peak alternate(Peak floating) {
    Likelihood likelihood = floating.likelihood();
    double[] full = floating.trial().point();
    double shift = likelihood.shift(likelihood.law(full), full);
    double[] point = Arrays.copyOf(full, full.length - 1);
    Peak peak = floating;
    for (int round = 0; round < CUSP_ROUNDS; round++) {
      Optional<Peak> best = bestPin(likelihood, point, shift);
      double next =
          best.map(found -> found.likelihood().shift(likelihood.law(full), full)).orElse(shift);
      if (best.isEmpty() || (round > 0 && next == shift)) {
        break;
      }
      shift = next;
      peak = ascend(best.get().likelihood(), best.get().trial());
      point = peak.trial().point();
    }
    return peak;
  }

  private Optional<Peak> bestPin(Likelihood likelihood, double[] point, double shift) {
    return DoubleStream.concat(
            DoubleStream.of(shift, sample.mode()), sample.around(shift, CUSP_NEIGHBOURS))
        .mapToObj(likelihood::pinnedAt)
        .flatMap(
            pinned ->
                pinned.rough().at(point).map(trial -> new Peak(pinned, trial, false)).stream())
        .min(Comparator.comparing(Peak::trial, Trial.BY_LOSS));
  }

  private ReturnFit report(Peak peak, OptionalDouble spike) {
    Likelihood likelihood = peak.likelihood();
    Trial optimum = peak.trial();
    Objective fine = likelihood.fine();
    Diagnosis diagnosis =
        new Diagnosis(space, fine, optimum, () -> Quadratic.exact(fine, optimum), 1);
    List<ParameterEstimate> estimates = new ArrayList<>(diagnosis.estimates());
    Spec model = space.spec(optimum.point());
    if (!space.isLocationFixed()) {
      double location = location(likelihood, optimum.point());
      model = model.with(space.locationKey(), location);
      estimates.removeIf(estimate -> estimate.name().equals(space.locationKey()));
      estimates.add(
          new ParameterEstimate(
              space.locationKey(),
              location,
              locationError(peak, diagnosis),
              ParameterEstimate.Status.FITTED));
    }
    CharacteristicFunction law = likelihood.law(optimum.point());
    List<String> warnings = new ArrayList<>(Diagnosis.warnings(model.type(), estimates));
    warnings(peak, law, spike)
        .forEach(warning -> warnings.add(space.family().name() + ": " + warning));
    return new ReturnFit(
        model.with("horizon", returns.horizon()),
        returns,
        likelihood.exact(optimum.point()),
        estimates,
        FittedLaw.of(law, likelihood.shift(law, optimum.point()), sample),
        warnings);
  }

  private double location(Likelihood likelihood, double[] point) {
    CharacteristicFunction law = likelihood.law(point);
    return (likelihood.shift(law, point) - law.shift()) / space.locationSlope();
  }

  private OptionalDouble locationError(Peak peak, Diagnosis diagnosis) {
    if (!peak.likelihood().floats()) {
      return OptionalDouble.empty();
    }
    double step = 1e-6;
    double at = location(peak.likelihood(), peak.trial().point());
    double[] gradient = new double[peak.trial().point().length];
    Arrays.setAll(
        gradient,
        i ->
            Attempt.of(() -> (location(peak.likelihood(), peak.trial().moved(i, step)) - at) / step)
                .orElse(0.0));
    return OptionalDouble.of(diagnosis.standardError(new ArrayRealVector(gradient)));
  }

  private List<String> warnings(Peak peak, CharacteristicFunction law, OptionalDouble spike) {
    List<String> warnings = new ArrayList<>();
    if (!peak.converged()) {
      warnings.add("the search stopped while the likelihood was still rising slowly.");
    }
    spike.ifPresent(
        value ->
            warnings.add(
                "the likelihood grows further toward a spike on the "
                    + returns.count(value)
                    + " returns of exactly "
                    + Checks.text(value)
                    + "; the best fit without a spike is reported."));
    if (Attempt.of(() -> new StepDensity(law, sample.scale()).isUnbounded()).orElse(false)) {
      warnings.add(
          "the fitted density is unbounded at its peak; returns at the peak count with its mean height"
              + " over a millionth of their scale.");
    }
    if (law.strip().upper() - law.strip().lower() <= 1) {
      warnings.add(
          "the fitted tails are too heavy for a forward to exist under any Esscher measure, so the model cannot price.");
    }
    return warnings;
  }
}
