package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.StreamRequest;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Hands out risk-neutral paths in order, a batch at a time, from one stream of the source. */
final class PathStream {
  private final Settings settings;
  private final Simulation simulation;
  private final StreamRequest stream;

  PathStream(Workspace workspace) {
    this.settings = workspace.settings();
    this.simulation = workspace.simulation(workspace.valuation(), settings.tilt().orElse(0.0));
    this.stream = StreamRequest.of(workspace.request().seed(), 0, simulation.dimensions());
    Checks.require(
        !simulation.isWeighted(),
        "method",
        "a weighted sampler or a tilt",
        "draw from the risk-neutral law itself to write paths");
    Checks.require(!settings.antithetic(), "antithetic", true, "be false to write paths");
  }

  void run(long count, Consumer<Paths> consumer) {
    ObjIntConsumer<double[][]> mixing =
        settings.constructions().open()
            ? (uniforms, size) -> {}
            : new Mixer(simulation, settings.constructions().components().get(0).instance())
                .newWorker();
    PointStream points = settings.goal().source().instance().open(stream);
    PathBuffer buffer = new PathBuffer(simulation);
    int batch = simulation.batch();
    double[][] uniforms = new double[simulation.dimensions()][batch];
    for (long first = 0; first < count; first += batch) {
      int size = (int) Math.min(batch, count - first);
      points.fill(first, size, uniforms);
      mixing.accept(uniforms, size);
      buffer.load(simulation, uniforms, size, stream.key(~first), null);
      consumer.accept(buffer.paths());
    }
  }
}
