package dev.saltus.pricers.fourier.internal.grid;

import java.util.function.DoubleUnaryOperator;

/**
 * The room that cash dividends need at the low end of a {@link GridWindow}. The centre ignores
 * them. If without them a path keeps above a share y of the centre, with them it keeps above y − d,
 * where d is the sum of the drops as shares of the centre.
 *
 * <p>Where y − d may come near 0 no window is wide enough. The value is then taken to be linear
 * from a price of 0 up to a cut, which is as high as the chance of falling below it allows.
 *
 * @param below how far the window must reach below the centre
 * @param cut the offset under which the value after a drop is taken to be linear
 */
record DropRoom(double below, double cut) {
  /** Between the chances that are tried; each moves the cut by no more than its logarithm. */
  private static final double CHANCE_RATIO = 0.03;

  /**
   * Returns the least room.
   *
   * @param reach gives the distance below the centre that paths without drops pass with a chance
   * @param chance of leaving the window that is allowed
   * @param drops their sum d
   * @param tolerable the share of the centre up to which a value may be taken as linear on all
   *     paths
   * @param margin by which the start may move
   */
  static DropRoom of(
      DoubleUnaryOperator reach, double chance, double drops, double tolerable, double margin) {
    double plain = reach.applyAsDouble(chance);
    double cut = Math.min(tolerable, 1);
    for (double odds = CHANCE_RATIO; odds > chance; odds *= CHANCE_RATIO) {
      double least = Math.exp(-reach.applyAsDouble(odds) - margin) - drops;
      if (least < cut) {
        break;
      }
      cut = Math.max(cut, Math.min(least, tolerable / odds));
    }
    double least = Math.exp(-plain - margin) - drops;
    return least > cut * Math.exp(-plain)
        ? new DropRoom(-Math.log(least), Math.log(least))
        : new DropRoom(plain - Math.log(cut), Math.log(cut));
  }
}
