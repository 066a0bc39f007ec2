package dev.saltus.samplers.source;

import dev.saltus.api.PricingException;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.StreamRequest;
import java.util.SplittableRandom;

/**
 * One scramble of the Sobol sequence, in Gray-code order and from its first point.
 *
 * <p>Point n is the digital shift, exclusive-or the direction numbers that the bits of n ^ (n / 2)
 * select. A linear scramble acts on those numbers and not on the points, and a run of 2^m points
 * needs only m of them, so they are scrambled when first used.
 */
final class SobolStream implements PointStream {
  private static final int GROUP_BITS = 3;
  private static final int GROUP = 1 << GROUP_BITS;

  private final StreamRequest request;
  private final int dimensions;
  private final long[][] plain;
  private final long[][] directions;
  private final PointStream padding;

  /** The coordinates of point number {@link #position}, each joined to {@link UniformCells#ONE}. */
  private final long[] point;

  private long position;
  private int readyBits;

  SobolStream(StreamRequest request, boolean linearMatrix) {
    this.request = request;
    this.dimensions = Math.min(request.dimensions(), DirectionNumbers.MAX_DIMENSIONS);
    this.plain = DirectionNumbers.upTo(dimensions);
    this.directions = plain.clone();
    this.readyBits = linearMatrix ? 0 : plain.length;
    this.padding = new PseudoRandomStream(request.key(-1), dimensions, request.dimensions());
    this.point = new long[dimensions];
    SplittableRandom shifts = new SplittableRandom(request.key());
    for (int d = 0; d < dimensions; d++) {
      point[d] = UniformCells.ONE | UniformCells.of(shifts.nextLong());
    }
  }

  @Override
  public void fill(long first, int count, double[][] out) {
    if (count == 0) {
      return;
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros((first + count - 1) | (GROUP - 1));
    if (bits > readyBits) {
      scrambleUpTo(bits);
    }
    moveTo(first);
    for (int d = 0; d < dimensions; d++) {
      fillCoordinate(d, count, out[d]);
    }
    padding.fill(first, count, out);
  }

  /** The run is aligned, so its point i differs from its first as point i does from point 0. */
  private void fillCoordinate(int d, int count, double[] out) {
    long first = directions[0][d];
    long second = directions[1][d];
    long third = directions[2][d];
    long bits = point[d];
    int i = 0;
    for (; i <= count - GROUP; i += GROUP) {
      if (i > 0) {
        bits ^= directions[Integer.numberOfTrailingZeros(i)][d];
      }
      long other = bits ^ third;
      out[i] = UniformCells.middle(bits);
      out[i + 1] = UniformCells.middle(bits ^ first);
      out[i + 2] = UniformCells.middle(bits ^ first ^ second);
      out[i + 3] = UniformCells.middle(bits ^ second);
      out[i + 4] = UniformCells.middle(other ^ second);
      out[i + 5] = UniformCells.middle(other ^ first ^ second);
      out[i + 6] = UniformCells.middle(other ^ first);
      out[i + 7] = UniformCells.middle(other);
      bits = other;
    }
    for (; i < count; i++) {
      if (i > 0) {
        bits ^= directions[Integer.numberOfTrailingZeros(i)][d];
      }
      out[i] = UniformCells.middle(bits);
    }
  }

  private void moveTo(long index) {
    long moved = index ^ position;
    for (long changed = moved ^ (moved >>> 1); changed != 0; changed &= changed - 1) {
      long[] direction = directions[Long.numberOfTrailingZeros(changed)];
      for (int d = 0; d < dimensions; d++) {
        point[d] ^= direction[d];
      }
    }
    position = index;
  }

  /**
   * Multiplies further direction numbers by each dimension's random lower triangular matrix. Number
   * j has j + 1 leading digits, so it meets that many columns; they are drawn again, not kept.
   */
  private void scrambleUpTo(int bits) {
    if (bits > plain.length) {
      throw new PricingException(
          "a Sobol replicate has at most 2^" + plain.length + " points; use more replicates");
    }
    for (int bit = readyBits; bit < bits; bit++) {
      directions[bit] = new long[dimensions];
    }
    long[] column = new long[dimensions];
    for (int digit = 0; digit < bits; digit++) {
      SplittableRandom random = new SplittableRandom(request.key(digit));
      for (int d = 0; d < dimensions; d++) {
        column[d] = UniformCells.of(random.nextLong() | Long.MIN_VALUE) >>> digit;
      }
      for (int bit = Math.max(digit, readyBits); bit < bits; bit++) {
        addColumn(column, plain[bit], UniformCells.DIGITS - 1 - digit, directions[bit]);
      }
    }
    readyBits = bits;
  }

  private static void addColumn(long[] column, long[] numbers, int place, long[] products) {
    for (int d = 0; d < column.length; d++) {
      products[d] ^= column[d] & -((numbers[d] >>> place) & 1);
    }
  }
}
