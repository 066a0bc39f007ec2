package dev.saltus.pricers.fouriersampling.internal.kernel;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.payoff.PayoffTransform.Kernel;
import dev.saltus.numerics.special.ComplexMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The call on the least of exp(y_j), with a sign s of 1, or the put on the greatest, with −1, both
 * struck at 1. The transform is 1 / (s(Σz − 1) Π s z_j), where every factor's real part is
 * positive.
 */
public record RainbowKernel(int sign, int dimensions) implements Kernel {
  @Override
  public List<Condition> region() {
    List<Condition> region = new ArrayList<>();
    for (int j = 0; j < dimensions; j++) {
      region.add(Condition.on(j, dimensions, sign > 0 ? Range.above(0) : Range.below(0)));
    }
    if (sign > 0) {
      region.add(new Condition(Collections.nCopies(dimensions, 1.0), Range.above(1)));
    }
    return region;
  }

  @Override
  public Complex log(double[] damping, double[] frequency) {
    Complex total = Complex.ZERO;
    double sumRe = -1;
    double sumIm = 0;
    for (int j = 0; j < dimensions; j++) {
      total = total.subtract(ComplexMath.log(sign * damping[j], sign * frequency[j]));
      sumRe += damping[j];
      sumIm += frequency[j];
    }
    return total.subtract(ComplexMath.log(sign * sumRe, sign * sumIm));
  }
}
