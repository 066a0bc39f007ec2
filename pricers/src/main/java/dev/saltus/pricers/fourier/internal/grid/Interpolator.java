package dev.saltus.pricers.fourier.internal.grid;

/** Lagrange interpolation on the twelve nearest nodes of a periodic grid, and its transpose. */
public final class Interpolator {
  private static final int POINTS = 12;
  private static final int BEHIND = POINTS / 2 - 1;
  private static final double[] NORMS = norms();

  private final double[] weights = new double[POINTS];

  private static double[] norms() {
    double[] norms = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double product = 1;
      for (int j = 0; j < POINTS; j++) {
        product *= j == i ? 1 : i - j;
      }
      norms[i] = 1 / product;
    }
    return norms;
  }

  /** Returns the value at a position, among values whose number is a power of two. */
  public double read(double[] values, double position) {
    int first = weigh(position);
    int mask = values.length - 1;
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += weights[i] * values[(first + i) & mask];
    }
    return sum;
  }

  /** Shares a mass at a position among the nodes, so that its first eleven moments are kept. */
  public void deposit(double[] masses, double position, double mass) {
    int first = weigh(position);
    int mask = masses.length - 1;
    for (int i = 0; i < POINTS; i++) {
      masses[(first + i) & mask] += weights[i] * mass;
    }
  }

  /** Sets the weights for a position, and returns the index of the first node. */
  private int weigh(double position) {
    double whole = Math.floor(position);
    double x = position - whole + BEHIND;
    double product = 1;
    for (int i = 0; i < POINTS; i++) {
      weights[i] = NORMS[i] * product;
      product *= x - i;
    }
    product = 1;
    for (int i = POINTS - 1; i >= 0; i--) {
      weights[i] *= product;
      product *= x - i;
    }
    return (int) (long) whole - BEHIND;
  }
}
