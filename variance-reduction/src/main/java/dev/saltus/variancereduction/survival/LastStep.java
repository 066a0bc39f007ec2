package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a profile of the price after one more step, over the part of that step that ends
 * inside a corridor. The profile is linear between its strikes, so the mean takes the step's cdf
 * and the cdf of the step under the share measure, at each strike. Immutable.
 */
final class LastStep {
  private final QuantileTable plain;
  private final @Nullable QuantileTable share;
  private final double drift;
  private final double logGrowth;

  /** The log-prices between which the profile is constant + slope × price. */
  private final double[] edges;

  private final double[] constants;
  private final double[] slopes;

  LastStep(
      SimulationRequest request,
      StepLaw law,
      double drift,
      Profile profile,
      double lower,
      double upper) {

    double[] levels =
        DoubleStream.concat(
                DoubleStream.of(lower, upper),
                profile.legs().stream()
                    .mapToDouble(Profile.Leg::strike)
                    .filter(k -> k > lower && k < upper))
            .sorted()
            .distinct()
            .toArray();
    this.edges = Arrays.stream(levels).map(Math::log).toArray();
    this.constants = new double[levels.length - 1];
    this.slopes = new double[levels.length - 1];
    for (int piece = 0; piece < slopes.length; piece++) {
      constants[piece] = profile.constant();
      slopes[piece] = profile.slope();
      for (Profile.Leg leg : profile.legs()) {
        if ((leg.strike() <= levels[piece]) == (leg.type() == OptionType.CALL)) {
          double slope = leg.digital() ? 0 : leg.quantity() * leg.type().sign();
          constants[piece] += leg.digital() ? leg.quantity() : -slope * leg.strike();
          slopes[piece] += slope;
        }
      }
    }
    this.drift = drift;
    this.logGrowth = drift + law.logMgf(1);
    this.plain = request.tabulate(law);
    this.share =
        Arrays.stream(slopes).anyMatch(slope -> slope != 0)
            ? request.tabulate(law.tilted(1))
            : null;
  }

  /** Returns the mean from a log-price. */
  double mean(double logPrice) {
    double start = logPrice + drift;
    double mean = 0;
    for (int piece = 0; piece < slopes.length; piece++) {
      double from = edges[piece] - start;
      double to = edges[piece + 1] - start;
      if (constants[piece] != 0) {
        mean += constants[piece] * (plain.cdf(to) - plain.cdf(from));
      }
      if (slopes[piece] != 0 && share != null) {
        mean += slopes[piece] * Math.exp(logPrice + logGrowth) * (share.cdf(to) - share.cdf(from));
      }
    }
    return mean;
  }

  /** Returns the chance of ending inside the corridor, from a log-price. */
  double survival(double logPrice) {
    double start = logPrice + drift;
    return plain.cdf(edges[edges.length - 1] - start) - plain.cdf(edges[0] - start);
  }

  /** Returns the error of the tables, as a share of the amounts paid. */
  double errorBound() {
    return edges.length * (plain.errorBound() + (share == null ? 0 : share.errorBound()));
  }
}
