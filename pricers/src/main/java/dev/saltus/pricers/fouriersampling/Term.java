package dev.saltus.pricers.fouriersampling;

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
record Term(
    ToDoubleFunction<Valuation> factor,
    LogLevel numeraire,
    List<LogLevel> coordinates,
    Kernel kernel) {

  /** Returns a term that is paid at maturity. */
  static Term of(double quantity, LogLevel numeraire, List<LogLevel> coordinates, Kernel kernel) {
    return new Term(valuation -> quantity * valuation.discount(), numeraire, coordinates, kernel);
  }

  /** Returns quantity × exp(level), paid at maturity. */
  static Term forward(double quantity, LogLevel level) {
    return of(quantity, level, List.of(), new Unit());
  }

  /** Returns an amount paid at maturity. */
  static Term cash(double amount) {
    return forward(amount, LogLevel.ZERO);
  }

  Term withFactor(ToDoubleFunction<Valuation> other) {
    return new Term(other, numeraire, coordinates, kernel);
  }

  int dimensions() {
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
