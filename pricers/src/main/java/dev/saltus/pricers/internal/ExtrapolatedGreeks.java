package dev.saltus.pricers.internal;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;

/**
 * Derivatives of a scheme's price, by differences at fixed resolution. Steps h and 2h are
 * extrapolated to the fourth order, and the same from 2h and 4h shows the error of differencing.
 * The error of the scheme itself comes from repeating the difference at the last levels.
 */
public final class ExtrapolatedGreeks {

  /** The first step, over the length on which the price bends; its fourth power is 4e-9. */
  private static final double FIRST_SHARE = 0.008;

  /** Each shrink gains 256 in a fourth-order error, and a few get clear of a near break. */
  private static final double SHRINKAGE = 0.25;

  private static final int MOST_SHRINKS = 4;

  /** A relative error of differencing that is not worth six more prices to lower. */
  private static final double GOOD_ENOUGH = 1e-7;

  /** A Greek with fewer than three sure digits is worth one more level. */
  private static final double VAGUE = 1e-3;

  /** How many of a scheme's finest levels are too dear to solve again for each move. */
  private static final int DEAR_LEVELS = 2;

  /** A shrink multiplies inherited error by this, so it pays only beyond this ratio. */
  private static final double DOMINANCE = 4;

  private record Move(Sensitivity.Kind kind, String variable, double shift, int level) {}

  private record Attempt(double value, double differencing, double inherited) {
    double error() {
      return differencing + inherited;
    }
  }

  private final BiFunction<Valuation, Integer, SchemeValue> scheme;
  private final int priceLevel;
  private final IntSupplier levels;
  private final Valuation valuation;
  private final Map<Move, SchemeValue> readings = new HashMap<>();

  /**
   * Prepares to difference a scheme around a valuation.
   *
   * @param scheme gives the value of a valuation at a level
   * @param priceLevel the level at which the price was taken
   * @param levels how many the scheme has, or 0 once time has run out
   */
  public ExtrapolatedGreeks(
      BiFunction<Valuation, Integer, SchemeValue> scheme,
      int priceLevel,
      IntSupplier levels,
      Valuation valuation) {
    this.scheme = scheme;
    this.priceLevel = priceLevel;
    this.levels = levels;
    this.valuation = valuation;
  }

  /** Returns a Greek, from one more level than the price took if that leaves it vague. */
  public Estimate of(Sensitivity sensitivity) {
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
    Stencil bend = stencil.second();
    Attempt best = attempt(stencil, bend, level);
    for (int i = 0; i < MOST_SHRINKS; i++) {
      if (best.differencing
          <= Math.max(DOMINANCE * best.inherited, GOOD_ENOUGH * Math.abs(best.value))) {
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
      return priceLevel;
    }
    return Math.min(priceLevel, Math.max(affordableLevel(), Convergence.SPAN - 1));
  }

  private int affordableLevel() {
    return levels.getAsInt() - 1 - DEAR_LEVELS;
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

  private SchemeValue extrapolated(Stencil stencil, int level) {
    return SchemeValue.ZERO
        .plus(4.0 / 3, difference(stencil, level))
        .plus(-1.0 / 3, difference(stencil.times(2), level));
  }

  private SchemeValue difference(Stencil stencil, int level) {
    Sensitivity sensitivity = stencil.sensitivity();
    double[] shifts = stencil.shifts();
    double[] weights = stencil.weights();
    SchemeValue total = SchemeValue.ZERO;
    for (int i = 0; i < shifts.length; i++) {
      SchemeValue reading =
          readings.computeIfAbsent(
              new Move(sensitivity.kind(), sensitivity.variable(), shifts[i], level),
              move ->
                  scheme.apply(move.shift == 0 ? valuation : sensitivity.at(move.shift), level));
      total = total.plus(weights[i], reading);
    }
    return total;
  }
}
