package dev.saltus.api.sampling;

/** One stream of points, with random access by blocks. It belongs to one thread. */
@FunctionalInterface
public interface PointStream {
  /**
   * Writes coordinate d of point {@code first + i} to {@code out[d][i]}, strictly inside (0, 1).
   * The result depends on the stream and {@code first} alone, not on earlier calls.
   *
   * @param first a multiple of a power of two that is at least {@code count}
   */
  void fill(long first, int count, double[][] out);
}
