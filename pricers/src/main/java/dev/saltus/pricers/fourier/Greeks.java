package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Stencil;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Derivatives of a scheme's price, by differences at fixed resolution. Steps h and 2h are
 * extrapolated to the fourth order, and the same from 2h and 4h shows the error of differencing.
 * The error of the scheme itself comes from repeating the difference at the last levels.
 */
final class Greeks {
  private static final double FIRST_SHARE = 0.008;
  private static final double SHRINKAGE = 0.25;
  private static final int MOST_SHRINKS = 4;
  private static final double GOOD_ENOUGH = 1e-7;
  private static final double VAGUE = 1e-3;

  /** How many of a scheme's finest levels are too dear to solve again for each move. */
  private static final int DEAR_LEVELS = 2;

  private record Move(Sensitivity.Kind kind, String variable, double shift, int level) {}

  private record Attempt(double value, double differencing, double inherited) {
    double error() {
      return differencing + inherited;
    }
  }

  private final Refinement refined;
  private final Valuation valuation;
  private final BooleanSupplier outOfTime;
  private final Map<Move, Reading> readings = new HashMap<>();

  Greeks(Refinement refined, Valuation valuation, BooleanSupplier outOfTime) {
    this.refined = refined;
    this.valuation = valuation;
    this.outOfTime = outOfTime;
  }

  /** Returns a Greek, from one more level than the price took if that leaves it vague. */
  Estimate of(Sensitivity sensitivity) {
    int level = level(sensitivity);
    Estimate greek = at(sensitivity, level);
    boolean vague = greek.halfWidth() > VAGUE * Math.abs(greek.value());
    if (vague && level < affordableLevel()) {
      Estimate finer = at(sensitivity, level + 1);
      return finer.halfWidth() < greek.halfWidth() ? finer : greek;
    }
    return greek;
  }

  /** Shrinks the step for as long as differencing is the larger error. */
  private Estimate at(Sensitivity sensitivity, int level) {
    Stencil stencil = Stencil.of(sensitivity, valuation, FIRST_SHARE);
    Stencil bend = Stencil.of(sensitivity.second(sensitivity.name()), valuation, FIRST_SHARE);
    Attempt best = attempt(stencil, bend, level);
    for (int i = 0; i < MOST_SHRINKS; i++) {
      if (best.differencing <= Math.max(4 * best.inherited, GOOD_ENOUGH * Math.abs(best.value))) {
        break;
      }
      stencil = stencil.times(SHRINKAGE);
      bend = bend.times(SHRINKAGE);
      Attempt next = attempt(stencil, bend, level);
      if (next.error() >= best.error() && Math.abs(next.value - best.value) <= best.error()) {
        break;
      }
      best = next;
    }
    return Estimate.of(best.value, best.error());
  }

  /** A move of the spot reads the solutions that the price left; any other needs its own. */
  private int level(Sensitivity sensitivity) {
    if (sensitivity.kind() == Sensitivity.Kind.SPOT) {
      return refined.level();
    }
    return Math.min(refined.level(), Math.max(affordableLevel(), Convergence.SPAN - 1));
  }

  private int affordableLevel() {
    return outOfTime.getAsBoolean() ? 0 : refined.scheme().levels() - 1 - DEAR_LEVELS;
  }

  private Attempt attempt(Stencil stencil, Stencil bend, int level) {
    Convergence convergence = new Convergence();
    for (int each = Math.max(0, level + 1 - Convergence.SPAN); each <= level; each++) {
      convergence.add(extrapolated(stencil, each));
    }
    double differencing = change(stencil, level);
    if (stencil.sensitivity().order() == 1 && stencil.isCentral()) {
      // At a kink every central difference gives the mean slope; only the second one shows it.
      differencing += change(bend, level) * Math.abs(stencil.shifts()[0]);
    }
    return new Attempt(convergence.last().value(), 2 * differencing, convergence.error());
  }

  private double change(Stencil stencil, int level) {
    return Math.abs(
        extrapolated(stencil, level).value() - extrapolated(stencil.times(2), level).value());
  }

  private Reading extrapolated(Stencil stencil, int level) {
    return Reading.ZERO
        .plus(4.0 / 3, difference(stencil, level))
        .plus(-1.0 / 3, difference(stencil.times(2), level));
  }

  private Reading difference(Stencil stencil, int level) {
    Sensitivity sensitivity = stencil.sensitivity();
    double[] shifts = stencil.shifts();
    double[] weights = stencil.weights();
    Reading total = Reading.ZERO;
    for (int i = 0; i < shifts.length; i++) {
      Reading reading =
          readings.computeIfAbsent(
              new Move(sensitivity.kind(), sensitivity.variable(), shifts[i], level),
              move ->
                  refined
                      .scheme()
                      .value(move.shift == 0 ? valuation : sensitivity.at(move.shift), level));
      total = total.plus(weights[i], reading);
    }
    return total;
  }
}
