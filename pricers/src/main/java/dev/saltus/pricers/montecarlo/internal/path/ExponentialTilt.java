package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.model.Strip;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.Optional;

/**
 * Importance sampling by an Esscher transform of each step of each factor, θ × shape. The shape
 * leans on a step as much as the payoff does: evenly for most contracts, and by the weight still to
 * come for an average.
 *
 * <p>It draws from tables of the tilted laws, and does not move the uniforms: the tail that a tilt
 * seeks may lie beyond the last double below 1. Some paths keep their own law, which bounds every
 * weight: a tilt that leans the wrong way then costs time, and hides nothing.
 *
 * @param theta the parameter of the step that leans most
 */
public record ExponentialTilt(double theta) implements ImportanceSampler {
  /** The levels to which a shape is rounded on each side of 0, since each needs its own table. */
  private static final int LEVELS = 4;

  /** Beyond this share of a strip the tilted law is too wide to tabulate well. */
  private static final double NEAR_THE_END = 0.97;

  @Override
  public Optional<Proposal> prepare(ImportanceRequest request) {
    return request
        .valuation()
        .increments()
        .map(steps -> new TiltedSteps(steps, byStep(request.valuation())));
  }

  /** Returns the weights of the average that the payoff resembles, if it does. */
  public static Optional<Weights> weights(Payoff payoff) {
    return payoff
        .trait(Average.class)
        .map(Average::weights)
        .or(() -> payoff.trait(GeometricAverage.class).map(GeometricAverage::weights));
  }

  /** Returns the Esscher parameters by date and factor. */
  private double[][] byStep(Valuation valuation) {
    Increments increments = valuation.increments().orElseThrow();
    Optional<Weights> weights = weights(valuation.payoff());
    double[][] shape = new double[increments.dates()][increments.factors()];
    for (int asset = 0; asset < increments.assets(); asset++) {
      double toCome = weights.isPresent() ? 0 : 1;
      for (int date = shape.length - 1; date >= 0; date--) {
        if (weights.isPresent()) {
          toCome += weights.get().on(asset, date) * valuation.market().spot(asset);
        }
        for (int factor = 0; factor < shape[date].length; factor++) {
          shape[date][factor] += toCome * increments.loading(asset, factor);
        }
      }
    }
    double largest =
        Arrays.stream(shape).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (double[] row : shape) {
      Arrays.setAll(
          row,
          f -> largest == 0 ? 0 : theta * (Math.rint(LEVELS * row[f] / largest) / LEVELS) + 0.0);
    }
    return shape;
  }

  /** Returns the multiples of this tilt that keep every step inside its strip. */
  public Strip multiples(Valuation valuation) {
    Increments increments = valuation.increments().orElseThrow();
    double[][] tilts = byStep(valuation);
    Strip strip = Strip.ALL;
    for (int date = 0; date < increments.dates(); date++) {
      for (int factor = 0; factor < increments.factors(); factor++) {
        strip = strip.intersect(increments.law(date, factor).strip().scaled(tilts[date][factor]));
      }
    }
    return strip;
  }

  private static final class TiltedSteps implements Proposal {
    private final Increments prepared;
    private final double[][] tilts;

    TiltedSteps(Increments prepared, double[][] tilts) {
      this.prepared = prepared;
      this.tilts = tilts;
    }

    @Override
    public void move(double[][] uniforms, int count, double[] weights) {
      Arrays.fill(weights, 0, count, 1);
    }

    /** One more uniform says which law a path follows. */
    @Override
    public int extraDimensions() {
      return 1;
    }

    @Override
    public double cost() {
      return 0;
    }

    @Override
    public Optional<PathGenerator> generator(ImportanceRequest request) {
      Increments steps = request.valuation().increments().orElseThrow();
      double[][] inside = new double[tilts.length][steps.factors()];
      for (int date = 0; date < tilts.length; date++) {
        for (int factor = 0; factor < steps.factors(); factor++) {
          inside[date][factor] =
              within(
                  steps.law(date, factor).strip(),
                  prepared.law(date, factor).strip(),
                  tilts[date][factor]);
        }
      }
      return Optional.of(IndependentStepGenerator.tilted(request, inside));
    }

    /**
     * A Greek's step may draw a strip in to the tilt, which then shrinks with it. Any tilt gives
     * the same mean.
     */
    private static double within(Strip moved, Strip own, double theta) {
      double share = theta > 0 ? moved.upper() / own.upper() : moved.lower() / own.lower();
      return share < 1 && !moved.contains(theta / NEAR_THE_END) ? theta * share : theta;
    }
  }
}
