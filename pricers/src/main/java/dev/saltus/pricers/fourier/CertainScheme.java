package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Values a contract in which nothing is random. */
final class CertainScheme implements Scheme {
  private final SchemeKind kind;
  private final Function<Valuation, OptionalDouble> certainValue;
  private final Function<Valuation, Estimate> otherwise;

  /** Creates the scheme; {@code otherwise} serves a Greek that sets a still model moving. */
  CertainScheme(
      SchemeKind kind,
      Function<Valuation, OptionalDouble> certainValue,
      Function<Valuation, Estimate> otherwise) {
    this.kind = kind;
    this.certainValue = certainValue;
    this.otherwise = otherwise;
  }

  @Override
  public SchemeKind kind() {
    return kind;
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public double cost() {
    return 0;
  }

  @Override
  public Reading value(Valuation valuation, int level) {
    OptionalDouble certain = certainValue.apply(valuation);
    if (certain.isPresent()) {
      double value = certain.getAsDouble();
      double size = Math.max(Math.abs(value), valuation.scale());
      return Reading.of(value, Math.ulp(size) * (4 + valuation.schedule().size()));
    }
    Estimate estimate = otherwise.apply(valuation);
    return Reading.of(estimate.value(), estimate.halfWidth());
  }

  @Override
  public Bounds bounds() {
    return Bounds.NONE;
  }
}
