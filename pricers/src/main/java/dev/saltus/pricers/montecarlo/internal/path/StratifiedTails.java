package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import java.util.Optional;

/**
 * Reaches rare single steps, such as a crash, by design. The cube is cut in two strata: the body,
 * where no uniform lies within ε of an end, and the tails, where one does. A quarter of the points
 * go to the tails, far more than their chance, and crowd towards the ends there.
 *
 * <p>A tail point has one coordinate at the distance v = ε t⁴ from an end, with t uniform, and the
 * rest as they came. Its weight counts every coordinate that could have been the one. No weight
 * exceeds 4/3.
 */
public record StratifiedTails() implements ImportanceSampler {
  /** The sampler under its name in job files. */
  public static final Component<ImportanceSampler> COMPONENT =
      new Component<>(new StratifiedTails(), Spec.of("stratified-tails"));

  /** About the chance of the tails. A likelier event is met a hundred times by the smallest run. */
  private static final double TAIL_CHANCE = 1.0 / 32;

  /** The share of the points that go there: a power of two, which Sobol points meet exactly. */
  private static final double TAIL_SHARE = 0.25;

  /** The power of t. With it an event of chance 1e-9 on one date still gets a point in 500. */
  private static final int CROWDING = 4;

  /** The least distance from 1 that a double can have. */
  private static final double NEAREST = 0x1p-53;

  /** The work for one coordinate of a point, in table steps. */
  private static final double COORDINATE_COST = 0.3;

  @Override
  public Optional<Proposal> prepare(ImportanceRequest request) {
    int dimensions = request.generator().dimensions();
    return dimensions == 0
        ? Optional.empty()
        : Optional.of(new Strata(dimensions, TAIL_CHANCE / (2 * dimensions)));
  }

  private record Strata(int dimensions, double edge) implements Proposal {
    @Override
    public void move(double[][] uniforms, int count, double[] weights) {
      double[] choices = uniforms[dimensions];
      // Until they are written, the weights hold how far each point is drawn in from the ends.
      for (int i = 0; i < count; i++) {
        weights[i] = choices[i] < TAIL_SHARE ? 0 : edge;
      }
      for (int d = 0; d < dimensions; d++) {
        drawIn(uniforms[d], weights, count);
      }
      double inBody = Math.pow(1 - 2 * edge, dimensions) / (1 - TAIL_SHARE);
      for (int i = 0; i < count; i++) {
        weights[i] =
            choices[i] < TAIL_SHARE
                ? push(uniforms, i, (int) (choices[i] / TAIL_SHARE * dimensions))
                : inBody;
      }
    }

    private static void drawIn(double[] u, double[] margins, int count) {
      for (int i = 0; i < count; i++) {
        u[i] += margins[i] * (1 - 2 * u[i]);
      }
    }

    /** Pushes one coordinate of a point into its nearer tail, and returns the point's weight. */
    private double push(double[][] uniforms, int point, int pushed) {
      double u = uniforms[pushed][point];
      double t = 2 * Math.min(u, 1 - u);
      double distance = Math.max(edge * (t * t) * (t * t), NEAREST);
      uniforms[pushed][point] = u < 0.5 ? distance : 1 - distance;
      double densities = density(distance);
      for (int d = 0; d < dimensions; d++) {
        double other = Math.min(uniforms[d][point], 1 - uniforms[d][point]);
        densities += d != pushed && other < edge ? density(other) : 0;
      }
      return dimensions / (TAIL_SHARE * densities);
    }

    private double density(double distance) {
      double t = Math.sqrt(Math.sqrt(distance / edge));
      return t / (2 * CROWDING * distance);
    }

    @Override
    public int extraDimensions() {
      return 1;
    }

    @Override
    public double cost() {
      return 2 + COORDINATE_COST * dimensions;
    }
  }

  /** The importance sampler {@code stratified-tails}. */
  public static final class ImportanceFactory extends Factory<ImportanceSampler> {
    ImportanceFactory() {
      super(
          ImportanceSampler.class,
          COMPONENT.name(),
          "sends a quarter of the paths to rare single steps");
    }

    @Override
    public ImportanceSampler create(Arguments arguments) {
      return COMPONENT.instance();
    }
  }
}
