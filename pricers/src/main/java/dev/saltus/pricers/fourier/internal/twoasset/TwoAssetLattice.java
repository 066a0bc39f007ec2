package dev.saltus.pricers.fourier.internal.twoasset;

import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where the nodes of a {@link TwoAssetTransform} lie: s is {@code inS} times, and t is {@code inT}
 * times, a point of damping + 2πi k / period for whole k.
 *
 * <p>Near expiry only the part of the exercise boundary beside today's prices matters, and there s
 * and t are in the ratio of B to C. Along that ray the damping can grow like the inverse of the
 * law's width, so the number of nodes hardly depends on the time that is left.
 *
 * <p>The trapezoid rule adds copies of the option, with log B moved by multiples of period / inS
 * and log C by multiples of period / inT. Each multiple damps or magnifies by exp(damping ×
 * period).
 */
record TwoAssetLattice(int inS, int inT, double damping, double period) {
  /** The larger of the two dampings that are tried, from the heaviest tails to a law of an hour. */
  private static final double LEAST_DAMPING = 0.01;

  private static final double MOST_DAMPING = 1e4;

  /** Between dampings tried; the period found is within about this factor of the best. */
  private static final double DAMPING_RATIO = 1.3;

  /** How far the integrand may rise above the option's size before rounding matters. */
  private static final double ALLOWED_RISE = 10;

  /** Of the integrand's size: about what rounding leaves of a sum of up to millions of terms. */
  private static final double ROUNDING = 1e-11;

  /** Copies fall by exp(−3) at least, so that all on one side are within 2.2 times the nearest. */
  private static final double LEAST_FALL = 3;

  private static final double ALL_OVER_NEAREST = 2.2;

  /** The shares by which dampings are moved in search of the best bound on the copies. */
  private static final double[] MOVES = {1, 0.5, 0.25, 0.125};

  /** The terms that depend on s + t grow in number with the multiples. */
  private static final int LARGEST_MULTIPLE = 64;

  /** A ratio below this is met to the nearest of so many parts. */
  private static final int PARTS = 4;

  /** The cutoffs that resolve the bend of the exercise boundary, and a law of width 1. */
  private static final double BOUNDARY_CUTOFF = 20;

  private static final double LAW_CUTOFF = 12;

  /** The copies on one side, by the signs with which they move log B and log C. */
  private enum Side {
    BOTH_UP(1, 1),
    BOTH_DOWN(-1, -1),
    B_UP(1, -1),
    C_UP(-1, 1);

    final int signB;
    final int signC;

    Side(int signB, int signC) {
      this.signB = signB;
      this.signC = signC;
    }

    /**
     * Returns how many periods away the nearest copy is; those on an axis count as alike in sign.
     */
    int nearest() {
      return signB == signC ? 1 : 2;
    }
  }

  /**
   * Returns the lattice that needs the fewest nodes, with copies worth at most {@code tailError}.
   */
  static TwoAssetLattice of(TwoAssetOption option, double tailError) {
    double allowed = Math.max(ALLOWED_RISE * Collections.max(option.means()), tailError / ROUNDING);
    double shareOfB = option.shareOfB();
    double cutoff = LAW_CUTOFF / option.width();
    TwoAssetLattice best = null;
    double fewest = Double.POSITIVE_INFINITY;
    for (TwoAssetLattice ray : rays(shareOfB)) {
      double range =
          Math.max(
              Math.max(cutoff * shareOfB, BOUNDARY_CUTOFF) / ray.inS,
              Math.max(cutoff * (1 - shareOfB), BOUNDARY_CUTOFF) / ray.inT);
      for (double larger = LEAST_DAMPING; larger < MOST_DAMPING; larger *= DAMPING_RATIO) {
        double damping = larger / Math.max(ray.inS, ray.inT);
        if (!(option.bound(ray.inS * damping, ray.inT * damping) <= allowed)) {
          break;
        }
        TwoAssetLattice lattice = ray.damped(damping, option, tailError);
        if (range * lattice.period < fewest) {
          fewest = range * lattice.period;
          best = lattice;
        }
      }
    }
    if (best == null) {
      throw tooHeavy();
    }
    return best;
  }

  static UnsupportedJob tooHeavy() {
    return new UnsupportedJob("the model's tails are too heavy for a double integral");
  }

  /** Returns multiples whose ratio goes from 1, which suits a wide law, to that of B and C. */
  private static List<TwoAssetLattice> rays(double shareOfB) {
    boolean largerB = shareOfB >= 0.5;
    double odds = shareOfB / (1 - shareOfB);
    double ratio = Math.min(largerB ? odds : 1 / odds, LARGEST_MULTIPLE);
    List<TwoAssetLattice> rays = new ArrayList<>();
    for (int multiple = 1; multiple <= ratio; multiple *= 2) {
      rays.add(ray(largerB, multiple, 1));
    }
    int smaller = ratio < PARTS ? PARTS : 1;
    rays.add(ray(largerB, (int) Math.round(ratio * smaller), smaller));
    return rays;
  }

  private static TwoAssetLattice ray(boolean largerB, int larger, int smaller) {
    return new TwoAssetLattice(largerB ? larger : smaller, largerB ? smaller : larger, 0, 0);
  }

  /** Returns the lattice on this ray with the shortest period for a damping; it may be infinite. */
  private TwoAssetLattice damped(double by, TwoAssetOption option, double tailError) {
    double needed = 0;
    for (Side side : Side.values()) {
      double least = Double.POSITIVE_INFINITY;
      for (double move : MOVES) {
        double excess = Side.values().length * undamped(option, by, side, move) / tailError;
        double fall = Math.max(Math.log(excess) / side.nearest(), LEAST_FALL) / move;
        least = fall < least ? fall : least;
      }
      needed = Math.max(needed, least);
    }
    return new TwoAssetLattice(inS, inT, by, needed / by);
  }

  /** Returns a bound on the value of all the copies. */
  double aliasing(TwoAssetOption option) {
    double total = 0;
    for (Side side : Side.values()) {
      double least = Double.POSITIVE_INFINITY;
      for (double move : MOVES) {
        double fall = move * damping * period;
        double bound = undamped(option, damping, side, move) * Math.exp(-side.nearest() * fall);
        // The period was found from the least fall, so its rounding must not rule that out.
        least = fall > LEAST_FALL * (1 - ROUNDING) && bound < least ? bound : least;
      }
      total += least;
    }
    return total;
  }

  /** Bounds a side's copies, but for their fall, by the moment with dampings moved to that side. */
  private double undamped(TwoAssetOption option, double by, Side side, double move) {
    return ALL_OVER_NEAREST
        * Math.abs(option.quantity())
        * option.bound(inS * by * (1 + side.signB * move), inT * by * (1 + side.signC * move));
  }

  /** Returns the distance between nodes, before the multiples. */
  double step() {
    return 2 * Math.PI / period;
  }
}
