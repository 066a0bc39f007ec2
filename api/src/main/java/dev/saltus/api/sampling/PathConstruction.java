package dev.saltus.api.sampling;

import dev.saltus.api.plugin.ExtensionPoint;

/**
 * Mixes the uniforms of one factor across dates so that the first coordinates decide most of the
 * path, while the results stay independent and uniform. Immutable.
 */
@ExtensionPoint("construction")
@FunctionalInterface
public interface PathConstruction {
  /** Leaves each uniform on its own date. */
  PathConstruction SEQUENTIAL =
      steps ->
          new Mixing() {
            @Override
            public void apply(double[][] uniforms, int count) {}

            @Override
            public double cost() {
              return 0;
            }
          };

  /** Returns the mixing for steps of these lengths, in years; it is shared between threads. */
  Mixing prepare(double[] steps);

  /** A construction on given dates. */
  interface Mixing {
    /**
     * Replaces {@code uniforms[k][i]}, coordinate k of path i in order of importance, by the
     * uniform that drives step k of that path, strictly inside (0, 1).
     */
    void apply(double[][] uniforms, int count);

    /** Returns the work for one path, where one step from a quantile table is 1; 0 if none. */
    double cost();
  }
}
