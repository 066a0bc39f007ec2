package dev.saltus.samplers.construction;

import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.numerics.table.FastNormal;

/** Mixes uniforms by an orthogonal map of their normal scores. */
abstract class OrthogonalMixing implements PathConstruction.Mixing {
  /** The work of a normal quantile and a normal cdf. */
  private static final double SCORE_COST = 1.2;

  /** Φ rounds to 1 beyond 8.3, so results keep as far from the ends as a source's points do. */
  private static final double MARGIN = 0x1p-53;

  private final int steps;
  private final double mapCost;

  /** Takes the number of steps, and the work of the map for each. */
  OrthogonalMixing(int steps, double mapCost) {
    this.steps = steps;
    this.mapCost = mapCost;
  }

  /** Maps {@code normals[k][i]}, by importance, to each step's increment over its deviation. */
  abstract void map(double[][] normals, int count);

  @Override
  public final void apply(double[][] uniforms, int count) {
    if (steps < 2) {
      return;
    }
    for (int k = 0; k < steps; k++) {
      FastNormal.quantiles(uniforms[k], uniforms[k], count);
    }
    map(uniforms, count);
    for (int k = 0; k < steps; k++) {
      toUniforms(uniforms[k], count);
    }
  }

  private static void toUniforms(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      double u = FastNormal.cdf(values[i]);
      values[i] = u < MARGIN ? MARGIN : u < 1 ? u : 1 - MARGIN;
    }
  }

  @Override
  public final double cost() {
    return steps < 2 ? 0 : steps * (SCORE_COST + mapCost);
  }
}
