package dev.saltus.api.pricing;

import java.util.List;

/** All that a pricer gets for one job. */
public final class PricingRequest {
  /** The seed of a job that names none. */
  public static final long DEFAULT_SEED = 1;

  private Valuation valuation;
  private List<Sensitivity> sensitivities = List.of();
  private long seed = DEFAULT_SEED;
  private BlockExecutor executor = BlockExecutor.SEQUENTIAL;
  private ProgressListener progress = (done, planned) -> {};

  private PricingRequest(Valuation valuation) {
    this.valuation = valuation;
  }

  /** Returns a request for the price alone, on the calling thread. */
  public static PricingRequest of(Valuation valuation) {
    return new PricingRequest(valuation);
  }

  /** Returns a copy that asks for these Greeks. */
  public PricingRequest withSensitivities(List<Sensitivity> wanted) {
    PricingRequest copy = copy();
    copy.sensitivities = List.copyOf(wanted);
    return copy;
  }

  /** Returns a copy for another valuation, without the Greeks, which belong to this one. */
  public PricingRequest withValuation(Valuation other) {
    PricingRequest copy = withSensitivities(List.of());
    copy.valuation = other;
    return copy;
  }

  /** Returns a copy with another seed. */
  public PricingRequest withSeed(long newSeed) {
    PricingRequest copy = copy();
    copy.seed = newSeed;
    return copy;
  }

  /** Returns a copy whose blocks run on the given executor. */
  public PricingRequest withExecutor(BlockExecutor newExecutor) {
    PricingRequest copy = copy();
    copy.executor = newExecutor;
    return copy;
  }

  /** Returns a copy that reports its progress. */
  public PricingRequest withProgress(ProgressListener listener) {
    PricingRequest copy = copy();
    copy.progress = listener;
    return copy;
  }

  private PricingRequest copy() {
    PricingRequest copy = new PricingRequest(valuation);
    copy.sensitivities = sensitivities;
    copy.seed = seed;
    copy.executor = executor;
    copy.progress = progress;
    return copy;
  }

  /** Returns what is to be valued. */
  public Valuation valuation() {
    return valuation;
  }

  /** Returns the Greeks that are wanted. */
  public List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  /** Returns the seed, the only source of randomness that a pricer may use. */
  public long seed() {
    return seed;
  }

  /** Returns what runs blocks of samples. */
  public BlockExecutor executor() {
    return executor;
  }

  /** Returns whom to tell about progress. */
  public ProgressListener progress() {
    return progress;
  }
}
