package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathRequest;

/** The paths whose points an {@link ImportanceSampler} may move. */
@Experimental
public interface ImportanceRequest extends PathRequest {

  /**
   * Returns the model's own generator, which says how many uniforms there are and which drive
   * steps.
   */
  PathGenerator generator();
}
