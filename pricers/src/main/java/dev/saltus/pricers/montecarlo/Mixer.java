package dev.saltus.pricers.montecarlo;

import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.sampling.PathConstruction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Applies a path construction to the first uniform of each step, factor by factor. Immutable. */
final class Mixer {
  /** The construction that leaves each uniform on its own date, which an open slot starts from. */
  static final Component<PathConstruction> SEQUENTIAL =
      new Component<>(steps -> new Unmixed(), Spec.of("sequential"));

  private static final class Unmixed implements PathConstruction.Mixing {
    @Override
    public void apply(double[][] uniforms, int count) {}

    @Override
    public double cost() {
      return 0;
    }
  }

  private final Simulation simulation;
  private final PathConstruction.Mixing mixing;
  private final int[] factors;

  Mixer(Simulation simulation, PathConstruction construction) {
    Dynamics dynamics = simulation.dynamics();
    this.simulation = simulation;
    this.mixing =
        construction.prepare(
            IntStream.range(0, dynamics.dates()).mapToDouble(dynamics::step).toArray());
    this.factors =
        IntStream.range(0, dynamics.factors().size())
            .filter(factor -> simulation.dimensions(factor) > 0)
            .toArray();
  }

  static boolean mixes(Component<PathConstruction> construction) {
    return construction.instance().prepare(new double[] {1, 1}).cost() > 0;
  }

  double cost() {
    return factors.length * mixing.cost();
  }

  /** Returns what mixes a batch of points in place, for one thread. */
  ObjIntConsumer<double[][]> newWorker() {
    double[][] byDate = new double[simulation.dynamics().dates()][];
    return (uniforms, count) -> {
      for (int factor : factors) {
        for (int date = 0; date < byDate.length; date++) {
          byDate[date] = uniforms[simulation.coordinate(date, factor)];
        }
        mixing.apply(byDate, count);
      }
    };
  }
}
