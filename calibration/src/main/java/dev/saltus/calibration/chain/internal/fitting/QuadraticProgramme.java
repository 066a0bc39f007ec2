package dev.saltus.calibration.chain.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The least of g·y + y·Hy/2 where some linear forms of y stay above their bounds, by the
 * predictor-corrector method of interior points. Each step factorises H plus a multiple of each
 * form's square, which keeps a band, and the count of steps hardly depends on how many bounds hold.
 */
final class QuadraticProgramme {
  /** About fifteen are usual. */
  private static final int MAX_STEPS = 60;

  /** A step goes this share of the way to the nearest bound. */
  private static final double STEP_SHARE = 0.995;

  /** The first slack, for forms whose values are of order 1 at most. */
  private static final double FIRST_SLACK = 0.05;

  /** The search ends when this is all that is left of the first point's misses. */
  private static final double LAST_MISS = 1e-9;

  /** A bound that is further away than this does not hold, whatever its multiplier does. */
  private static final double NEAR = 1e-4;

  private final EnvelopeMatrix curvature;
  private final double[] gradient;
  private final List<Bound> bounds;
  private final double[] point;
  private final double[] slacks;
  private final double[] multipliers;
  private final boolean[] holds;

  /** The rule form(y) ≥ least. */
  record Bound(LinearForm form, double least) {}

  /** A move of the point, the slacks and the multipliers. */
  private final class Move {
    final double[] ofPoint;
    final double[] ofSlacks = new double[slacks.length];
    final double[] ofMultipliers = new double[slacks.length];

    /** Newton's move toward given products of each slack and its multiplier. */
    Move(UnaryOperator<double[]> solver, double[] products) {
      double[] right = curvature.times(point);
      Arrays.setAll(right, i -> -right[i] - gradient[i]);
      for (int k = 0; k < slacks.length; k++) {
        Bound bound = bounds.get(k);
        ofSlacks[k] = bound.form.at(point) - bound.least - slacks[k];
        bound.form.addTo(right, (products[k] - multipliers[k] * ofSlacks[k]) / slacks[k]);
      }
      ofPoint = solver.apply(right);
      for (int k = 0; k < slacks.length; k++) {
        ofSlacks[k] += bounds.get(k).form.at(ofPoint);
        ofMultipliers[k] =
            (products[k] - multipliers[k] * ofSlacks[k]) / slacks[k] - multipliers[k];
      }
    }

    /** Returns the share of it, at most 1, that keeps slacks and multipliers above 0. */
    double length() {
      double fastest = STEP_SHARE;
      for (int k = 0; k < slacks.length; k++) {
        fastest =
            Math.max(
                fastest, -Math.min(ofSlacks[k] / slacks[k], ofMultipliers[k] / multipliers[k]));
      }
      return STEP_SHARE / fastest;
    }

    double gapAfter(double length) {
      double gap = 0;
      for (int k = 0; k < slacks.length; k++) {
        gap += (slacks[k] + length * ofSlacks[k]) * (multipliers[k] + length * ofMultipliers[k]);
      }
      return gap;
    }
  }

  /**
   * Solves a programme whose origin obeys the bounds.
   *
   * @param reach about the most that can be gained, above 0
   * @param tolerance the share of that which may be left
   */
  QuadraticProgramme(
      EnvelopeMatrix curvature,
      double[] gradient,
      List<Bound> bounds,
      double reach,
      double tolerance) {
    this.curvature = curvature;
    this.gradient = gradient;
    this.bounds = bounds;
    point = new double[gradient.length];
    slacks = bounds.stream().mapToDouble(bound -> FIRST_SLACK - bound.least).toArray();
    multipliers = Arrays.stream(slacks).map(slack -> reach / slack).toArray();
    holds = new boolean[slacks.length];
    double miss = 1;
    double gap = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && (miss > LAST_MISS || gap > tolerance * reach); step++) {
      Move move = nextMove();
      double length = move.length();
      gap = move.gapAfter(length);
      miss *= 1 - length;
      take(move, length);
    }
  }

  private Move nextMove() {
    EnvelopeMatrix stiffened = curvature.copy();
    for (int k = 0; k < slacks.length; k++) {
      bounds.get(k).form.addSquareTo(stiffened, multipliers[k] / slacks[k]);
    }
    UnaryOperator<double[]> solver = stiffened.factorise();
    double[] products = new double[slacks.length];
    Move predictor = new Move(solver, products);
    if (bounds.isEmpty()) {
      return predictor;
    }
    // Mehrotra's rule: the less the predictor gains, the nearer to the centre the corrector aims.
    double gap = predictor.gapAfter(0);
    double aim = Math.pow(predictor.gapAfter(predictor.length()) / gap, 3) * gap / slacks.length;
    Arrays.setAll(products, k -> aim - predictor.ofSlacks[k] * predictor.ofMultipliers[k]);
    return new Move(solver, products);
  }

  private void take(Move move, double length) {
    Arrays.setAll(point, i -> point[i] + length * move.ofPoint[i]);
    for (int k = 0; k < slacks.length; k++) {
      // Of a slack and its multiplier, the one that vanishes shrinks faster.
      boolean closing = move.ofSlacks[k] / slacks[k] < move.ofMultipliers[k] / multipliers[k];
      slacks[k] += length * move.ofSlacks[k];
      multipliers[k] += length * move.ofMultipliers[k];
      holds[k] = closing && slacks[k] < NEAR;
    }
  }

  double[] solution() {
    return point;
  }

  /** Returns whether the solution lies on a bound, which the method itself only approaches. */
  boolean isOn(int bound) {
    return holds[bound];
  }
}
