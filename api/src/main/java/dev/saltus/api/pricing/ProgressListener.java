package dev.saltus.api.pricing;

/** Hears how far a run has come, on the thread that asked for the price. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports the samples done and those now planned; the plan may grow. */
  void update(long done, long planned);
}
