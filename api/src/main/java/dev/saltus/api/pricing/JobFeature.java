package dev.saltus.api.pricing;

/**
 * A way in which a job departs from Lévy steps, on a list of dates, with prices in proportion to
 * the spot. Code that assumes otherwise would give a wrong number and no error, so a component gets
 * such a job only if it says that it {@linkplain FeatureAware#handles handles} the feature. Later
 * releases may add constants.
 */
public enum JobFeature {
  /** Steps are independent, but their law changes with time: there are no {@link Dynamics}. */
  CHANGING_LAW("a model whose law changes with time"),
  /**
   * Steps depend on each other, as under stochastic volatility: there are no {@link Increments},
   * but there may be {@link ClockedSteps}.
   */
  DEPENDENT_STEPS("a model whose steps depend on each other"),
  /**
   * A price drops by a fixed amount by the maturity, so later prices are not in proportion to the
   * spot, and may be 0. Forwards and {@link Increments} are those without the drops.
   */
  CASH_DIVIDENDS("cash dividends"),
  /** The contract is a {@link ContinuousPayoff}: its schedule does not list all that matters. */
  CONTINUOUS_TIME("a contract that is watched or may be exercised at every moment");

  private final String description;

  JobFeature(String description) {
    this.description = description;
  }

  /** Returns the feature as a phrase for a message. */
  public String description() {
    return description;
  }
}
