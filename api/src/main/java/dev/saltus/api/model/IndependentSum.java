package dev.saltus.api.model;

import dev.saltus.api.Experimental;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of a sum of independent variables and a constant.
 *
 * @param laws of the variables; their own shifts are left out
 * @param shift the constant
 */
@Experimental
public record IndependentSum(List<CharacteristicFunction> laws, double shift)
    implements CharacteristicFunction {
  /** Copies the list. */
  public IndependentSum {
    laws = List.copyOf(laws);
  }

  @Override
  public Complex log(Complex u) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < laws.size(); j++) {
      Complex own = laws.get(j).log(u);
      re += own.getReal();
      im += own.getImaginary();
    }
    return Complex.ofCartesian(re, im);
  }

  @Override
  public Strip strip() {
    return laws.stream().map(CharacteristicFunction::strip).reduce(Strip.ALL, Strip::intersect);
  }

  @Override
  public double cone() {
    return laws.stream().mapToDouble(CharacteristicFunction::cone).reduce(Math.PI / 2, Math::min);
  }

  @Override
  public double atom() {
    return laws.stream().mapToDouble(CharacteristicFunction::atom).reduce(1, (p, q) -> p * q);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    Optional<Cumulants> total = Optional.of(new Cumulants(0, 0, 0, 0));
    for (CharacteristicFunction law : laws) {
      total = total.flatMap(sum -> law.cumulants().map(sum::plus));
    }
    return total;
  }
}
