package dev.saltus.samplers.construction;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.PathConstruction;
import java.util.Arrays;

/**
 * Principal components: the first coordinates drive the leading eigenvectors of the covariance of
 * Brownian motion on the dates, and the others fill in what is orthogonal to those.
 *
 * <p>The eigenvectors come from subspace iteration, started from those of continuous time. The map
 * is a product of reflections, so it is orthogonal however far the iteration has come.
 */
final class PcaMixing extends OrthogonalMixing {
  /** These carry 97.5% of a path's variance, and all but 0.01% of its average's. */
  private static final int COMPONENTS = 8;

  /** The start is close already, and an unfinished iteration costs variance but never bias. */
  private static final int ITERATIONS = 12;

  private static final double REFLECTION_COST = 0.06;

  private final HouseholderProduct reflections;

  PcaMixing(double[] steps) {
    super(steps.length, REFLECTION_COST * Math.min(COMPONENTS, steps.length));
    double[] roots = Arrays.stream(steps).map(Math::sqrt).toArray();
    int components = (int) Math.min(COMPONENTS, Arrays.stream(steps).filter(s -> s > 0).count());
    double[][] vectors = new double[components][];
    Arrays.setAll(vectors, order -> cosine(steps, order));
    HouseholderProduct basis = new HouseholderProduct(vectors);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int order = 0; order < components; order++) {
        vectors[order] = timesCovariance(roots, basis.column(order));
      }
      basis = new HouseholderProduct(vectors);
    }
    reflections = basis;
  }

  private static double[] cosine(double[] steps, int order) {
    double[] vector = new double[steps.length];
    for (int k = 0; k < steps.length; k++) {
      double phase = Math.PI * (order + 0.5) * (k + 0.5) / (steps.length + 0.5);
      vector[k] = Math.sqrt(steps[k]) * Math.cos(phase);
    }
    return vector;
  }

  /** Returns CᵀC z, where C takes the steps' scores z to the path. */
  private static double[] timesCovariance(double[] roots, double[] scores) {
    double[] product = new double[roots.length];
    Arrays.setAll(product, k -> (k == 0 ? 0 : product[k - 1]) + roots[k] * scores[k]);
    double later = 0;
    for (int k = roots.length - 1; k >= 0; k--) {
      later += product[k];
      product[k] = roots[k] * later;
    }
    return product;
  }

  @Override
  void map(double[][] normals, int count) {
    reflections.apply(normals, count);
  }

  static final class ConstructionFactory extends Factory<PathConstruction> {
    ConstructionFactory() {
      super(PathConstruction.class, "pca", "The path's principal components first.");
    }

    @Override
    public PathConstruction create(Arguments arguments) {
      return PcaMixing::new;
    }
  }
}
