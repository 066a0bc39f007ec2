package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlTerm;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlVariateEstimator;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.WeightControl;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Holds a sample to the means that are known: those of the controls, of the weights and of the
 * prices.
 */
public final class KnownMeanCheck {
  /** In standard errors: far enough that a right mean never fails, skew and all. */
  static final double LIMIT = 8;

  /** The fewest streams whose means give an error to test by. */
  private static final int LEAST_STREAMS = 16;

  /**
   * A function's size, in which the tables' relative bias counts, is its mean and this many
   * deviations.
   */
  private static final double SIZE_DEVIATIONS = 10;

  /** The relative rounding error of a mean. */
  private static final double ROUNDING = 1e-12;

  /**
   * A mean that the sample contradicts.
   *
   * @param basket whose control it is; nothing if the paths themselves or their weights are at
   *     fault
   */
  public record WrongMean(Optional<Component<ControlBasket>> basket, String reason) {}

  private final PathIntegrand integrand;
  private final ControlVariateEstimator estimator;

  /** Creates the check of an integrand's means. */
  public KnownMeanCheck(PathIntegrand integrand) {
    this.integrand = integrand;
    this.estimator = integrand.estimators().get(0);
  }

  /** Checks the controls on the pilot, before a run is spent on them. */
  public Optional<WrongMean> onPilot(PilotRegression fit) {
    List<Tally> tallies = new ArrayList<>();
    for (ControlTerm term : fit.terms()) {
      double[][] columns = fit.pilot().columns(term.basket());
      term.kept().forEach(control -> tallies.add(fit.pilot().tally(columns[control])));
    }
    return controls(tallies::get, j -> independent(tallies.get(j)));
  }

  /**
   * Checks all means on a run. A few streams give too rough an error to test by, so then the points
   * count as independent.
   */
  public Optional<WrongMean> onRun(GrowingSample sample) {
    IntFunction<Tally> tally = j -> sample.pooled(integrand.controlOutput(j));
    return unit("the weights", integrand.weightOutput(), sample, 0)
        .or(
            () ->
                unit(
                    "the last price over its forward",
                    forwardIsNeedless() ? OptionalInt.empty() : integrand.forwardOutput(),
                    sample,
                    SamplingRun.TRUSTED_SUPPORT))
        .or(
            () ->
                controls(
                    tally,
                    j ->
                        sample.streams() >= LEAST_STREAMS
                            ? sample.varianceOfMean(integrand.controlOutput(j))
                            : independent(tally.apply(j))));
  }

  /**
   * A price with no variance may fall far short of its mean on right paths. That matters only to a
   * payoff that shares its tail.
   */
  private boolean forwardIsNeedless() {
    PayoffTreatment treatment = integrand.design().treatment();
    if (integrand.forwardOutput().isEmpty() || treatment.hasImportance()) {
      return false;
    }
    PayoffMoments moments = new PayoffMoments(estimator.payoff().simulation().valuation());
    return !moments.priceHasVariance() && moments.hasMoment(2, treatment);
  }

  private static double independent(Tally tally) {
    return tally.variance() / (double) tally.count();
  }

  /**
   * Checks an output whose mean is 1. Weights need no support: a sample that cannot show their mean
   * shows nothing.
   */
  private Optional<WrongMean> unit(
      String name, OptionalInt output, GrowingSample sample, double leastSupport) {
    return output.stream()
        .mapToObj(
            each -> {
              Tally tally = sample.pooled(each);
              return tally.support() >= leastSupport
                  ? contradiction(name, each, tally, independent(tally), Estimate.of(1, 0))
                  : Optional.<String>empty();
            })
        .flatMap(Optional::stream)
        .map(reason -> new WrongMean(Optional.empty(), reason))
        .findFirst();
  }

  private Optional<WrongMean> controls(
      IntFunction<Tally> tallies, IntToDoubleFunction varianceOfMean) {
    int next = 0;
    for (ControlTerm term : integrand.design().terms()) {
      for (int k = 0; k < term.kept().size(); k++, next++) {
        Tally tally = tallies.apply(next);
        Optional<String> reason =
            tally.support() < SamplingRun.TRUSTED_SUPPORT
                    || term.basket().equals(WeightControl.BASKET)
                ? Optional.empty()
                : contradiction(
                    estimator.names().get(next),
                    integrand.controlOutput(next),
                    tally,
                    varianceOfMean.applyAsDouble(next),
                    estimator.means().get(next));
        if (reason.isPresent()) {
          return Optional.of(new WrongMean(Optional.of(term.basket()), reason.get()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Paths whose bias has no bound contradict nothing but the weights of their points, and nor does
   * a gap that events too rare to be met explain.
   */
  private Optional<String> contradiction(
      String name, int output, Tally tally, double varianceOfMean, Estimate known) {
    Simulation simulation = estimator.payoff().simulation();
    double deviation = Math.sqrt(tally.variance());
    double size = Math.abs(tally.mean()) + SIZE_DEVIATIONS * deviation;
    PathGenerator generator = simulation.generator();
    boolean ofPointsAlone =
        integrand.weightOutput().equals(OptionalInt.of(output)) && !generator.isWeighted();
    double bias = ofPointsAlone ? 0 : generator.errorBound().orElse(Double.POSITIVE_INFINITY);
    double allowed =
        LIMIT * (Math.sqrt(varianceOfMean) + deviation / (double) tally.count())
            + known.halfWidth()
            + size * (ROUNDING + bias);
    double gap = Math.abs(tally.mean() - known.value());
    return gap > allowed && gap > allowed + LIMIT * integrand.missedMean(output, tally)
        ? Optional.of(
            "the sample mean of "
                + name
                + " is "
                + Checks.text(tally.mean())
                + ", far from its declared mean of "
                + Checks.text(known.value()))
        : Optional.empty();
  }
}
