package dev.saltus.pricers.fouriersampling.internal.kernel;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.payoff.PayoffTransform.Kernel;
import dev.saltus.numerics.special.ComplexGamma;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The put (1 − Σ exp(y_j))⁺. Its transform is Dirichlet's integral Π Γ(−z_j) / Γ(2 − Σz), with
 * every real part below 0. In units of its long asset a spread is such a put too.
 */
public record BasketKernel(int dimensions) implements Kernel {
  @Override
  public List<Condition> region() {
    return IntStream.range(0, dimensions)
        .mapToObj(j -> Condition.on(j, dimensions, Range.below(0)))
        .toList();
  }

  @Override
  public Complex log(double[] damping, double[] frequency) {
    Complex total = Complex.ZERO;
    double sumRe = 0;
    double sumIm = 0;
    for (int j = 0; j < dimensions; j++) {
      total = total.add(ComplexGamma.log(Complex.ofCartesian(-damping[j], -frequency[j])));
      sumRe += damping[j];
      sumIm += frequency[j];
    }
    return total.subtract(ComplexGamma.log(Complex.ofCartesian(2 - sumRe, -sumIm)));
  }
}
