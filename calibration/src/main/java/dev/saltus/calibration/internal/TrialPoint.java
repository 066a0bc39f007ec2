package dev.saltus.calibration.internal;

import java.util.Comparator;

/** A point with its terms and its loss. Nobody changes its arrays. */
public final class TrialPoint {
  /** Puts the best first. */
  public static final Comparator<TrialPoint> BY_LOSS = Comparator.comparingDouble(TrialPoint::loss);

  private final double[] point;
  private final double[] terms;
  private final double loss;

  TrialPoint(double[] point, double[] terms, double loss) {
    this.point = point;
    this.terms = terms;
    this.loss = loss;
  }

  /** Returns the coordinates. */
  public double[] point() {
    return point;
  }

  /** Returns the residuals or the log-densities. */
  public double[] terms() {
    return terms;
  }

  /** Returns what the search lowers. */
  public double loss() {
    return loss;
  }

  /** Returns the point with one coordinate moved. */
  public double[] moved(int coordinate, double step) {
    double[] moved = point.clone();
    moved[coordinate] += step;
    return moved;
  }
}
