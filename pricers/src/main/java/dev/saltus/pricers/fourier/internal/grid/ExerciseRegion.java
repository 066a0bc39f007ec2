package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayList;
import java.util.List;

/** Finds where exercise beats waiting, in any number of intervals with ends between the nodes. */
public final class ExerciseRegion {
  /** A gain below this share of the amplitude is rounding, which would only add breaks. */
  private static final double NOISE = 1e-15;

  /** Each gains more than a digit; see {@link #root}. */
  private static final int ROOT_STEPS = 8;

  private final ValueFunction waiting;
  private final int lastNode;
  private final double noise;
  private final List<LinearPiece> pieces = new ArrayList<>();
  private double covered;

  private ExerciseRegion(ValueFunction waiting) {
    this.waiting = waiting;
    this.lastNode = waiting.grid().size() - 1;
    this.noise = NOISE * waiting.grid().window().amplitude();
  }

  /** Returns the pieces of the greater of a payoff and a value of waiting that is at least 0. */
  public static List<LinearPiece> of(ValueFunction waiting, List<LinearPiece> payoff) {
    ExerciseRegion region = new ExerciseRegion(waiting);
    for (LinearPiece piece : payoff) {
      if (piece.constant() > 0 || piece.slope() > 0) {
        region.scan(piece);
      }
    }
    region.keepUpTo(LinearPiece.ENDLESS);
    region.settleZero(payoff.get(0).constant());
    return region.pieces;
  }

  /**
   * Makes the value at a price of 0 right, since a cash dividend can send the price there. The
   * lowest nodes do not show it: they are joined to the highest.
   */
  private void settleZero(double exercised) {
    LinearPiece first = pieces.get(0);
    double best = Math.max(exercised, waiting.atZero());
    double outside = waiting.price(-HalfLineWeights.REACH - 1);
    if (best != (first.keeps() ? waiting.atZero() : first.constant()) && outside < first.to()) {
      pieces.set(0, first.between(outside, first.to()));
      pieces.add(0, LinearPiece.linear(0, outside, best, 0));
    }
  }

  private void scan(LinearPiece piece) {
    double position = Math.max(waiting.position(piece.from()), 0);
    double end = Math.min(waiting.position(piece.to()), lastNode);
    if (position >= end) {
      return;
    }
    double from = position == 0 ? 0 : piece.from();
    double gain = waiting.shortfallBetween(piece, position) - noise;
    for (int node = (int) position + 1; position < end; node++) {
      double next = Math.min(node, end);
      double nextGain =
          (next == node ? waiting.shortfall(piece, node) : waiting.shortfallBetween(piece, next))
              - noise;
      if ((gain > 0) != (nextGain > 0)) {
        double level = waiting.price(root(piece, position, gain, next, nextGain));
        if (gain > 0) {
          exercise(piece, from, level);
        }
        from = level;
      }
      position = next;
      gain = nextGain;
    }
    if (gain > 0) {
      exercise(piece, from, end == lastNode ? LinearPiece.ENDLESS : piece.to());
    }
  }

  /**
   * False position suffices: the gain is nearly linear in a cell, and the price feels its square.
   */
  private double root(LinearPiece piece, double low, double lowGain, double high, double highGain) {
    double position = low;
    for (int i = 0; i < ROOT_STEPS; i++) {
      position = low + (high - low) * lowGain / (lowGain - highGain);
      double gain = waiting.shortfallBetween(piece, position) - noise;
      if ((gain > 0) == (lowGain > 0)) {
        low = position;
        lowGain = gain;
      } else {
        high = position;
        highGain = gain;
      }
    }
    return position;
  }

  private void exercise(LinearPiece piece, double from, double to) {
    keepUpTo(from);
    if (to > covered) {
      pieces.add(LinearPiece.linear(covered, to, piece.constant(), piece.slope()));
      covered = to;
    }
  }

  private void keepUpTo(double level) {
    if (level > covered) {
      pieces.add(LinearPiece.keep(covered, level));
      covered = level;
    }
  }
}
