package dev.saltus.assembly;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the other methods make of a job.
 *
 * @param opinions of each independent method that could price it
 * @param notes on those that could not, as sentences
 */
public record CrossCheck(List<Opinion> opinions, List<String> notes) {
  /**
   * One number from another method, against the job's own.
   *
   * @param difference the other method's less the job's
   * @param errors the size of the difference in units of their combined error: the standard errors
   *     in quadrature, plus both numerical bounds
   * @param agrees false if two right methods differ by so much less than once in several thousand
   */
  public record Comparison(double difference, double errors, boolean agrees) {
    /**
     * 95% half-widths that a difference may span: 4.5 standard errors of a normal estimate, and 4.9
     * of Student's t on 16 replicates, which chance exceeds once in 5,000.
     */
    private static final double ALLOWED_HALF_WIDTHS = 2.3;

    static Comparison of(Estimate other, Estimate own) {
      double difference = other.value() - own.value();
      double bounds =
          own.numericalError().orElse(0)
              + other.numericalError().orElse(0)
              + 8 * Math.ulp(Math.max(Math.abs(own.value()), Math.abs(other.value())));
      double combined = Math.hypot(own.standardError(), other.standardError()) + bounds;
      double chance = Math.hypot(own.samplingHalfWidth(), other.samplingHalfWidth());
      return new Comparison(
          difference,
          Math.abs(difference) / combined,
          Math.abs(difference) <= ALLOWED_HALF_WIDTHS * chance + bounds);
    }
  }

  /**
   * One method's price and Greeks, against the job's own.
   *
   * @param label the method, with its variant if it has several
   * @param result what it gave
   * @param difference its price less the job's
   * @param errors the size of that difference, as in {@link Comparison}
   * @param agrees whether the price and every Greek agree
   * @param greeks those that both gave, by name
   */
  public record Opinion(
      String label,
      Result result,
      double difference,
      double errors,
      boolean agrees,
      Map<String, Comparison> greeks) {
    /** Copies the Greeks, in their order. */
    public Opinion {
      greeks = Collections.unmodifiableMap(new LinkedHashMap<>(greeks));
    }

    /** Creates an opinion on the price alone. */
    public Opinion(String label, Result result, double difference, double errors, boolean agrees) {
      this(label, result, difference, errors, agrees, Map.of());
    }

    static Opinion of(String label, Result other, Result own) {
      Comparison price = Comparison.of(other.estimate(), own.estimate());
      Map<String, Comparison> greeks = new LinkedHashMap<>();
      own.greeks()
          .forEach(
              (name, greek) -> {
                Estimate theirs = other.greeks().get(name);
                if (theirs != null) {
                  greeks.put(name, Comparison.of(theirs, greek));
                }
              });
      boolean agrees = price.agrees() && greeks.values().stream().allMatch(Comparison::agrees);
      return new Opinion(label, other, price.difference(), price.errors(), agrees, greeks);
    }

    /** Returns the largest of the differences in errors, over the price and the Greeks. */
    public double mostErrors() {
      return greeks.values().stream().mapToDouble(Comparison::errors).reduce(errors, Math::max);
    }
  }

  /** Copies the lists. */
  public CrossCheck {
    opinions = List.copyOf(opinions);
    notes = List.copyOf(notes);
  }

  /** Returns whether some method gave an opinion, and none disagrees. */
  public boolean agrees() {
    return !opinions.isEmpty() && opinions.stream().allMatch(Opinion::agrees);
  }
}
