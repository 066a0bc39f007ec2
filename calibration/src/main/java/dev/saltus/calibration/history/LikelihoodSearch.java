package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.FitDiagnostics;
import dev.saltus.calibration.internal.LocalQuadratic;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.calibration.internal.TrialPoint;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;

/** Fits one family to one series, and says what the user should know of the result. */
final class LikelihoodSearch {
  /** The share of zeros from which they are worth a word. */
  private static final double MANY_ZEROS = 0.01;

  /**
   * A fitted variance that is this many times the sample's comes from tails that no return shows.
   */
  private static final double FAR_VARIANCE = 2;

  private final SearchSpace space;
  private final Returns returns;
  private final SortedReturns sample;
  private final String name;

  LikelihoodSearch(ModelFamily family, Returns returns) {
    this.space = SearchSpace.of(family);
    this.returns = returns;
    this.sample = new SortedReturns(returns);
    this.name = family.name();
    if (!space.mayGive(LevyModel.class)) {
      throw new InvalidInputException(
          "model",
          name
              + " cannot be fitted to returns, as its steps are not independent; calibrate it to option quotes");
    }
  }

  ReturnFit run() {
    try {
      LikelihoodMaximiser maximiser = new LikelihoodMaximiser(space, sample);
      if (maximiser.spike().isEmpty()) {
        return report(maximiser.best().orElseThrow(), zeros());
      }
      double value = maximiser.spike().getAsDouble();
      String spike =
          name
              + ": the likelihood grows toward a spike on the "
              + returns.count(value)
              + " returns of exactly "
              + Checks.text(value);
      if (maximiser.best().isPresent()) {
        return report(
            maximiser.best().get(),
            Optional.of(Message.of(spike + "; the best fit without a spike is reported.")));
      }
      LocalMaximum without =
          new LikelihoodMaximiser(space, new SortedReturns(returns.without(value)))
              .best()
              .orElseThrow(
                  () -> new PricingException("it collapses into a spike on repeated returns"));
      return report(
          without,
          Optional.of(
              Message.of(
                  spike
                      + ", so the parameters are fitted to the others; the log-likelihood still counts all.")));
    } catch (PricingException e) {
      throw new PricingException(
          name + " cannot be fitted to " + returns.name() + ": " + e.getMessage(), e);
    }
  }

  private Optional<Message> zeros() {
    int zeros = returns.count(0);
    return zeros > 1 && zeros >= MANY_ZEROS * returns.size()
        ? Optional.of(
            Message.of(
                zeros
                    + " of the "
                    + returns.size()
                    + " returns of "
                    + returns.name()
                    + " are exactly 0, which sharpens the fitted peak; if they are holidays, give ",
                Hint.WITHOUT_ZEROS,
                "."))
        : Optional.empty();
  }

  private ReturnFit report(LocalMaximum peak, Optional<Message> onRepeats) {
    TrialPoint optimum = peak.trial();
    Objective fine = peak.likelihood().fine();
    FitDiagnostics diagnostics =
        new FitDiagnostics(space, fine, optimum, () -> LocalQuadratic.exact(fine, optimum), 1);
    List<ParameterEstimate> estimates = new ArrayList<>(diagnostics.estimates());
    Spec model = space.spec(optimum.point());
    if (!space.isLocationFixed()) {
      double location = location(peak.likelihood(), optimum.point());
      model = model.with(space.locationKey(), location);
      estimates.removeIf(estimate -> estimate.name().equals(space.locationKey()));
      estimates.add(
          new ParameterEstimate(
              space.locationKey(),
              location,
              locationError(peak, diagnostics),
              ParameterEstimate.Status.FITTED));
    }
    StepDensity density = new StepDensity(peak.law(), peak.likelihood().scale());
    double shift = peak.shift();
    double logLikelihood =
        IntStream.range(0, sample.size())
            .mapToDouble(rank -> density.log(sample.value(rank) - shift))
            .sum();
    if (!Double.isFinite(logLikelihood)) {
      throw new PricingException("the fitted law gives some return no finite density");
    }
    List<Message> warnings = new ArrayList<>(onRepeats.stream().toList());
    warnings.addAll(FitDiagnostics.warnings(name, estimates));
    warnings(peak, density).forEach(warning -> warnings.add(Message.of(name + ": " + warning)));
    return new ReturnFit(
        model.with("horizon", returns.horizon()),
        returns,
        logLikelihood,
        estimates,
        FittedLaw.of(peak.law(), shift, sample),
        new Warnings(warnings));
  }

  private double location(Likelihood likelihood, double[] point) {
    CharacteristicFunction law = likelihood.law(point);
    return (likelihood.shift(law, point) - law.shift()) / space.locationSlope();
  }

  private OptionalDouble locationError(LocalMaximum peak, FitDiagnostics diagnostics) {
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
    return OptionalDouble.of(diagnostics.standardError(new ArrayRealVector(gradient)));
  }

  private List<String> warnings(LocalMaximum peak, StepDensity density) {
    List<String> warnings = new ArrayList<>();
    if (!peak.converged()) {
      warnings.add("the search stopped while the likelihood was still rising slowly.");
    }
    if (Attempt.of(density::isUnbounded).orElse(false)) {
      warnings.add(
          "the fitted density is unbounded at its peak, which flatters the likelihood; returns at the peak"
              + " count with its mean height over a millionth of their scale.");
    }
    CharacteristicFunction law = peak.law();
    if (law.strip().upper() - law.strip().lower() <= 1) {
      warnings.add(
          "the fitted tails are too heavy for any Esscher measure to give a forward, so the model cannot price.");
    }
    double ratio =
        Moments.of(law).cumulants().map(Cumulants::variance).orElse(0.0)
            / StatUtils.populationVariance(returns.values());
    if (ratio > FAR_VARIANCE) {
      warnings.add(
          "the fitted variance is "
              + Checks.rounded(ratio)
              + " times that of the returns, from tails beyond them; option prices will reflect it.");
    }
    return warnings;
  }
}
