package dev.saltus.samplers.source;

/** Turns the number of one of 2^52 equal cells of the unit interval into its middle. */
final class UniformCells {
  /** The binary digits of a cell's number. */
  static final int DIGITS = 52;

  /** The bits of 1.0. With a cell's number in their mantissa they are 1 + its lower end. */
  static final long ONE = Double.doubleToRawLongBits(1);

  private static final double ONE_LESS_HALF_A_CELL = 1 - 0x1p-53;

  private UniformCells() {}

  /** Returns the cell that the leading bits of a random word choose. */
  static long of(long word) {
    return word >>> (Long.SIZE - DIGITS);
  }

  /** Returns, without rounding, the middle of the cell whose number is joined to {@link #ONE}. */
  static double middle(long oneAndCell) {
    return Double.longBitsToDouble(oneAndCell) - ONE_LESS_HALF_A_CELL;
  }
}
