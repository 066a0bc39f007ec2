package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;

/** Tests that the rows of a sample are uniform and independent of each other. */
final class UniformityCheck {
  private UniformityCheck() {}

  /** Checks {@code rows[coordinate][point]}, whose points are at least as even as random ones. */
  static void check(String what, double[][] rows) {
    int size = rows[0].length;
    for (int d = 0; d < rows.length; d++) {
      double[] u = rows[d];
      String name = "coordinate " + d + " of " + what;
      checkInside(name, u);
      SampleStatistics.of(size, i -> u[i]).assertMean(name, 0.5, 0);
      SampleStatistics.of(size, i -> fold(u[i])).assertMean("the spread of " + name, 0, 0);
      SampleStatistics.of(size, i -> u[i] < 0.05 ? 1 : 0)
          .assertMean("the lower tail of " + name, 0.05, 0);
      SampleStatistics.of(size, i -> u[i] > 0.95 ? 1 : 0)
          .assertMean("the upper tail of " + name, 0.05, 0);
      for (int other = 0; other < d; other++) {
        double[] v = rows[other];
        String pair = "the product of coordinate " + other + " and " + name;
        SampleStatistics.of(size, i -> (u[i] - 0.5) * (v[i] - 0.5)).assertMean(pair, 0, 0);
        SampleStatistics.of(size, i -> fold(u[i]) * fold(v[i])).assertMean(pair + ", folded", 0, 0);
      }
    }
  }

  static void checkInside(String what, double[] uniforms) {
    assertThat(Arrays.stream(uniforms).filter(u -> !(u > 0 && u < 1)).toArray())
        .as("the values of %s that are not strictly inside (0, 1)", what)
        .isEmpty();
  }

  private static double fold(double u) {
    return Math.abs(u - 0.5) - 0.25;
  }
}
