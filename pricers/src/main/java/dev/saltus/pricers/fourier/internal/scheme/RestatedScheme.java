package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Values a contract as a simpler one that is worth the same.
 *
 * @param scheme set up for the simpler contract
 * @param restate gives the simpler contract's valuation, also for the neighbours that Greeks need
 */
public record RestatedScheme(Scheme scheme, UnaryOperator<Valuation> restate) implements Scheme {
  @Override
  public int levels() {
    return scheme.levels();
  }

  @Override
  public double cost() {
    return scheme.cost();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    return scheme.value(restate.apply(valuation), level);
  }

  @Override
  public PriceBounds bounds() {
    return scheme.bounds();
  }

  @Override
  public List<Result.BoundaryPoint> exerciseBoundary(int level) {
    return scheme.exerciseBoundary(level);
  }
}
