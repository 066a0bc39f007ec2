package dev.saltus.api.pricing;

import java.util.List;

/** Runs blocks: on this thread, on all cores or on a cluster. The choice never changes a result. */
@FunctionalInterface
public interface BlockExecutor {
  /** Runs every block on the calling thread. */
  BlockExecutor SEQUENTIAL =
      request -> request.blocks().stream().map(request.work().newWorker()).toList();

  /** Returns each block's numbers in the request's order, or throws the first block's failure. */
  List<double[]> run(BlockRequest request);

  /** Returns about how many blocks it can run at once, so that callers send enough. */
  default int parallelism() {
    return 1;
  }
}
