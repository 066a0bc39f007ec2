package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.sampling.PathConstruction;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What every {@link PathConstruction} must obey: independent uniforms go in and come out. */
public abstract class PathConstructionContract {
  private static final List<double[]> STEPS =
      List.of(
          new double[] {1},
          new double[] {0, 0.5},
          new double[] {0.25, 0.25, 0.25, 0.25},
          new double[] {0, 0.01, 0.4, 0.004, 0.1, 0.1, 2});

  /** Creates the tests. */
  protected PathConstructionContract() {}

  /** Returns the construction. */
  protected abstract PathConstruction construction();

  private static double[][] uniforms(int steps, int count) {
    double[][] uniforms = new double[steps][];
    Arrays.setAll(uniforms, k -> new SplittableRandom(k).doubles(count).toArray());
    return uniforms;
  }

  /** The steps keep their joint law, on even, uneven and empty steps. */
  @Test
  public final void uniformsStayIndependent() {
    for (double[] steps : STEPS) {
      double[][] uniforms = uniforms(steps.length, 16_384);
      PathConstruction.Mixing mixing = construction().prepare(steps);
      mixing.apply(uniforms, 16_384);
      UniformityCheck.check("the steps " + Arrays.toString(steps), uniforms);
      assertThat(mixing.cost()).as("the cost").isFinite().isNotNegative();
    }
  }

  /** The outermost points of a source stay strictly inside (0, 1). */
  @Test
  public final void cornersStayInside() {
    for (double[] steps : STEPS) {
      double[][] uniforms = new double[steps.length][];
      Arrays.setAll(uniforms, k -> new double[] {0x1p-53, 1 - 0x1p-53, 0.5});
      construction().prepare(steps).apply(uniforms, 3);
      for (double[] row : uniforms) {
        UniformityCheck.checkInside("a mixed corner", row);
      }
    }
  }

  /** A path does not depend on the size of its block. */
  @Test
  public final void pathsDoNotMix() {
    for (double[] steps : STEPS) {
      PathConstruction.Mixing mixing = construction().prepare(steps);
      double[][] many = uniforms(steps.length, 64);
      double[][] few = uniforms(steps.length, 64);
      mixing.apply(few, 5);
      mixing.apply(many, 64);
      for (int k = 0; k < steps.length; k++) {
        assertThat(many[k]).startsWith(Arrays.copyOf(few[k], 5));
      }
    }
  }
}
