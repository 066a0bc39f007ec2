package dev.saltus.pricers.internal;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * Derivatives of a scheme's price, by differences at fixed resolution. Steps h and 2h are
 * extrapolated to the fourth order, or the third if they are one-sided, and the same from 2h and 4h
 * shows the error of differencing. The error of the scheme itself comes from repeating the
 * difference at the last levels.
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
  private static final double THREE_DIGITS = 1e-3;

  /** One with fewer than two is worth all the levels that there is time for. */
  private static final double POOR = 1e-2;

  /** Digits are counted from at least this share of a Greek's natural size, since it may be 0. */
  private static final double LEAST_SIZE = 1e-2;

  /** A truncated tail grows by a factor e over no less than this share of the natural length. */
  private static final double TAIL_LENGTH = 0.1;

  /** A Greek changes by up to this many times its natural size over the stencil's length. */
  private static final double STEEPEST = 4;

  /** How many of a scheme's finest levels are too dear to solve again for each move. */
  private static final int DEAR_LEVELS = 2;

  /** A shrink multiplies inherited error by this, so it pays only beyond this ratio. */
  private static final double DOMINANCE = 4;

  /** An error like the step to the power 0.1 is 14 times its change when the step doubles. */
  private static final double SINGULAR_MARGIN = 10;

  private record Move(Sensitivity.Kind kind, String variable, double shift, int level) {}

  /**
   * A Greek from one step.
   *
   * @param inherited the scheme's error in it
   * @param noise the part of that which a longer step would lower
   */
  private record Extrapolation(double value, double differencing, double inherited, double noise) {
    double error() {
      return differencing + inherited;
    }
  }

  private final BiFunction<Valuation, Integer, SchemeValue> scheme;
  private final int priceLevel;
  private final IntSupplier levels;
  private final Valuation valuation;
  private final Map<Move, SchemeValue> readings = new HashMap<>();
  private final Map<Move, Valuation> moved = new HashMap<>();
  private final Map<String, Double> tailLengths = new HashMap<>();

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

  /** Adds a Greek to a result, with the warnings that it calls for. */
  public void report(Sensitivity sensitivity, Result.Builder result) {
    report(sensitivity, 0, result);
  }

  /** Does the same for a Greek that may jump at an exercise boundary, which no difference shows. */
  public void report(Sensitivity sensitivity, double doubt, Result.Builder result) {
    Stencil stencil = Stencil.of(sensitivity, valuation, FIRST_SHARE);
    Estimate found = refined(stencil);
    Estimate greek = Estimate.of(found.value(), found.halfWidth() + doubt);
    result.greek(sensitivity.name(), greek).warnings(stencil.warnings(greek));
    if (doubt > Stencil.WARNING_SHARE * found.halfWidth()) {
      result.warnings(
          List.of(
              "The spot is beside the exercise boundary, where "
                  + sensitivity.name()
                  + " jumps; its error covers both sides."));
    }
  }

  /** Returns a Greek, from more levels than the price took if that leaves it vague. */
  private Estimate refined(Stencil stencil) {
    int first = level(stencil.sensitivity());
    Extrapolation best = at(stencil, first);
    for (int level = first + 1; isWorthwhile(level, level == first + 1, stencil, best); level++) {
      Extrapolation finer = at(stencil, level);
      if (finer.error() < best.error() || Math.abs(finer.value - best.value) > best.error()) {
        best = finer;
      }
      if (finer.error() < DOMINANCE * finer.differencing) {
        break;
      }
    }
    return Estimate.of(best.value, best.error());
  }

  private boolean isWorthwhile(int level, boolean next, Stencil stencil, Extrapolation best) {
    if (level >= levels.getAsInt()) {
      return false;
    }
    if (level <= affordableLevel()) {
      return exceeds(best, next ? THREE_DIGITS : POOR, stencil);
    }
    if (stencil.sensitivity().kind() == Sensitivity.Kind.SPOT) {
      return exceeds(best, POOR, stencil);
    }
    return level == affordableLevel() + 1 && exceeds(best, Stencil.WARNING_SHARE, stencil);
  }

  private static boolean exceeds(Extrapolation attempt, double share, Stencil stencil) {
    return attempt.error() > share * Math.abs(attempt.value)
        && attempt.error() > share * LEAST_SIZE * stencil.naturalSize(0);
  }

  /** Shrinks the step while differencing is the larger error, or lengthens it while noise is. */
  private Extrapolation at(Stencil first, int level) {
    Stencil stencil = first;
    Extrapolation best = attempt(stencil, level);
    for (int i = 0; i < MOST_SHRINKS; i++) {
      if (best.differencing
          <= Math.max(DOMINANCE * best.inherited, GOOD_ENOUGH * Math.abs(best.value))) {
        break;
      }
      stencil = stencil.times(SHRINKAGE);
      Extrapolation next = attempt(stencil, level);
      if (next.error() >= best.error() && Math.abs(next.value - best.value) <= best.error()) {
        break;
      }
      best = next;
    }
    if (2 * best.noise > best.error() && exceeds(best, THREE_DIGITS, first)) {
      // An attempt goes out to four steps, and the widest step may only be doubled.
      Extrapolation wide = attempt(first.widest().times(0.5), level);
      if (wide.error() < best.error() && Math.abs(wide.value - best.value) <= best.error()) {
        return wide;
      }
    }
    return best;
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

  private Extrapolation attempt(Stencil stencil, int level) {
    Convergence greek = convergence(level, each -> extrapolated(stencil, each));
    double value = greek.last().value();
    double differencing = change(stencil, level) * (stencil.isSingular() ? SINGULAR_MARGIN : 1);
    double inherited = greek.error();
    double start = Math.abs(stencil.shifts()[0]);
    if (!stencil.isCentral() && start > 0) {
      differencing += STEEPEST * stencil.naturalSize(value) * start / stencil.length();
    }
    if (stencil.sensitivity().order() == 1) {
      Stencil bend = stencil.second();
      if (stencil.isCentral()) {
        // At a kink every central difference gives the mean slope; only the second one shows it.
        differencing += change(bend, level) * start;
      }
      if (greek.last().rough()) {
        inherited = Math.max(inherited, hiddenSlope(bend, level));
      }
    }
    return new Extrapolation(
        value, 2 * differencing, inherited, greek.last().floor() + greek.last().unresolved());
  }

  /**
   * Returns the error in a slope that levels can agree on. While a grid blurs a peak of the law
   * with a kink, every level gives the mean of the two slopes. The price and its second derivative
   * do change then, and the error of a slope is about the geometric mean of theirs.
   */
  private double hiddenSlope(Stencil bend, int level) {
    return Math.sqrt(
        convergence(level, each -> reading(bend.sensitivity(), 0, each)).gridError()
            * convergence(level, each -> difference(bend, each)).gridError());
  }

  private static Convergence convergence(int level, IntFunction<SchemeValue> quantity) {
    Convergence convergence = new Convergence();
    for (int each = Math.max(0, level + 1 - Convergence.SPAN); each <= level; each++) {
      convergence.add(quantity.apply(each));
    }
    return convergence;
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
    double gain = 0;
    for (int i = 0; i < shifts.length; i++) {
      total = total.plus(weights[i], reading(sensitivity, shifts[i], level));
      gain += Math.abs(weights[i]);
    }
    if (total.smoothFloor() == 0) {
      return total;
    }
    double length =
        tailLengths.computeIfAbsent(
            sensitivity.name(), unused -> TAIL_LENGTH * stencil.naturalLength());
    return total.withSmoothFloorTimes(Math.min(1, Math.pow(length, -sensitivity.order()) / gain));
  }

  private SchemeValue reading(Sensitivity sensitivity, double shift, int level) {
    return readings.computeIfAbsent(
        new Move(sensitivity.kind(), sensitivity.variable(), shift, level),
        move -> scheme.apply(shift == 0 ? valuation : moved(sensitivity, shift), level));
  }

  /** All levels get one object for a move, by which a scheme can share work between them. */
  private Valuation moved(Sensitivity sensitivity, double shift) {
    return moved.computeIfAbsent(
        new Move(sensitivity.kind(), sensitivity.variable(), shift, 0),
        move -> sensitivity.at(shift));
  }
}
