package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.StreamRequest;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What every {@link RandomSource} must obey. */
public abstract class RandomSourceContract {
  private static final int DIMENSIONS = 6;
  private static final int POINTS = 4096;

  /** Creates the tests. */
  protected RandomSourceContract() {}

  /** Returns the source. */
  protected abstract RandomSource source();

  private PointStream open(long seed, long stream) {
    return source().open(StreamRequest.of(seed, stream, DIMENSIONS));
  }

  private static double[][] fill(PointStream stream, long first, int count) {
    double[][] out = new double[DIMENSIONS][count];
    stream.fill(first, count, out);
    return out;
  }

  /** The points of one stream fill the cube, near its start and far on. */
  @Test
  public final void aStreamIsUniform() {
    UniformityCheck.check("a stream", fill(open(0, 0), 0, POINTS));
    UniformityCheck.check("a stream far on", fill(open(0, -1), 1L << 31, POINTS));
  }

  /** Each single point is uniform over streams, and neighbouring streams are independent. */
  @Test
  public final void streamsAreIndependent() {
    double[][] rows = new double[2 * DIMENSIONS][POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int side = 0; side < 2; side++) {
        double[][] points = fill(open(1, 2L * i + side), 0, 4);
        for (int d = 0; d < DIMENSIONS; d++) {
          rows[side * DIMENSIONS + d][i] = points[d][i % 4];
        }
      }
    }
    UniformityCheck.check("two neighbouring streams", rows);
    assertThat(fill(open(7, 0), 0, 4)).as("another seed").isNotEqualTo(fill(open(8, 0), 0, 4));
  }

  /** A source that claims one replicate has independent points, since errors rest on that. */
  @Test
  public final void pointsAreIndependentUnlessReplicated() {
    assertThat(source().replicates()).as("the replicates").isPositive();
    if (source().replicates() == 1) {
      PointStream stream = open(2, 0);
      SampleStatistics means =
          SampleStatistics.of(
              2000, run -> SampleStatistics.of(fill(stream, 16L * run, 16)[0], 16).mean());
      assertThat(means.deviation())
          .as("the deviation of the mean of 16 points")
          .isCloseTo(Math.sqrt(1.0 / 12 / 16), withinPercentage(8));
    }
  }

  /** A run does not depend on the runs before it, and nothing past its count is written. */
  @Test
  public final void runsCanComeInAnyOrder() {
    PointStream used = open(3, 5);
    for (long first : new long[] {64, 0, 1L << 30, 128, 192, 64}) {
      double[][] out = new double[DIMENSIONS][64];
      used.fill(first, 43, out);
      double[][] fresh = fill(open(3, 5), first, 43);
      for (int d = 0; d < DIMENSIONS; d++) {
        assertThat(out[d]).as("the run from %d", first).isEqualTo(Arrays.copyOf(fresh[d], 64));
      }
    }
  }
}
