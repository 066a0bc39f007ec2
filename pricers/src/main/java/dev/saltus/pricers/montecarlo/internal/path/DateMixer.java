package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.PathConstruction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Applies a path construction to each series of a generator's uniforms. Immutable. */
public final class DateMixer {
  /** The construction that leaves each uniform on its own date, which an open slot starts from. */
  public static final Component<PathConstruction> SEQUENTIAL =
      new Component<>(PathConstruction.SEQUENTIAL, Spec.of("sequential"));

  private final PathConstruction.Mixing mixing;
  private final int[][] series;
  private final int dates;

  /** Prepares the construction for a simulation's dates. */
  public DateMixer(Simulation simulation, PathConstruction construction) {
    Schedule schedule = simulation.valuation().schedule();
    this.dates = schedule.size();
    IntToDoubleFunction length =
        simulation
            .valuation()
            .increments()
            .<IntToDoubleFunction>map(steps -> steps::length)
            .orElse(schedule::step);
    this.mixing = construction.prepare(IntStream.range(0, dates).mapToDouble(length).toArray());
    this.series = simulation.generator().stepCoordinates();
  }

  /** Returns whether a construction changes anything. */
  public static boolean mixes(Component<PathConstruction> construction) {
    return construction.instance().prepare(new double[] {1, 1}).cost() > 0;
  }

  /** Returns the work for one point. */
  public double cost() {
    return series.length * mixing.cost();
  }

  /** Returns what mixes a batch of points in place, for one thread. */
  public ObjIntConsumer<double[][]> newWorker() {
    double[][] byDate = new double[dates][];
    return (uniforms, count) -> {
      for (int[] coordinates : series) {
        for (int date = 0; date < dates; date++) {
          byDate[date] = uniforms[coordinates[date]];
        }
        mixing.apply(byDate, count);
      }
    };
  }
}
