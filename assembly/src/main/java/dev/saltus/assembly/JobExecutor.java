package dev.saltus.assembly;

import dev.saltus.api.Experimental;
import dev.saltus.api.pricing.Result;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Prices whole jobs elsewhere, as on a cluster. The choice never changes a result. */
@Experimental
@FunctionalInterface
public interface JobExecutor {
  /** Takes no job. */
  JobExecutor NONE = jobs -> Collections.nCopies(jobs.size(), Optional.empty());

  /**
   * Returns a result for each job, in order, or nothing for one that the caller is to price itself.
   * Leave a job that fails to the caller too, who then reports the failure in the usual words.
   */
  List<Optional<Result>> price(List<Job> jobs);

  /** Returns how many jobs to offer at once. Their results come out together. */
  default int batchSize() {
    return 64;
  }
}
