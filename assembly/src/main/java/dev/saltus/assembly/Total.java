package dev.saltus.assembly;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The sum over a book of quantity × result.
 *
 * <p>The trades share their random numbers, so their errors are correlated and do not add in
 * quadrature. Each error here is Σ |quantity| × error, which holds for any correlation: it is close
 * for a book of like trades, and generous for a hedged one.
 *
 * @param name the book's
 * @param trades how many were priced, and so are in the sums
 * @param failed how many more failed, and are not
 * @param value of the book
 * @param greeks those that every priced trade has
 */
public record Total(
    String name, int trades, int failed, Estimate value, Map<String, Estimate> greeks) {
  /** Copies the Greeks, in their order. */
  public Total {
    greeks = Collections.unmodifiableMap(new LinkedHashMap<>(greeks));
  }

  static Total empty(String name) {
    return new Total(name, 0, 0, Estimate.of(0, 0), Map.of());
  }

  Total plus(Outcome outcome) {
    if (outcome.result().isEmpty()) {
      return new Total(name, trades, failed + 1, value, greeks);
    }
    Result result = outcome.result().get();
    double quantity = outcome.trade().quantity();
    Map<String, Estimate> sums = new LinkedHashMap<>();
    result
        .greeks()
        .forEach(
            (greek, term) -> {
              Estimate sum = trades == 0 ? Estimate.of(0, 0) : greeks.get(greek);
              if (sum != null) {
                sums.put(greek, add(sum, quantity, term));
              }
            });
    return new Total(name, trades + 1, failed, add(value, quantity, result.estimate()), sums);
  }

  private static Estimate add(Estimate sum, double quantity, Estimate term) {
    double size = Math.abs(quantity);
    OptionalDouble bound =
        sum.numericalError().isPresent() && term.numericalError().isPresent()
            ? OptionalDouble.of(
                sum.numericalError().getAsDouble() + size * term.numericalError().getAsDouble())
            : OptionalDouble.empty();
    return new Estimate(
        sum.value() + quantity * term.value(),
        sum.standardError() + size * term.standardError(),
        bound,
        sum.samplingHalfWidth() + size * term.samplingHalfWidth());
  }
}
