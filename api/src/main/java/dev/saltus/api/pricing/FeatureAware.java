package dev.saltus.api.pricing;

/** A component that is offered only those jobs whose {@link JobFeature}s it handles. */
public interface FeatureAware {
  /**
   * Returns whether this was written with a feature in mind; by default, no. It may still decline
   * any job. List the features by name, so that one from a later release gets a no.
   */
  default boolean handles(JobFeature feature) {
    return false;
  }
}
