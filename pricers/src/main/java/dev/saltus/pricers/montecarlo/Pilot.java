package dev.saltus.pricers.montecarlo;

import dev.saltus.api.PricingException;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.sampling.StreamRequest;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.Tally;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A small sample of independent paths of one variant, on which controls are regressed. Its numbers
 * depend on the seed and its size alone, whichever baskets are tried and in whatever order, so a
 * job that names the baskets which {@code auto} chose gets the same coefficients.
 */
final class Pilot {
  /** A stream that no run and no trial uses. */
  private static final long STREAM = Long.MIN_VALUE;

  private final Workspace workspace;
  private final Response response;
  private final Simulation simulation;
  private final PathBuffer buffer;
  private final int size;
  private final double[] values;
  private final double secondMoment;
  private final Map<Component<ControlBasket>, double[][]> columns = new HashMap<>();
  private final Map<List<double[]>, Double> covariances = new HashMap<>();
  private final Map<double[], Tally> tallies = new IdentityHashMap<>();

  Pilot(Workspace workspace, Response response, int size) {
    this.workspace = workspace;
    this.response = response;
    this.simulation = response.simulation();
    this.buffer = new PathBuffer(simulation);
    this.size = size;
    Response.Evaluator evaluator = response.newEvaluator();
    double[][] sampled =
        sample(2, 0, "the contract", out -> evaluator.evaluate(buffer, out[0], out[1]));
    this.values = sampled[0];
    this.secondMoment = tally(sampled[1]).mean();
  }

  /** Returns a uniform strictly inside (0, 1) whose mirror image is exact. */
  static double uniform(SplittableRandom random) {
    return ((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  private double[][] sample(int outputs, int extras, String name, Consumer<double[][]> function) {
    int batch = simulation.batch();
    int own = simulation.dimensions();
    Integrand.Evaluator evaluator =
        (points, count, key, out) -> {
          buffer.load(simulation, points, count, key, null);

          function.accept(out);
        };
    if (workspace.settings().antithetic()) {
      evaluator = new Antithetic(evaluator, outputs, batch);
    }
    StreamRequest stream = StreamRequest.of(workspace.request().seed(), STREAM, own);
    SplittableRandom forPaths = new SplittableRandom(stream.key());

    double[][] uniforms = new double[own + extras][batch];
    double[][] out = new double[outputs][batch];
    double[][] sampled = new double[outputs][size];
    for (int first = 0; first < size; first += batch) {
      SplittableRandom forExtras = new SplittableRandom(stream.key(~first));
      for (int d = 0; d < uniforms.length; d++) {
        fill(uniforms[d], d < own ? forPaths : forExtras);
      }
      evaluator.evaluate(uniforms, batch, stream.key(first), out);
      for (int output = 0; output < outputs; output++) {
        System.arraycopy(out[output], 0, sampled[output], first, batch);
      }
    }
    for (double[] column : sampled) {
      if (!Double.isFinite(tally(column).variance())) {
        throw new PricingException(name + " gave NaN or an infinite value on a path");
      }
    }
    return sampled;
  }

  private static void fill(double[] coordinate, SplittableRandom random) {
    for (int i = 0; i < coordinate.length; i++) {
      coordinate[i] = uniform(random);
    }
  }

  Response response() {
    return response;
  }

  int size() {
    return size;
  }

  /** Returns the response on each path. */
  double[] values() {
    return values;
  }

  /** Returns the mean of the squared payoff. */
  double secondMoment() {
    return secondMoment;
  }

  /** Returns on how many paths the mean rests: (Σ|y|)² / Σy². */
  double effectiveSize() {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += Math.abs(value);
      squares += value * value;
    }
    return squares == 0 ? 0 : sum * sum / squares;
  }

  Controls controls(Component<ControlBasket> basket) {
    return workspace.controls(simulation, basket).orElseThrow();
  }

  /** Returns the numbers of all of a basket's controls. */
  static List<Integer> all(Controls controls) {
    return IntStream.range(0, controls.names().size()).boxed().toList();
  }

  /** Returns each of a basket's controls on each path. */
  double[][] columns(Component<ControlBasket> basket) {
    return columns.computeIfAbsent(basket, this::sample);
  }

  private double[][] sample(Component<ControlBasket> basket) {
    Controls controls = controls(basket);
    List<Integer> all = all(controls);
    Controls.Evaluator evaluator = controls.evaluator(all);
    return sample(
        all.size(),
        controls.extraDimensions(all),
        "the control basket " + basket.name(),
        out -> {
          evaluator.evaluate(buffer, out);
          for (int j = 0; response.isWeighted() && j < out.length; j++) {
            buffer.weigh(out[j]);
          }
        });
  }

  /** Returns the tally of one of this pilot's columns. */
  Tally tally(double[] column) {
    return tallies.computeIfAbsent(column, unused -> new Tally().add(column, size));
  }

  /** Returns the covariance of two of this pilot's columns. */
  double covariance(double[] left, double[] right) {
    return covariances.computeIfAbsent(
        List.of(left, right),
        unused -> {
          double leftMean = tally(left).mean();
          double rightMean = tally(right).mean();
          double sum = 0;
          for (int i = 0; i < size; i++) {
            sum += (left[i] - leftMean) * (right[i] - rightMean);
          }
          return sum / (size - 1);
        });
  }
}
