package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pricer's answer to whether it can price a request. */
public final class Support {
  private final @Nullable String objection;
  private final double cost;

  private Support(@Nullable String objection, double cost) {
    this.objection = objection;
    this.cost = cost;
  }

  /**
   * Returns a yes.
   *
   * @param cost about how many seconds one core needs to reach the tolerance, from a count of work
   *     and never from a clock; {@code auto} tries the cheapest pricer first
   */
  public static Support at(double cost) {
    return new Support(null, Checks.nonNegative("cost", cost));
  }

  /** Returns a no, with a clause that says why, such as "the contract depends on the path". */
  public static Support none(String objection) {
    return new Support(objection, Double.POSITIVE_INFINITY);
  }

  /** Asks a pricer, unless the request has a {@link JobFeature} that it does not handle. */
  public static Support of(Pricer pricer, PricingRequest request) {
    return request
        .valuation()
        .featureUnhandledBy(pricer)
        .map(feature -> none("it does not handle " + feature.description()))
        .orElseGet(() -> pricer.support(request));
  }

  /** Returns why the pricer cannot serve, or nothing if it can. */
  public Optional<String> objection() {
    return Optional.ofNullable(objection);
  }

  /** Returns the estimated cost in seconds; infinite for a no. */
  public double cost() {
    return cost;
  }
}
