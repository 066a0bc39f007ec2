package dev.saltus.api.sampling;

import dev.saltus.api.plugin.ExtensionPoint;
import java.util.List;

/** Points in the unit cube, each uniformly distributed. Immutable. */
@ExtensionPoint("source")
public interface RandomSource {
  /**
   * Returns over how many independent streams a run spreads its points, where the points of one
   * stream depend on each other; errors then come from the streams' means. The default, 1, says
   * that all points are independent.
   */
  default int replicates() {
    return 1;
  }

  /** Returns the stream for a request. Streams with different keys are independent. */
  PointStream open(StreamRequest request);

  /** Returns what a user should know about points with this many coordinates. */
  default List<String> warnings(int dimensions) {
    return List.of();
  }
}
