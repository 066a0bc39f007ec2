package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.sampling.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The points evaluated so far on a set of streams, and the means and errors that they give.
 *
 * <p>Blocks are cut at fixed places and merged in a fixed order, so the bits do not depend on the
 * executor.
 */
public final class GrowingSample {
  /** The work of one block, in seconds: small enough to balance, large enough to hand out. */
  private static final double BLOCK_SECONDS = 2e-3;

  /**
   * No event in n trials puts its chance below 3/n at 95%, which is two standard errors of 1.5/n.
   */
  public static final double UNSEEN_ERRORS = 1.5;

  /**
   * The variance is raised by this over its support, which keeps the interval of a rare event at
   * 95%.
   */
  private static final double SKEW_ALLOWANCE = 8;

  /** Student's t is widened by this over the support of the streams' means, for their skew. */
  private static final double STREAM_SKEW_ALLOWANCE = 1.5;

  /**
   * The least size of an unseen event, in deviations: a sliver beside a jump that every scramble
   * misses.
   */
  private static final double SLIVER_DEVIATIONS = 0.7;

  // The probed tail is divided by these. Quasi-Monte Carlo points meet the tail of each coordinate
  // more surely than independent ones do.
  private static final double TAIL_DISCOUNT_STRATIFIED = 3;
  private static final double TAIL_DISCOUNT_INDEPENDENT = 1.2;

  private final Integrand integrand;
  private final SampledWork work;
  private final BlockExecutor executor;
  private final int firstStream;
  private final int blockSize;
  private final Tally[][] tallies;

  /**
   * Starts an empty sample on {@code streams} consecutive streams. A run's own are numbered from 0,
   * so a pilot takes negative numbers. With one stream, its points count as independent.
   */
  public GrowingSample(
      Integrand integrand,
      RandomSource source,
      PricingRequest request,
      int firstStream,
      int streams) {
    this(integrand, source, request.seed(), request.executor(), firstStream, streams);
  }

  /** Starts an empty sample that belongs to no job. */
  public GrowingSample(
      Integrand integrand,
      RandomSource source,
      long seed,
      BlockExecutor executor,
      int firstStream,
      int streams) {
    this.integrand = integrand;
    this.work = new SampledWork(integrand, source, seed);
    this.executor = executor;
    this.firstStream = firstStream;
    int fitting = (int) Math.min(1 << 16, BLOCK_SECONDS / integrand.cost());
    this.blockSize = Math.max(integrand.batch(), Integer.highestOneBit(fitting));
    this.tallies = new Tally[streams][integrand.outputs()];
    for (Tally[] stream : tallies) {
      Arrays.setAll(stream, output -> new Tally());
    }
  }

  /** Grows the sample to {@code total} points, spread evenly. */
  public GrowingSample growTo(long total) {
    List<Block> blocks = new ArrayList<>();
    for (int stream = 0; stream < tallies.length; stream++) {
      long end = total / tallies.length + (stream < total % tallies.length ? 1 : 0);
      for (long first = tallies[stream][0].count(); first < end; ) {
        long next = Math.min(end, (first / blockSize + 1) * blockSize);
        blocks.add(new Block(firstStream + stream, first, (int) (next - first)));
        first = next;
      }
    }
    List<double[]> results = executor.run(BlockRequest.of(work, blocks));
    for (int b = 0; b < blocks.size(); b++) {
      double[] result = results.get(b);
      if (!Arrays.stream(result).allMatch(Double::isFinite)) {
        throw new PricingException(
            "the contract or a control gave NaN or an infinite value on a sample");
      }
      Tally[] stream = tallies[blocks.get(b).stream() - firstStream];
      for (int output = 0; output < stream.length; output++) {
        stream[output].read(result, Tally.SIZE * output);
      }
    }
    return this;
  }

  /** Returns the number of streams. */
  public int streams() {
    return tallies.length;
  }

  int blockSize() {
    return blockSize;
  }

  /** Returns the number of points. */
  public long points() {
    return Arrays.stream(tallies).mapToLong(stream -> stream[0].count()).sum();
  }

  /** Returns the tally of one function over all points. */
  public Tally pooled(int output) {
    Tally pooled = new Tally();
    for (Tally[] stream : tallies) {
      pooled.add(stream[output]);
    }
    return pooled;
  }

  /** Returns the sample's own estimate of the variance of a function's mean. */
  public double varianceOfMean(int output) {
    Tally independent = independent(output);
    return independent.variance() / independent.count();
  }

  /** Returns a tally of independent values: the streams' means, or a single stream's points. */
  private Tally independent(int output) {
    if (tallies.length == 1) {
      return tallies[0][output];
    }
    double[] means = Arrays.stream(tallies).mapToDouble(stream -> stream[output].mean()).toArray();
    return new Tally().add(means, means.length);
  }

  /** Returns whether a function has been constant on all points, or on all but a few. */
  boolean isBlind(int output) {
    return pooled(output).isBlind(integrand.noise(output));
  }

  /** Returns the standard error that events too rare to have been seen could cause. */
  double unseenError(double size) {
    return UNSEEN_ERRORS * size / points();
  }

  /** Returns the estimate of the first function's mean, without its numerical error. */
  Estimate estimate() {
    return estimate(0, integrand.unseenSize(), integrand.spikeSize(), OptionalDouble.empty());
  }

  /**
   * Returns the estimate of a function's mean. A skewed sample understates its variance just when
   * its mean is off, so the variance is raised by a term in 1/support that vanishes in a large
   * sample.
   *
   * @param unseenSize how far from the mean the function may be where no sample has been
   */
  public Estimate estimate(int output, double unseenSize, OptionalDouble numericalError) {
    return estimate(output, unseenSize, 0, numericalError);
  }

  /**
   * Returns the estimate of a function that may have spikes which no probe of the tails finds.
   *
   * @param spikeSize how far from the mean they lie
   */
  public Estimate estimate(
      int output, double unseenSize, double spikeSize, OptionalDouble numericalError) {
    double support = pooled(output).support();
    double variance = varianceOfMean(output) * (1 + SKEW_ALLOWANCE / Math.max(support, 1));
    // A sample can miss the outermost values, and quasi-Monte Carlo points a sliver beside a jump,
    // however well the streams agree.
    Tally pooled = pooled(output);
    double tail =
        integrand.probes().stream()
            .limit(1)
            .mapToDouble(probe -> probe.size(output, pooled.mean(), 1.0 / (double) points()))
            .sum();

    double size =
        Math.max(
            SLIVER_DEVIATIONS * Math.sqrt(pooled.variance()),
            tail / (tallies.length > 1 ? TAIL_DISCOUNT_STRATIFIED : TAIL_DISCOUNT_INDEPENDENT));
    size = Math.max(Math.max(size, spikeSize), isBlind(output) ? unseenSize : 0);
    variance += Math.pow(Math.max(unseenError(size), integrand.missedMean(output, pooled)), 2);
    Tally independent = independent(output);
    double quantile = studentQuantile(independent.count() - 1);
    if (tallies.length > 1 && independent.variance() > 0) {
      quantile *= 1 + STREAM_SKEW_ALLOWANCE / independent.support();
    }
    double error = Math.sqrt(variance);
    return new Estimate(pooled.mean(), error, numericalError, quantile * error);
  }

  /**
   * Returns the 97.5% point of Student's t: from 10 degrees on by Fisher's series, good to 1e-5.
   */
  private static double studentQuantile(long degrees) {
    if (degrees < 10) {
      return new TDistribution(null, (double) degrees).inverseCumulativeProbability(0.975);
    }
    double r = 1.0 / degrees;
    return 1.959963985 + r * (2.372271230 + r * (2.822498616 + r * (2.555849680 + r * 1.589534)));
  }
}
