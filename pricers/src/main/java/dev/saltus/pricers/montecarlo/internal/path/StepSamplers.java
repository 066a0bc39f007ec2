package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The samplers of one job's steps, each built once, to the accuracy that the job needs. */
public final class StepSamplers {
  /** The relative difference below which two lengths of step differ by rounding alone. */
  private static final double SAME_LENGTH = 1e-11;

  /**
   * The bound on one job's tables: room for some thousands, as daily steps of distinct laws need
   * for a few Greeks. It is fixed, since a result must not depend on the heap.
   */
  private static final long MOST_BYTES = 1L << 30;

  private record Key(StepLaw law, double lowestMoment, double highestMoment) {}

  private final IncrementSampler sampler;
  private final double accuracy;
  private final TreeSet<Double> lengths = new TreeSet<>();
  private final Map<Key, StepSampler> built = new HashMap<>();
  private long bytes;

  /** Creates the samplers of a job on this valuation. */
  public StepSamplers(IncrementSampler sampler, double accuracy, Valuation valuation) {
    this.sampler = sampler;
    this.accuracy = accuracy;
    valuation
        .increments()
        .or(() -> valuation.clockedSteps().map(ClockedSteps::calendar))
        .ifPresent(
            steps ->
                IntStream.range(0, steps.dates()).mapToDouble(steps::length).forEach(lengths::add));
  }

  private StepSamplers(StepSamplers other) {
    this.sampler = other.sampler;
    this.accuracy = other.accuracy;
    this.bytes = other.bytes;
    lengths.addAll(other.lengths);
    built.putAll(other.built);
  }

  /** Returns samplers that start with these, and whose further tables these do not keep. */
  public synchronized StepSamplers copy() {
    return new StepSamplers(this);
  }

  /** Returns the request for the paths of the job's valuation, or of a moved one. */
  PathRequest request(Valuation valuation) {
    return new PathRequest() {
      @Override
      public Valuation valuation() {
        return valuation;
      }

      @Override
      public double accuracy() {
        return accuracy;
      }

      @Override
      public StepSampler sampler(StepLaw law, double lowestMoment, double highestMoment) {
        return get(law, lowestMoment, highestMoment);
      }
    };
  }

  /**
   * Returns the sampler of a step; controls may ask from any thread. A length that differs from one
   * of the job's own by rounding alone, as when theta moves the dates, shares its sampler.
   */
  private synchronized StepSampler get(StepLaw law, double lowestMoment, double highestMoment) {
    Double near = lengths.ceiling(law.time() * (1 - SAME_LENGTH));
    double time = near != null && near <= law.time() * (1 + SAME_LENGTH) ? near : law.time();
    return built.computeIfAbsent(
        new Key(new StepLaw(law.process(), time), lowestMoment, highestMoment),
        key ->
            counted(
                sampler.prepare(
                    StepRequest.of(law.process(), time, accuracy)
                        .withMoments(lowestMoment, highestMoment))));
  }

  private StepSampler counted(StepSampler fresh) {
    if (bytes + fresh.bytes() > MOST_BYTES) {
      throw new TooManyTables(built.size(), MOST_BYTES);
    }
    bytes += fresh.bytes();
    return fresh;
  }
}
