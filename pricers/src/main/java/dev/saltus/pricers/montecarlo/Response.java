package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.pricing.Valuation;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a variant averages on the paths of one simulation, before controls. Immutable. */
final class Response {
  /** The work for a path beyond its steps: the payoff, the discounting and the tallies. */
  private static final double OVERHEAD = 3;

  private final Simulation simulation;
  private final Smoothing.@Nullable Smoothed smoothed;
  private final @Nullable ExerciseRule exercise;
  private final @Nullable Parity parity;
  private final boolean weighted;

  private Response(Simulation simulation, Smoothing.@Nullable Smoothed smoothed, boolean parity) {
    Valuation valuation = simulation.valuation();
    this.simulation = simulation;
    this.smoothed = smoothed;
    this.exercise =
        valuation.payoff().exactForm().orElse(null) instanceof EarlyExercise early
            ? new ExerciseRule(simulation, early.profile())
            : null;
    this.parity = parity ? Parity.of(valuation).orElseThrow() : null;
    this.weighted = simulation.isWeighted();
  }

  /** Returns the response, or nothing if the variant's smoothing does not serve the simulation. */
  static Optional<Response> of(Simulation simulation, Variant variant) {
    if (!variant.isSmoothed()) {
      return Optional.of(new Response(simulation, null, variant.parity()));
    }
    if (simulation.isWeighted()) {
      return Optional.empty();
    }
    return variant
        .smoothing()
        .instance()
        .prepare(simulation)
        .map(smoothed -> new Response(simulation, smoothed, variant.parity()));
  }

  Simulation simulation() {
    return simulation;
  }

  boolean isWeighted() {
    return weighted;
  }

  boolean exercisesEarly() {
    return exercise != null;
  }

  double numericalError() {
    return smoothed == null ? 0 : smoothed.numericalError();
  }

  /** Returns the work for one path. A smoothing builds the plain paths only for controls. */
  double cost(boolean withControls) {
    double paths = smoothed == null || withControls ? simulation.cost() : 0;
    double rule = exercise == null ? 0 : simulation.dynamics().dates();
    return OVERHEAD + paths + rule + (smoothed == null ? 0 : smoothed.cost());
  }

  Worker newWorker() {
    if (smoothed != null) {
      return new Worker(smoothed.evaluator());
    }
    ExerciseRule rule = exercise;
    return new Worker(
        rule != null
            ? (block, out) -> rule.value(block.paths(), out)
            : (block, out) -> simulation.valuation().value(block.paths(), out));
  }

  /** Evaluates the response on one thread. */
  final class Worker {
    private final BiConsumer<SampleBlock, double[]> payoff;

    private Worker(BiConsumer<SampleBlock, double[]> payoff) {
      this.payoff = payoff;
    }

    /** Writes the response, and what gives the mean of the payoff itself and of its square. */
    void evaluate(PathBuffer buffer, double[] out, double[] plain, double[] squares) {
      payoff.accept(buffer, out);
      int count = buffer.count();
      System.arraycopy(out, 0, plain, 0, count);
      for (int i = 0; i < count; i++) {
        squares[i] = plain[i] * plain[i];
      }
      if (parity != null) {
        parity.subtract(buffer.paths(), out);
      }
      if (weighted) {
        buffer.weigh(out);
        buffer.weigh(plain);
        buffer.weigh(squares);
      }
    }
  }
}
