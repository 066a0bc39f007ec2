package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.RandomSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Grows a sample until it meets a job's goal, runs out of time, or is seen to be unable to. */
public final class SamplingRun {
  /** The support at which a sample's variance is trusted: Cochran's rule for skewed data. */
  public static final double TRUSTED_SUPPORT = 25;

  /** The least size of a sample that stops on its own variance. */
  public static final int LEAST_POINTS = 4096;

  /** A tolerance that needs more seconds of one core than this is out of reach. */
  private static final double WORK_LIMIT = 3600;

  /** The work between looks at the clock, in seconds for each core. */
  private static final double ROUND_SECONDS = 0.25;

  /**
   * A stage is at most this many times the one before, since a forecast from a small sample is
   * rough.
   */
  private static final double MOST_GROWTH = 16;

  /** A stage that only seeks support for the variance grows less, as that may come at any time. */
  private static final double MOST_GROWTH_FOR_SUPPORT = 4;

  /** A stage overshoots the forecast by this, so that it is usually the last. */
  private static final double OVERSHOOT = 1.15;

  /** The seconds of work after which quasi-Monte Carlo points have shown their rate. */
  private static final double RATE_SECONDS = 0.5;

  /** The best power of the size by which the error of scrambled points can fall. */
  private static final double BEST_RATE = 1.5;

  private final PricingRequest request;
  private final SamplingGoal goal;
  private final Integrand integrand;
  private final GrowingSample sample;
  private final long startNanos;
  private final List<Result.Checkpoint> checkpoints = new ArrayList<>();

  private SamplingRun(
      PricingRequest request, SamplingGoal goal, Integrand integrand, long startNanos) {
    this.request = request;
    this.goal = goal;
    this.integrand = integrand;
    this.startNanos = startNanos;
    RandomSource source = goal.source().instance();
    long most = goal.paths().map(this::points).orElse(Long.MAX_VALUE);
    this.sample =
        new GrowingSample(integrand, source, request, 0, (int) Math.min(source.replicates(), most));
  }

  /**
   * Samples an integrand.
   *
   * @param startNanos the {@link System#nanoTime} from which {@code maxSeconds} counts
   */
  public static FinishedRun run(
      PricingRequest request, SamplingGoal goal, Integrand integrand, long startNanos) {
    SamplingRun run = new SamplingRun(request, goal, integrand, startNanos);
    Optional<String> shortfall =
        goal.paths().isPresent() ? run.toSize(goal.paths().get()) : run.toTolerance();
    List<String> warnings =
        new ArrayList<>(goal.source().instance().warnings(integrand.dimensions()));
    // A run that has reached its tolerance has done so with that allowance, and lacks nothing.
    if (run.sample.isBlind(0) && (goal.paths().isPresent() || shortfall.isPresent())) {
      warnings.add(
          "Few or no samples differed from the rest, after any controls, so the error allows for"
              + " events too rare to have been seen.");
    }
    return new FinishedRun(
        run.sample, integrand, List.copyOf(run.checkpoints), warnings, shortfall);
  }

  private long points(long paths) {
    return (paths + integrand.pathsPerPoint() - 1) / integrand.pathsPerPoint();
  }

  private Optional<String> toSize(long paths) {
    return advance(points(paths))
        ? Optional.empty()
        : Optional.of(outOfTime() + " with " + paths() + " of " + paths + " paths done.");
  }

  private Optional<String> toTolerance() {
    double tolerance = goal.tolerance(request.valuation());
    long total = rounded(LEAST_POINTS);
    while (true) {
      boolean inTime = advance(total);
      double error = sample.estimate().standardError();
      boolean blind = sample.isBlind(0);
      double support = blind ? 0 : sample.pooled(0).support();
      double unseen = sample.unseenError(integrand.unseenSize()) / tolerance;
      // The further the error is below the tolerance, the less has to rest on it.
      double wanted = blind ? TRUSTED_SUPPORT : TRUSTED_SUPPORT * Math.min(1, error / tolerance);
      if (error <= tolerance && (support >= wanted || unseen <= 1 || !inTime)) {
        return Optional.empty();
      }
      String reached =
          "a standard error of "
              + Checks.rounded(error)
              + " against the tolerance "
              + Checks.text(tolerance);
      if (!inTime) {
        return Optional.of(outOfTime() + " at " + reached + ".");
      }
      // The error of a blind sample is the allowance for the unseen, which falls as 1/n.
      double growth = Math.pow(error / tolerance, blind ? 1 : 1 / rate());
      if (goal.maxSeconds().isEmpty() && isOutOfReach(error / tolerance, growth)) {
        return Optional.of(
            "The tolerance is out of reach: it would take about "
                + Checks.rounded(growth * (double) paths())
                + " paths, so the run stopped at "
                + reached
                + ". Give paths or maxSeconds to run longer.");
      }
      double trust =
          Math.min(Math.min(MOST_GROWTH_FOR_SUPPORT, wanted / Math.max(support, 1e-9)), unseen);
      total = rounded((double) total * Math.min(MOST_GROWTH, OVERSHOOT * Math.max(growth, trust)));
    }
  }

  /**
   * A small sample of quasi-Monte Carlo points says little about their rate, so it gets the best
   * one.
   */
  private boolean isOutOfReach(double ratio, double growth) {
    double spent = (double) sample.points() * integrand.cost();
    boolean rateIsKnown = sample.streams() == 1 || spent > RATE_SECONDS;
    return spent * (rateIsKnown ? growth : Math.pow(ratio, 1 / BEST_RATE)) > WORK_LIMIT;
  }

  /** Returns the power of the size by which the error has been falling, from 1/2 to 1. */
  private double rate() {
    Result.Checkpoint last = checkpoints.get(checkpoints.size() - 1);
    Result.Checkpoint earlier = checkpoints.get(Math.max(0, checkpoints.size() - 7));
    if (sample.streams() == 1 || last.paths() < 8 * earlier.paths()) {
      return 0.5;
    }
    double rate =
        Math.log(earlier.halfWidth() / last.halfWidth())
            / Math.log((double) last.paths() / (double) earlier.paths());
    return rate > 0.5 ? Math.min(rate, 1) : 0.5;
  }

  /** Rounds a total up so that each stream has a size with few binary digits. */
  private long rounded(double total) {
    long each = (long) Math.ceil(total / sample.streams());
    long unit = Long.highestOneBit(each) / (sample.streams() == 1 ? 16 : 4);
    unit = Math.max(unit, grain());
    return (each + unit - 1) / unit * unit * sample.streams();
  }

  /** Grows the sample in rounds, and returns false if time ran out first. */
  private boolean advance(long total) {
    int streams = sample.streams();
    double affordable = ROUND_SECONDS * request.executor().parallelism() / integrand.cost();
    long blocks = Math.max(1, (long) (affordable / streams / sample.blockSize()));
    while (sample.points() < total) {
      long each = sample.points() / streams;
      if (each > 0 && goal.isLate(startNanos)) {
        checkpoint();
        return false;
      }
      long doubled = Math.max(grain(), 2 * Long.highestOneBit(each));
      long next = Math.min(doubled, (each / sample.blockSize() + blocks) * sample.blockSize());
      sample.growTo(Math.min(total, next * streams));
      if (next == doubled || sample.points() == total) {
        checkpoint();
      }
      request.progress().update(paths(), total * integrand.pathsPerPoint());
    }
    return true;
  }

  private void checkpoint() {
    if (checkpoints.isEmpty() || checkpoints.get(checkpoints.size() - 1).paths() < paths()) {
      Estimate estimate = sample.estimate();
      checkpoints.add(new Result.Checkpoint(paths(), estimate.value(), estimate.halfWidth()));
    }
  }

  /** Returns the fewest points by which a stream grows. */
  private int grain() {
    return Math.min(integrand.batch(), 128);
  }

  private long paths() {
    return sample.points() * integrand.pathsPerPoint();
  }

  private String outOfTime() {
    return "The run stopped after maxSeconds ("
        + Checks.text(goal.maxSeconds().orElseThrow())
        + ")";
  }
}
