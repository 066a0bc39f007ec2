package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.plugin.Spec;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** A price with its errors, and how it was reached. Immutable. */
public final class Result {
  /**
   * The estimate part of the way through a run.
   *
   * @param paths the samples so far
   * @param price the estimate from them
   * @param halfWidth of its 95% interval
   */
  public record Checkpoint(long paths, double price, double halfWidth) {}

  /**
   * What one technique of variance reduction gained, on the pilot.
   *
   * @param name of the control or other technique
   * @param factor by which it divides the variance left by those before it
   */
  public record Gain(String name, double factor) {}

  /**
   * A price at which exercise and waiting are worth the same.
   *
   * @param time in years from today
   * @param price of the asset
   * @param exercisedBelow whether exercise is better just below that price, and not just above it
   */
  public record BoundaryPoint(double time, double price, boolean exercisedBelow) {}

  private final Builder parts;

  private Result(Builder parts) {
    this.parts = parts;
  }

  /** Starts a result from the price and the method as it was resolved, in job syntax. */
  public static Builder builder(Estimate price, Spec method) {
    return new Builder(price, method);
  }

  /** Returns a builder that starts from this result. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns the job's name, which may be empty. */
  public String name() {
    return parts.name;
  }

  /** Returns the price. */
  public double price() {
    return parts.estimate.value();
  }

  /** Returns the standard error of sampling; 0 for a deterministic method. */
  public double standardError() {
    return parts.estimate.standardError();
  }

  /** Returns the price with all its errors and its 95% interval. */
  public Estimate estimate() {
    return parts.estimate;
  }

  /** Returns every choice as it was resolved, in job syntax. */
  public Spec method() {
    return parts.method;
  }

  /** Returns the job's seed. */
  public long seed() {
    return parts.seed;
  }

  /**
   * Returns the samples behind the estimate, the pilot's left out; 0 for a deterministic method.
   */
  public long paths() {
    return parts.paths;
  }

  /** Returns the variance of plain Monte Carlo on as many paths, over this estimate's. */
  public OptionalDouble varianceReductionFactor() {
    return parts.varianceReductionFactor;
  }

  /** Returns the wall time, tables and pilot included. */
  public double seconds() {
    return parts.seconds;
  }

  /** Returns the Greeks by name, in the order asked. */
  public Map<String, Estimate> greeks() {
    return Collections.unmodifiableMap(parts.greeks);
  }

  /** Returns what a user should know, as sentences. */
  public List<String> warnings() {
    return List.copyOf(parts.warnings);
  }

  /** Returns false if the run ended short of its tolerance or its paths; a warning says why. */
  public boolean reachedTolerance() {
    return parts.reachedTolerance;
  }

  /** Returns further outputs as plain data, such as {@code impliedVolatility}. */
  public Map<String, Object> details() {
    return parts.details.values();
  }

  /** Returns what each technique of variance reduction gained. */
  public List<Gain> gains() {
    return parts.gains;
  }

  /** Returns the estimate at several sizes of the sample. */
  public List<Checkpoint> convergence() {
    return parts.convergence;
  }

  /**
   * Returns points of the exercise boundary in the order of time, if the method finds it. Prices
   * that are out of reach from today's are left out.
   */
  public List<BoundaryPoint> exerciseBoundary() {
    return parts.exerciseBoundary;
  }

  @Override
  public String toString() {
    return price() + " +/- " + Checks.rounded(parts.estimate.halfWidth());
  }

  /** Collects the parts of a result. */
  public static final class Builder {
    private Estimate estimate;
    private final Spec method;
    private final Map<String, Estimate> greeks = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String name = "";
    private long seed = PricingRequest.DEFAULT_SEED;
    private long paths;
    private OptionalDouble varianceReductionFactor = OptionalDouble.empty();
    private double seconds;
    private boolean reachedTolerance = true;
    private Spec details = Spec.of("details");
    private List<Gain> gains = List.of();
    private List<Checkpoint> convergence = List.of();
    private List<BoundaryPoint> exerciseBoundary = List.of();

    private Builder(Estimate estimate, Spec method) {
      this.estimate = estimate;
      this.method = method;
    }

    /** Replaces the price and its errors. */
    public Builder estimate(Estimate value) {
      estimate = value;
      return this;
    }

    /** Sets the job's name. */
    public Builder name(String value) {
      name = value;
      return this;
    }

    /** Sets the job's seed. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets the number of samples. */
    public Builder paths(long value) {
      paths = value;
      return this;
    }

    /** Sets the gain over plain Monte Carlo. */
    public Builder varianceReductionFactor(double value) {
      varianceReductionFactor = OptionalDouble.of(value);
      return this;
    }

    /** Sets the wall time. */
    public Builder seconds(double value) {
      seconds = value;
      return this;
    }

    /** Adds a Greek. */
    public Builder greek(String key, Estimate value) {
      greeks.put(key, value);
      return this;
    }

    /** Adds warnings; repeats are dropped. */
    public Builder warnings(Collection<String> sentences) {
      warnings.addAll(sentences);
      return this;
    }

    /** Marks the run as short of its tolerance, with the warning that says why. */
    public Builder missedTolerance(String warning) {
      reachedTolerance = false;
      warnings.add(warning);
      return this;
    }

    /** Adds a further output: any value that a {@link Spec} can hold. */
    public Builder detail(String key, Object value) {
      details = details.with(key, value);
      return this;
    }

    /** Sets what each technique gained. */
    public Builder gains(List<Gain> value) {
      gains = List.copyOf(value);
      return this;
    }

    /** Sets the estimates along the way. */
    public Builder convergence(List<Checkpoint> value) {
      convergence = List.copyOf(value);
      return this;
    }

    /** Sets the points of the exercise boundary. */
    public Builder exerciseBoundary(List<BoundaryPoint> value) {
      exerciseBoundary = List.copyOf(value);
      return this;
    }

    /** Returns the result. */
    public Result build() {
      return new Result(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(estimate, method).name(name).seed(seed).paths(paths);
      copy.seconds(seconds).warnings(warnings).gains(gains).convergence(convergence);
      copy.greeks.putAll(greeks);
      copy.varianceReductionFactor = varianceReductionFactor;
      copy.reachedTolerance = reachedTolerance;
      copy.details = details;
      copy.exerciseBoundary = exerciseBoundary;
      return copy;
    }
  }
}
