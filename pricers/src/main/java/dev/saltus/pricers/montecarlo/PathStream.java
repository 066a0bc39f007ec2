package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.StreamRequest;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.path.DateMixer;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Hands out risk-neutral paths in order, a batch at a time, from one stream of the source. */
final class PathStream {
  private final MonteCarloSettings settings;
  private final Simulation simulation;
  private final StreamRequest stream;

  PathStream(PreparedJob job) {
    this.settings = job.settings();
    this.simulation = job.simulation(job.valuation(), settings.givenImportance());
    this.stream = StreamRequest.of(job.request().seed(), 0, simulation.dimensions());
    Checks.require(
        !simulation.isWeighted(),
        "method",
        "a weighted sampler, a tilt or importance sampling",
        "draw from the risk-neutral law itself to write paths");
    Checks.require(!settings.antithetic(), "antithetic", true, "be false to write paths");
  }

  void run(long count, Consumer<Paths> consumer) {
    ObjIntConsumer<double[][]> mixing =
        settings.constructions().open()
            ? (uniforms, size) -> {}
            : new DateMixer(simulation, settings.constructions().components().get(0).instance())
                .newWorker();
    PointStream points = settings.goal().source().instance().open(stream);
    PathBuffer buffer = new PathBuffer(simulation);
    int batch = simulation.batch();
    double[][] uniforms = new double[simulation.dimensions()][batch];
    for (long first = 0; first < count; first += batch) {
      int size = (int) Math.min(batch, count - first);
      points.fill(first, size, uniforms);
      mixing.accept(uniforms, size);
      buffer.load(uniforms, size, stream.key(~first));
      consumer.accept(simulation.drops().truePaths(buffer.paths()));
    }
  }
}
