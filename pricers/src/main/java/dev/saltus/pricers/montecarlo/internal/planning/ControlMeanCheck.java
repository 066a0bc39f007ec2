package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlTerm;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlVariateEstimator;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Catches a control whose sample mean is far from the mean that its basket declares. */
public final class ControlMeanCheck {
  /** In standard errors: far enough that a right mean never fails, skew and all. */
  private static final double LIMIT = 8;

  /** The fewest streams whose means give an error to test by. */
  private static final int LEAST_STREAMS = 16;

  /**
   * A control's size, in which the tables' relative bias counts, is its mean and this many
   * deviations.
   */
  private static final double SIZE_DEVIATIONS = 10;

  /** The relative rounding error of a mean. */
  private static final double ROUNDING = 1e-12;

  public record Failure(Component<ControlBasket> basket, String reason) {}

  private ControlMeanCheck() {}

  public static Optional<Failure> onPilot(PilotRegression fit, PathIntegrand integrand) {
    List<Tally> tallies = new ArrayList<>();
    for (ControlTerm term : fit.terms()) {
      double[][] columns = fit.pilot().columns(term.basket());
      term.kept().forEach(control -> tallies.add(fit.pilot().tally(columns[control])));
    }
    return check(
        integrand, tallies::get, j -> tallies.get(j).variance() / (double) tallies.get(j).count());
  }

  /** A few streams give too rough an error to test by, so then the points count as independent. */
  public static Optional<Failure> onRun(GrowingSample sample, PathIntegrand integrand) {
    IntFunction<Tally> tally = j -> sample.pooled(integrand.controlOutput(j));
    return check(
        integrand,
        tally,
        j ->
            sample.streams() >= LEAST_STREAMS
                ? sample.varianceOfMean(integrand.controlOutput(j))
                : tally.apply(j).variance() / (double) sample.points());
  }

  private static Optional<Failure> check(
      PathIntegrand integrand, IntFunction<Tally> tallies, IntToDoubleFunction varianceOfMean) {
    ControlVariateEstimator estimator = integrand.estimators().get(0);
    Simulation simulation = estimator.payoff().simulation();
    OptionalDouble bias = simulation.bias();
    int next = 0;
    for (ControlTerm term : integrand.design().terms()) {
      for (int k = 0; k < term.kept().size() && bias.isPresent(); k++, next++) {
        Tally tally = tallies.apply(next);
        Estimate declared = estimator.means().get(next);
        double deviation = Math.sqrt(tally.variance());
        double size = Math.abs(tally.mean()) + SIZE_DEVIATIONS * deviation;
        double allowed =
            LIMIT * Math.sqrt(varianceOfMean.applyAsDouble(next))
                + declared.halfWidth()
                + LIMIT * deviation / (double) tally.count()
                + size * (ROUNDING + bias.getAsDouble() / simulation.valuation().scale());
        if (tally.support() >= SamplingRun.TRUSTED_SUPPORT
            && Math.abs(tally.mean() - declared.value()) > allowed) {
          return Optional.of(
              new Failure(
                  term.basket(),
                  "the sample mean of "
                      + estimator.names().get(next)
                      + " is "
                      + Checks.text(tally.mean())
                      + ", far from its declared mean of "
                      + Checks.text(declared.value())));
        }
      }
    }
    return Optional.empty();
  }
}
