package dev.saltus.pricers.internal;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/**
 * A finite difference for one Greek, of second order in its step: central where the variable can
 * move both ways, and one-sided at the edge of its range.
 */
public final class Stencil {
  /** The largest step, as a share of {@link #length}, that the choice of side allows for. */
  public static final double WIDEST = 0.1;

  private final Sensitivity sensitivity;
  private final double length;
  private final int side;
  private final double step;

  private Stencil(Sensitivity sensitivity, double length, int side, double step) {
    this.sensitivity = sensitivity;
    this.length = length;
    this.side = side;
    this.step = step;
  }

  /**
   * Returns the stencil whose step is {@code share} of the length over which the price bends. The
   * share, also after {@link #times}, must not exceed {@link #WIDEST}.
   */
  public static Stencil of(Sensitivity sensitivity, Valuation valuation, double share) {
    double natural = naturalLength(sensitivity, valuation);
    for (double length = natural; length > natural / 200; length /= 2) {
      if (canMove(sensitivity, length / 2) && canMove(sensitivity, -length / 2)) {
        return new Stencil(sensitivity, length, 0, share * length);
      }
    }
    for (int side : new int[] {1, -1}) {
      if (canMove(sensitivity, side * natural / 2)) {
        return new Stencil(sensitivity, natural, side, share * natural);
      }
    }
    throw new PricingException(
        sensitivity.name() + " is not defined here: its variable cannot move either way");
  }

  /** Returns the same stencil with its step multiplied, for extrapolation or an error estimate. */
  public Stencil times(double factor) {
    return new Stencil(sensitivity, length, side, step * factor);
  }

  /**
   * Returns a stencil that moves to allowed valuations only, also at twice its step. It turns to
   * one side before it shortens the step, since a short step is noisy. Only a spot's is changed.
   */
  public Stencil within(Predicate<Valuation> allowed) {
    if (sensitivity.kind() != Sensitivity.Kind.SPOT) {
      return this;
    }
    for (double tried = step; tried > step / 1000; tried /= 2) {
      for (int towards : new int[] {side, 1, -1}) {
        Stencil candidate = new Stencil(sensitivity, length, towards, tried);
        if (Arrays.stream(candidate.times(2).shifts())
            .mapToObj(sensitivity::at)
            .allMatch(allowed)) {
          return candidate;
        }
      }
    }
    return this;
  }

  /** Returns the Greek. */
  public Sensitivity sensitivity() {
    return sensitivity;
  }

  /** Returns about how far the variable can move before the price's slope changes much. */
  public double length() {
    return length;
  }

  /** Returns whether the error is even in the step; a one-sided error has a cubic term too. */
  public boolean isCentral() {
    return side == 0;
  }

  /** Returns the moves of the variable at which prices are needed; one may be 0. */
  public double[] shifts() {
    double[] multiples;
    if (side == 0) {
      multiples = sensitivity.order() == 1 ? new double[] {-1, 1} : new double[] {-1, 0, 1};
    } else {
      multiples = sensitivity.order() == 1 ? new double[] {0, 1, 2} : new double[] {0, 1, 2, 3};
    }
    return Arrays.stream(multiples).map(multiple -> multiple * signedStep() + 0.0).toArray();
  }

  /** Returns the weight of the price at each of {@link #shifts}. */
  public double[] weights() {
    double[] weights;
    if (side == 0) {
      weights = sensitivity.order() == 1 ? new double[] {-0.5, 0.5} : new double[] {1, -2, 1};
    } else {
      weights =
          sensitivity.order() == 1 ? new double[] {-1.5, 2, -0.5} : new double[] {2, -5, 4, -1};
    }
    double divisor = Math.pow(signedStep(), sensitivity.order());
    return Arrays.stream(weights).map(weight -> weight / divisor).toArray();
  }

  /** Returns the difference of a function of the shift. */
  public double apply(DoubleUnaryOperator price) {
    double[] shifts = shifts();
    double[] weights = weights();
    double total = 0;
    for (int i = 0; i < shifts.length; i++) {
      total += weights[i] * price.applyAsDouble(shifts[i]);
    }
    return total;
  }

  private double signedStep() {
    return side < 0 ? -step : step;
  }

  private static boolean canMove(Sensitivity sensitivity, double shift) {
    try {
      sensitivity.at(shift);
      return true;
    } catch (InvalidInputException outOfRange) {
      return false;
    }
  }

  private static double naturalLength(Sensitivity sensitivity, Valuation valuation) {
    Schedule schedule = valuation.schedule();
    double size = Math.abs(sensitivity.level());
    return switch (sensitivity.kind()) {
      case SPOT -> size * width(valuation);
      case RATE -> width(valuation) / Math.max(schedule.maturity(), 1e-3);
      case TIME ->
          Arrays.stream(schedule.times())
              .filter(time -> time > 0)
              .findFirst()
              .orElse(schedule.maturity() > 0 ? schedule.maturity() : 1);
      case PARAMETER -> size > 1e-6 ? size : 0.01;
    };
  }

  private static double width(Valuation valuation) {
    return Math.min(Dispersion.of(valuation), 1);
  }
}
