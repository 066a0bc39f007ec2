package dev.saltus.api.sampling;

import java.util.SplittableRandom;

/** Which stream of points is wanted. */
public final class StreamRequest {
  private final long key;
  private final int dimensions;

  private StreamRequest(long key, int dimensions) {
    this.key = key;
    this.dimensions = dimensions;
  }

  /** Returns the request for stream number {@code stream}, of any sign, of a job's seed. */
  public static StreamRequest of(long seed, long stream, int dimensions) {
    return new StreamRequest(mix(seed, stream), dimensions);
  }

  /** Returns 64 well-mixed bits that stand for the seed and the stream. */
  public long key() {
    return key;
  }

  /** Returns a well-mixed seed for one numbered part of this stream, such as a block. */
  public long key(long part) {
    return mix(key, part);
  }

  /** Returns the number of coordinates of a point. */
  public int dimensions() {
    return dimensions;
  }

  private static long mix(long seed, long part) {
    long mixed = new SplittableRandom(seed).nextLong();
    return new SplittableRandom(mixed ^ new SplittableRandom(~part).nextLong()).nextLong();
  }
}
