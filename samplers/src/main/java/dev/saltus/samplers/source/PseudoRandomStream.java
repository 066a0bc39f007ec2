package dev.saltus.samplers.source;

import dev.saltus.api.sampling.PointStream;

/**
 * Fills the coordinates from {@code from} up to {@code to} with SplitMix64 numbers.
 *
 * <p>That generator hashes a counter, so any point can be reached at once; libraries keep the
 * counter private. Each coordinate starts at its own random place in the period of 2^64.
 */
record PseudoRandomStream(long key, int from, int to) implements PointStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  @Override
  public void fill(long first, int count, double[][] out) {
    for (int dimension = from; dimension < to; dimension++) {
      long origin = hash(key + dimension * GOLDEN_GAMMA);
      fillCoordinate(origin + first * GOLDEN_GAMMA, count, out[dimension]);
    }
  }

  private static void fillCoordinate(long start, int count, double[] out) {
    long counter = start;
    for (int i = 0; i < count; i++) {
      out[i] = UniformCells.middle(UniformCells.ONE | UniformCells.of(hash(counter)));
      counter += GOLDEN_GAMMA;
    }
  }

  private static long hash(long counter) {
    long bits = (counter ^ (counter >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
