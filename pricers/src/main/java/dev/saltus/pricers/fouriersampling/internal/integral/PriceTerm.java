package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.payoff.PayoffTransform.Kernel;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * One part of a price: factor × E[exp(numeraire) g(coordinates)], where the kernel is the transform
 * of g. Without coordinates g is 1, and the term is a forward.
 *
 * @param factor the discounted quantity, which moves with rates and time
 */
public record PriceTerm(
    ToDoubleFunction<Valuation> factor,
    LogLevel numeraire,
    List<LogLevel> coordinates,
    Kernel kernel) {

  /** Returns a term that is paid at maturity. */
  public static PriceTerm of(
      double quantity, LogLevel numeraire, List<LogLevel> coordinates, Kernel kernel) {
    return new PriceTerm(
        valuation -> quantity * valuation.discount(), numeraire, coordinates, kernel);
  }

  /** Returns quantity × exp(level), paid at maturity. */
  public static PriceTerm forward(double quantity, LogLevel level) {
    return of(quantity, level, List.of(), new Unit());
  }

  /** Returns an amount paid at maturity. */
  public static PriceTerm cash(double amount) {
    return forward(amount, LogLevel.ZERO);
  }

  public PriceTerm withFactor(ToDoubleFunction<Valuation> other) {
    return new PriceTerm(other, numeraire, coordinates, kernel);
  }

  public int dimensions() {
    return coordinates.size();
  }

  private record Unit() implements Kernel {
    @Override
    public List<Condition> region() {
      return List.of();
    }

    @Override
    public Complex log(double[] damping, double[] frequency) {
      return Complex.ZERO;
    }
  }
}
