package dev.saltus.inverters.internal.searchfree;

import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.inverters.internal.table.TableGoal;
import dev.saltus.numerics.contour.Approximation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Walks from the mean into each tail, and leaves knots that span all that a table needs. */
final class KnotPlacer {
  /** The share of the accuracy that the fit of the odds may use up; the cells need the rest. */
  private static final double ODDS_SHARE = 0.12;

  /** However rare a tail, its odds are held to this, so that the curve stays monotone. */
  private static final double COARSEST_ODDS = 1e-4;

  /** A tail is followed while it is this many times the inverter's error. */
  private static final double LEAST_SIGNAL = 40;

  /** The core of a singular axis is |s| below this. */
  static final double CORE = 1;

  /** Bounds the work; a tail that is left counts as unresolved. */
  private static final int MAX_STEPS = 600;

  /** The first knot and the core's edge, which a walk starts from, beat the accuracy by this. */
  private static final double ANCHOR_MARGIN = 100;

  /** A knot beats the tolerance of the fit by this, so that its noise is not taken for a miss. */
  private static final double KNOT_MARGIN = 12;

  /** Below this, one less a tail loses enough relative accuracy to be worth a second inversion. */
  private static final double SMALL_REST = 0.3;

  /** About the smallest difference from 1 that a double resolves. */
  private static final double LEAST_REST = 1e-15;

  /** No knot lies beyond this, which leaves room below overflow for arithmetic on x. */
  private static final double FARTHEST_X = 1e250;

  /** A step to a smaller tail has passed all that a table needs, or the support, and is halved. */
  private static final double LEAST_TAIL = 1e-24;

  /** The usual step in s. Longer ones take fewer inversions, and leave the fit more to split. */
  private static final double STEP = 1.5;

  /** The step in a far tail, where the odds are nearly a power of x. */
  private static final double FAR_STEP = 3;

  /** The step near a singular centre, where many powers of ten in x hold little of the law. */
  private static final double SINGULAR_STEP = 4.5;

  /** A tail is far from this many widths of the law on. */
  private static final double FAR_WIDTHS = 1e3;

  /**
   * A walk that leaves a singular centre takes short steps from this many widths on, before the
   * bulk.
   */
  private static final double NEAR_WIDTHS_OUTWARD = 1e-3;

  /** A walk towards that centre has the bulk behind it, and takes long steps within this many. */
  private static final double NEAR_WIDTHS_INWARD = 0.1;

  /** However little it weighs, a tail is followed until it is this rare. */
  private static final double LARGEST_TAIL_LEFT = 0x1p-30;

  /** The weighted tail that is left beats the accuracy by this, so it adds little to the error. */
  private static final double TAIL_MARGIN = 32;

  private final TableGoal goal;
  private final TailProbabilities tails;
  private final SinhAxis axis;
  private double unresolved;

  KnotPlacer(TableGoal goal, TailProbabilities tails, SinhAxis axis) {
    this.goal = goal;
    this.tails = tails;
    this.axis = axis;
  }

  /** Returns the knots in the order of x. */
  List<OddsKnot> knots() {
    double s = axis.s(goal.moments().centre());
    OddsKnot start =
        at(axis.singular() && Math.abs(s) < CORE ? CORE : s, goal.accuracy() / ANCHOR_MARGIN);
    List<OddsKnot> knots = walk(start, false);
    Collections.reverse(knots);
    knots.add(start);
    knots.addAll(walk(start, true));
    return knots;
  }

  /** Returns the probability beyond the knots, where the inverter could not follow a tail. */
  double unresolved() {
    return unresolved;
  }

  OddsKnot at(double s, double relative) {
    double x = axis.x(s);
    boolean upper = x >= goal.moments().centre();
    Approximation beyond = tails.beyond(x, upper, relative);
    double rest = 1 - beyond.value();
    if (rest < SMALL_REST && beyond.error() > relative * rest) {
      // The mean of a skewed law is far from its median, and the other tail is the small one.
      beyond = tails.beyond(x, upper, relative * Math.max(rest, LEAST_REST));
    }
    return OddsKnot.of(s, x, upper, beyond);
  }

  /** Returns the error allowed in the odds from one x to another, given the larger tail there. */
  double tolerance(double tail, double from, double to) {
    double weight = Math.min(1, tail * Math.max(goal.weight(from), goal.weight(to)));
    return Math.min(COARSEST_ODDS, ODDS_SHARE * goal.accuracy() / weight);
  }

  private List<OddsKnot> walk(OddsKnot start, boolean upper) {
    List<OddsKnot> knots = new ArrayList<>();
    double direction = upper ? 1 : -1;
    OddsKnot last = start;
    double barred = direction * Double.POSITIVE_INFINITY;
    for (int step = 0; !isFarEnough(last, upper); step++) {
      if (Double.isFinite(barred)
          && Math.abs(axis.x(barred) - last.x())
              <= SinhAxis.RESOLUTION * goal.accuracy() * goal.moments().width()) {
        break; // The support ends here.
      }
      if (step == MAX_STEPS || last.beyond(upper) < LEAST_SIGNAL * last.error()) {
        unresolved = Math.max(unresolved, last.beyond(upper) + last.error());
        break;
      }
      if (axis.singular() && last.s() == -direction * CORE) {
        last = crossCore(last, upper, knots);
        continue;
      }
      double s = Double.isFinite(barred) ? 0.5 * (last.s() + barred) : next(last, direction);
      double x = axis.x(s);
      double tail = Math.min(0.5, last.beyond(upper));
      OddsKnot knot =
          Math.abs(x) < FARTHEST_X ? at(s, tolerance(tail, last.x(), x) / KNOT_MARGIN) : null;
      if (knot == null || overshoots(knot, upper)) {
        barred = s;
      } else {
        knots.add(knot);
        last = knot;
      }
    }
    return knots;
  }

  private double next(OddsKnot last, double direction) {
    double inward = Math.abs(last.x() - axis.centre()) / goal.moments().width();
    boolean outward = last.s() * direction > 0;
    boolean slow = axis.singular() && inward < (outward ? NEAR_WIDTHS_OUTWARD : NEAR_WIDTHS_INWARD);
    double s =
        last.s() + direction * (slow ? SINGULAR_STEP : inward > FAR_WIDTHS ? FAR_STEP : STEP);
    return axis.singular() && !outward && s * direction > -CORE - 1 ? -direction * CORE : s;
  }

  private static boolean overshoots(OddsKnot knot, boolean upper) {
    return knot.beyond(upper) < 0.5 && (!knot.isReliable() || knot.tail() < LEAST_TAIL);
  }

  private boolean isFarEnough(OddsKnot knot, boolean upper) {
    double beyond = knot.beyond(upper);
    return beyond <= Math.scalb(1.0, -goal.deepestOctave())
        || (beyond <= LARGEST_TAIL_LEFT
            && beyond * goal.weight(knot.x()) <= goal.accuracy() / TAIL_MARGIN);
  }

  /** Adds the knots on both sides of the atom at 0 and at the core's far edge; returns the last. */
  private OddsKnot crossCore(OddsKnot near, boolean upper, List<OddsKnot> knots) {
    OddsKnot far = at(-near.s(), goal.accuracy() / ANCHOR_MARGIN);
    double atom = goal.law().atom();
    double most = near.beyond(upper);
    double least = far.beyond(upper);
    double spike = Math.max(0, most - least - atom);
    // Sharing the spike between the two sides decides only the sign of draws that are all but 0.
    double farShare = least == 0 || spike < goal.accuracy() ? 0 : farShare(upper, least, spike);
    knots.add(OddsKnot.of(0, 0, upper, Approximation.exact(least + farShare + atom)));
    knots.add(OddsKnot.of(0, 0, upper, Approximation.exact(least + farShare)));
    if (least > 0) {
      knots.add(far);
    }
    return knots.get(knots.size() - 1);
  }

  private double farShare(boolean upper, double least, double spike) {
    double beyondZero = tails.beyond(0, upper, goal.accuracy()).value();
    return Math.max(0, Math.min(spike, beyondZero - (upper ? 0 : goal.law().atom()) - least));
  }
}
