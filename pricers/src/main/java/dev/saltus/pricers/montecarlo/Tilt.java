package dev.saltus.pricers.montecarlo;

import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.Optional;

/**
 * An exponential tilt of each step of each factor, θ × shape. The shape leans on a step as much as
 * the payoff does: evenly for most contracts, and by the weight still to come for an average.
 */
final class Tilt {
  /** The levels to which a shape is rounded on each side of 0, since each needs its own table. */
  private static final int LEVELS = 4;

  private final double theta;
  private final double[][] shape;

  private Tilt(double theta, double[][] shape) {
    this.theta = theta;
    this.shape = shape;
  }

  static Tilt of(Valuation valuation, double theta) {
    return new Tilt(theta, theta == 0 ? new double[0][] : shape(valuation));
  }

  /** Returns the weights of the average that the payoff resembles, if it does. */
  static Optional<Weights> weights(Payoff payoff) {
    return payoff
        .trait(Average.class)
        .map(Average::weights)
        .or(() -> payoff.trait(GeometricAverage.class).map(GeometricAverage::weights));
  }

  private static double[][] shape(Valuation valuation) {
    Dynamics dynamics = valuation.dynamics().orElseThrow();
    Optional<Weights> weights = weights(valuation.payoff());
    double[][] shape = new double[dynamics.dates()][dynamics.factors().size()];
    for (int asset = 0; asset < dynamics.assets(); asset++) {
      double toCome = weights.isPresent() ? 0 : 1;
      for (int date = shape.length - 1; date >= 0; date--) {
        if (weights.isPresent()) {
          toCome += weights.get().on(asset, date) * valuation.market().spot(asset);
        }
        for (int factor = 0; factor < shape[date].length; factor++) {
          shape[date][factor] += toCome * dynamics.loading(asset, factor);
        }
      }
    }
    double largest =
        Arrays.stream(shape).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (double[] row : shape) {
      Arrays.setAll(row, f -> largest == 0 ? 0 : Math.rint(LEVELS * row[f] / largest) / LEVELS);
    }
    return shape;
  }

  boolean isNone() {
    return theta == 0;
  }

  /** Returns the Esscher parameter of one factor on the step that ends on a date. */
  double at(int date, int factor) {
    return theta == 0 ? 0 : theta * shape[date][factor] + 0.0;
  }

  /** Returns the multiples of this tilt that keep every factor inside its strip. */
  Strip multiples(Dynamics dynamics) {
    Strip strip = Strip.ALL;
    for (int date = 0; date < dynamics.dates(); date++) {
      for (int factor = 0; factor < dynamics.factors().size(); factor++) {
        strip = strip.intersect(dynamics.factors().get(factor).strip().scaled(at(date, factor)));
      }
    }
    return strip;
  }
}
