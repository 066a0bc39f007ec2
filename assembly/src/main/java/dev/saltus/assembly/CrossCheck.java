package dev.saltus.assembly;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.List;

/**
 * What the other methods make of a job.
 *
 * @param opinions of each independent method that could price it
 * @param notes on those that could not, as sentences
 */
public record CrossCheck(List<Opinion> opinions, List<String> notes) {
  /**
   * One method's price, against the job's own.
   *
   * @param label the method, with its variant if it has several
   * @param result what it gave
   * @param difference its price less the job's
   * @param errors the size of the difference in units of their combined error: the standard errors
   *     in quadrature, plus both numerical bounds
   * @param agrees false if two right methods differ by so much less than once in several thousand
   */
  public record Opinion(
      String label, Result result, double difference, double errors, boolean agrees) {
    /**
     * 95% half-widths that a difference may span: 4.5 standard errors of a normal estimate, and 4.9
     * of Student's t on 16 replicates, which chance exceeds once in 5,000.
     */
    private static final double ALLOWED_HALF_WIDTHS = 2.3;

    static Opinion of(String label, Result result, Estimate own) {
      Estimate other = result.estimate();
      double difference = other.value() - own.value();
      double bounds =
          own.numericalError().orElse(0)
              + other.numericalError().orElse(0)
              + 8 * Math.ulp(Math.max(Math.abs(own.value()), Math.abs(other.value())));
      double combined = Math.hypot(own.standardError(), other.standardError()) + bounds;
      double chance = Math.hypot(own.samplingHalfWidth(), other.samplingHalfWidth());
      return new Opinion(
          label,
          result,
          difference,
          Math.abs(difference) / combined,
          Math.abs(difference) <= ALLOWED_HALF_WIDTHS * chance + bounds);
    }
  }

  /** Copies the lists. */
  public CrossCheck {
    opinions = List.copyOf(opinions);
    notes = List.copyOf(notes);
  }

  /** Returns whether no method disagrees. */
  public boolean agrees() {
    return opinions.stream().allMatch(Opinion::agrees);
  }
}
