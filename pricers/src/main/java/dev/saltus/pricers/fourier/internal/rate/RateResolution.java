package dev.saltus.pricers.fourier.internal.rate;

/**
 * How finely the rate is followed. All three counts rise with the level, so that a change between
 * levels shows the error of each.
 *
 * @param nodes on the axis
 * @param samples the frequencies in each octave at which a step's matrix is computed
 * @param squarings in a matrix exponential
 */
public record RateResolution(int nodes, int samples, int squarings) {
  /** Seconds for one complex multiply-add: in a small matrix, and along all frequencies. */
  private static final double MATRIX_COST = 1.5e-9;

  private static final double SWEEP_COST = 1.5e-9;

  /**
   * Returns that of a level, which errs about as much as the cells in price that go with it. A
   * diffusion with leverage makes the matrices oscillate in the rate, and so needs more nodes.
   */
  public static RateResolution of(RateAxis axis, int level) {
    int nodes = axis.ofExcess() ? 12 + 3 * level : 14 + 5 * level;
    return new RateResolution(nodes, 6 + level, 2 + (level + 1) / 2);
  }

  /** Returns about how many seconds it takes to make a {@link RateTransition}. */
  public double transitionCost(int frequencies) {
    double octaves = Math.log((double) frequencies / samples) / Math.log(2);
    double products = (samples + octaves * samples) * ComplexMatrix.productsInExp(squarings);
    return MATRIX_COST * products * nodes * nodes * nodes + samples / 2.0 * stepCost(frequencies);
  }

  /** Returns about how many seconds it takes to use one. */
  public double stepCost(int frequencies) {
    return SWEEP_COST * nodes * nodes * frequencies;
  }

  /** Returns the size of one. */
  public double transitionBytes(int frequencies) {
    return 2.0 * Double.BYTES * nodes * nodes * frequencies;
  }
}
