package dev.saltus.pricers.internal.sampling;

/** The count, mean and second and third central moments of a sample, merged by Pébay's formulas. */
public final class Tally {
  /** How many numbers {@link #write} stores. */
  static final int SIZE = 6;

  /** The share of their mean by which rounding alone may set values apart. */
  private static final double ROUNDING = 1e-12;

  // "Next to no values" are fewer than five, and fewer than a sixteenth of a small sample.
  private static final double FEW = 5;
  private static final double FEW_SHARE = 16;

  private double count;
  private double mean;
  private double squares;
  private double cubes;
  private double distances;
  private double farthest;

  /** Adds the first {@code size} values. */
  public Tally add(double[] values, int size) {
    // Measuring from the first value keeps a constant sample's variance at exactly 0.
    double pivot = values[0];
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] - pivot;
    }
    double centre = pivot + sum / size;
    double second = 0;
    double third = 0;
    double first = 0;
    double far = farthest;
    for (int i = 0; i < size; i++) {
      double deviation = values[i] - centre;
      double distance = Math.abs(deviation);
      first += distance;
      far = distance > far ? distance : far;
      second += deviation * deviation;
      third += deviation * deviation * deviation;
    }
    merge(size, centre, second, third);
    distances += first;
    farthest = far;
    return this;
  }

  void add(Tally other) {
    merge(other.count, other.mean, other.squares, other.cubes);
    distances += other.distances;
    farthest = Math.max(farthest, other.farthest);
  }

  void read(double[] from, int offset) {
    merge(from[offset], from[offset + 1], from[offset + 2], from[offset + 3]);
    distances += from[offset + 4];
    farthest = Math.max(farthest, from[offset + 5]);
  }

  void write(double[] to, int offset) {
    to[offset] = count;
    to[offset + 1] = mean;
    to[offset + 2] = squares;
    to[offset + 3] = cubes;
    to[offset + 4] = distances;
    to[offset + 5] = farthest;
  }

  private void merge(double size, double centre, double second, double third) {
    if (size == 0) {
      return;
    }
    double total = count + size;
    double gap = centre - mean;
    double pairs = count * size / total;
    cubes +=
        third
            + gap * gap * gap * pairs * (count - size) / total
            + 3 * gap * (count * second - size * squares) / total;
    squares += second + gap * gap * pairs;
    mean += gap * (size / total);
    count = total;
  }

  /** Returns the number of values. */
  public long count() {
    return (long) count;
  }

  /** Returns their mean. */
  public double mean() {
    return mean;
  }

  /** Returns the largest distance of a value from the mean of its batch. */
  public double farthest() {
    return farthest;
  }

  /** Returns their sample variance. */
  public double variance() {
    return count > 1 ? squares / (count - 1) : 0;
  }

  /**
   * Returns on how many values the variance rests: the count over the squared skewness. For a rare
   * event that is about how often it was seen, and for a constant sample it is 0.
   */
  public double support() {
    if (squares == 0) {
      return 0;
    }
    double ratio = cubes / squares;
    return Math.min(count, squares / (ratio * ratio));
  }

  /**
   * Returns whether next to no values stand apart from the rest by more than rounding or the given
   * noise, so that the variance says nothing about what has not been seen. With d the distances
   * from the batches' means, (Σ|d|)² / 4Σd² counts such values.
   */
  public boolean isBlind(double noise) {
    double rounding = Math.max(noise, ROUNDING * Math.abs(mean));
    return variance() <= rounding * rounding
        || distances * distances < 4 * Math.min(FEW, count / FEW_SHARE) * squares;
  }
}
