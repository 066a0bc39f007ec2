package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.StreamRequest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns a block of points into a tally of each of an integrand's functions. */
public final class SampledWork implements BlockWork {
  /** A worker keeps its streams open while their coordinates number no more than this in all. */
  private static final int OPEN_COORDINATES = 1 << 15;

  private final Integrand integrand;
  private final RandomSource source;
  private final long seed;

  /** Creates the work; {@link Pricer#restore} returns one too. */
  public SampledWork(Integrand integrand, RandomSource source, long seed) {
    this.integrand = integrand;
    this.source = source;
    this.seed = seed;
  }

  @Override
  public Function<Block, double[]> newWorker() {
    return new Worker()::run;
  }

  @Override
  public Spec plan() {
    return integrand.plan();
  }

  @Override
  public double cost() {
    return integrand.cost();
  }

  private final class Worker {
    private final int batch = integrand.batch();
    private final Integrand.Evaluator evaluator = integrand.newEvaluator();
    private final double[][] uniforms = new double[integrand.dimensions()][batch];
    private final double[][] values = new double[integrand.outputs()][batch];
    private final Map<Integer, PointStream> open = new HashMap<>();

    double[] run(Block block) {
      StreamRequest request = StreamRequest.of(seed, block.stream(), uniforms.length);
      if (!open.containsKey(block.stream())
          && (long) open.size() * uniforms.length > OPEN_COORDINATES) {
        open.clear();
      }
      PointStream stream = open.computeIfAbsent(block.stream(), unused -> source.open(request));
      Tally[] tallies = new Tally[values.length];
      Arrays.setAll(tallies, output -> new Tally());
      for (int done = 0, count; done < block.count(); done += count) {
        long first = block.first() + done;
        // A stream gives runs that start at a multiple of their length.
        count = (int) Math.min(Long.lowestOneBit(first | batch), block.count() - done);
        stream.fill(first, count, uniforms);
        evaluator.evaluate(uniforms, count, request.key(~first), values);
        for (int output = 0; output < values.length; output++) {
          tallies[output].add(values[output], count);
        }
      }
      double[] packed = new double[Tally.SIZE * tallies.length];
      for (int output = 0; output < tallies.length; output++) {
        tallies[output].write(packed, Tally.SIZE * output);
      }
      return packed;
    }
  }
}
