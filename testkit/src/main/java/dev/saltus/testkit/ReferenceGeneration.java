package dev.saltus.testkit;

import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.path.PathDraws;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Stands in for the engine to a path generator or an importance sampler, with the kit's own tables.
 */
final class ReferenceGeneration implements ImportanceRequest {
  /** The bias of the kit's tables, at most, as a share of a contract's scale. */
  static final double BIAS = 1e-4;

  private static final QuantileTable NORMAL =
      new SeriesTable(ReferenceCases.diffusion(1).logReturn(1));

  private final Valuation valuation;

  ReferenceGeneration(Valuation valuation) {
    this.valuation = valuation;
  }

  /** Returns independent points, by coordinate. */
  static double[][] points(int dimensions, int count) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[dimensions][];
    Arrays.setAll(points, d -> random.doubles(count, Double.MIN_NORMAL, 1).toArray());
    return points;
  }

  @Override
  public Valuation valuation() {
    return valuation;
  }

  @Override
  public double accuracy() {
    return BIAS / Math.max(1, valuation.schedule().size());
  }

  @Override
  public StepSampler sampler(StepLaw law, double lowestMoment, double highestMoment) {
    return new TableSampler(ReferenceSimulation.tableOf(law));
  }

  @Override
  public PathGenerator generator() {
    if (valuation.increments().isEmpty() && valuation.model() instanceof PathModel model) {
      return model.paths(this);
    }
    Increments steps = valuation.increments().orElseThrow();
    int dimensions = steps.dates() * steps.factors();
    return PathGenerator.exact(
        dimensions,
        draws -> {
          double[][] points =
              IntStream.range(0, dimensions).mapToObj(draws::uniforms).toArray(double[][]::new);
          Paths paths = ReferenceSimulation.of(valuation).build(draws.count(), points, 0);
          for (int asset = 0; asset < steps.assets(); asset++) {
            for (int date = 0; date < steps.dates(); date++) {
              System.arraycopy(
                  paths.prices(asset, date), 0, draws.prices(asset, date), 0, draws.count());
              System.arraycopy(
                  paths.logReturns(asset, date),
                  0,
                  draws.logReturns(asset, date),
                  0,
                  draws.count());
            }
          }
        });
  }

  /** Runs a generator on the first points. */
  Generated run(PathGenerator generator, double[][] points, int count) {
    Generated generated = new Generated(points, count);
    generator.generate(generated);
    if (!generator.isWeighted()) {
      Arrays.fill(generated.weights, 1);
    }
    return generated;
  }

  /** A block of paths, which starts as NaN so that what a generator leaves out is found. */
  final class Generated implements PathDraws {
    private final double[][] points;
    private final int count;
    private final double[] weights;
    private final ArrayPaths paths;
    private final SplittableRandom random = new SplittableRandom(1);

    private Generated(double[][] points, int count) {
      this.points = points;
      this.count = count;
      this.weights = ArrayPaths.padded(count);
      double[][][] unwritten =
          new double[valuation.model().assets()][valuation.schedule().size()][];
      Arrays.stream(unwritten).forEach(byDate -> Arrays.fill(byDate, weights));
      this.paths = new ArrayPaths(valuation.market(), count, unwritten);
    }

    /** Returns the contract's discounted payment on each path. */
    double[] values() {
      return paths.values(valuation.payoff(), valuation.schedule());
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public double[] uniforms(int coordinate) {
      return points[coordinate];
    }

    @Override
    public void normals(int coordinate, double[] out) {
      NORMAL.quantiles(points[coordinate], out, new double[count], count);
    }

    @Override
    public Draws step(int firstCoordinate) {
      return new SeededDraws(
          Arrays.copyOfRange(points, firstCoordinate, points.length), count, random);
    }

    @Override
    public double[] scratch(int slot) {
      return paths.scratch(slot);
    }

    @Override
    public void write(int asset, int date, double[] logOverForward) {
      double growth = valuation.market().logGrowth(asset, valuation.schedule().time(date));
      for (int i = 0; i < count; i++) {
        logReturns(asset, date)[i] = growth + logOverForward[i];
        prices(asset, date)[i] = paths.spot(asset) * Math.exp(growth + logOverForward[i]);
      }
    }

    @Override
    public double[] prices(int asset, int date) {
      return paths.prices(asset, date);
    }

    @Override
    public double[] logReturns(int asset, int date) {
      return paths.logReturns(asset, date);
    }

    @Override
    public double[] weights() {
      return weights;
    }
  }
}
