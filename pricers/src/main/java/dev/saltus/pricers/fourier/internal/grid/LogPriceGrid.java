package dev.saltus.pricers.fourier.internal.grid;

/**
 * Evenly spaced offsets across a {@link GridWindow}. A position is an index that need not be whole.
 */
public final class LogPriceGrid {
  /** The share of the highest frequency that is used; the rest is room for interpolation. */
  public static final double BAND = 0.7;

  /** The cells that one Gauss rule of 16 points integrates better than they can be interpolated. */
  public static final double CELLS_PER_RULE = 20;

  private final GridWindow window;
  private final int size;
  private final double spacing;
  private final double[] dampedCash;
  private final double[] dampedShare;

  /** Creates a grid whose size is a power of two. */
  public LogPriceGrid(GridWindow window, int size) {
    this.window = window;
    this.size = size;
    this.spacing = window.width() / size;
    this.dampedCash = new double[size];
    this.dampedShare = new double[size];
    for (int j = 0; j < size; j++) {
      dampedCash[j] = Math.exp(-window.tilt() * offset(j));
      dampedShare[j] = Math.exp((1 - window.tilt()) * offset(j));
    }
  }

  GridWindow window() {
    return window;
  }

  int size() {
    return size;
  }

  double spacing() {
    return spacing;
  }

  /** Returns how many frequencies a grid of some size uses. */
  public static int frequencies(int size) {
    return (int) (BAND * size / 2);
  }

  double frequency(int index) {
    return 2 * Math.PI * index / window.width();
  }

  double offset(double position) {
    return window.lower() + position * spacing;
  }

  double position(double offset) {
    return (offset - window.lower()) / spacing;
  }

  /** Returns the first index above a position, between 0 and the size. */
  int indexAbove(double position) {
    return (int) Math.max(0, Math.min(size, Math.floor(position) + 1));
  }

  /** Returns the factor exp(tilt × offset) by which a damped function is restored. */
  double gain(double offset) {
    return window.tilt() == 0 ? 1 : Math.exp(window.tilt() * offset);
  }

  /** Returns the function cash + shares × exp(offset), damped, at a node. */
  double damped(double cash, double shares, int index) {
    return cash * dampedCash[index] + shares * dampedShare[index];
  }

  /** Returns exp(offset) at a node. */
  double ratio(int index) {
    return dampedShare[index] / dampedCash[index];
  }
}
