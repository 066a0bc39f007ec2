package dev.saltus.api.model;

import dev.saltus.api.plugin.ExtensionPoint;

/**
 * A model of log-returns: a {@link LevyModel}, a {@link MarginalModel}, a {@link MultiAssetModel}
 * or a {@link dev.saltus.api.path.PathModel}. Implementations are immutable, and equal when their
 * parameters are, so that tables can be shared; records are both.
 */
@ExtensionPoint("model")
public interface Model {
  /** Returns the number of assets that it describes. */
  default int assets() {
    return 1;
  }
}
