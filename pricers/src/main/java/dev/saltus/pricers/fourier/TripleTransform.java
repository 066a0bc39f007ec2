package dev.saltus.pricers.fourier;

import dev.saltus.numerics.special.ComplexGamma;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * The terms of the trapezoid rule for
 *
 * <pre>E(A − B − C)⁺ = (2πi)⁻² ∫∫ Γ(s) Γ(t) / Γ(s + t + 2) × E[A^(1+s+t) B^(−s) C^(−t)] ds dt</pre>
 *
 * on the lines Re s = Re t = damping, with a {@link Filter} in both. The means of the amounts enter
 * only when the terms are summed, so moved spots share them.
 */
final class TripleTransform {
  private static final double NEGLIGIBLE_FALL = 42;

  private final double damping;
  private final double step;
  private final int count;
  private final double[][] rows;
  private final boolean rough;

  /** Computes the terms at Im s = 0, 1, … and Im t = …, −1, 0, 1, … steps, below {@code count}. */
  TripleTransform(Triple.Law law, double damping, double step, int count) {
    this.damping = damping;
    this.step = step;
    this.count = count;
    this.rows = new double[count][4 * count];
    Complex[] inS = line(law, Triple.Factor::byB, factor -> factor.byC() == 0);
    Complex[] inT = line(law, Triple.Factor::byC, factor -> factor.byB() == 0);
    Complex[] inSum = diagonal(law);
    List<Triple.Factor> mixed =
        law.factors().stream()
            .filter(
                factor -> factor.byB() != 0 && factor.byC() != 0 && factor.byB() != factor.byC())
            .toList();
    // A transform is largest on the real axis, so most terms are known to vanish without it.
    double negligible =
        inS[count].getReal() + inT[count].getReal() + inSum[count].getReal() - NEGLIGIBLE_FALL;
    double outer = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < 2 * count; j++) {
        if (inS[count + i].getReal() + inT[j].getReal() + inSum[i + j].getReal() < negligible) {
          continue;
        }
        Complex log = inS[count + i].add(inT[j]).add(inSum[i + j]);
        for (Triple.Factor factor : mixed) {
          Complex shift =
              node(i).multiply(factor.byB()).add(node(j - count).multiply(factor.byC()));
          log = log.add(exponent(factor, shift).multiply(law.time()));
        }
        double size = Math.exp(log.getReal());
        outer = Math.max(i, Math.abs(j - count)) >= count / 2 ? Math.max(outer, size) : outer;
        rows[i][2 * j] = size * Math.cos(log.getImaginary());
        rows[i][2 * j + 1] = size * Math.sin(log.getImaginary());
      }
    }
    // The payoff's own transform falls like the square of the frequency.
    this.rough = Filter.isRough(outer / rows[0][2 * count] * count * count);
  }

  /** Returns whether the law's transform has yet to decay in some direction. */
  boolean isRough() {
    return rough;
  }

  /** Returns the option's value over the mean of A, given the logs of that mean over the others. */
  double sum(double overB, double overC) {
    double[] turns = new double[4 * count];
    for (int j = 0; j < 2 * count; j++) {
      turns[2 * j] = Math.cos((j - count) * step * overC);
      turns[2 * j + 1] = Math.sin((j - count) * step * overC);
    }
    double total = 0;
    for (int i = count - 1; i >= 0; i--) {
      double[] row = rows[i];
      double real = 0;
      double imaginary = 0;
      for (int j = 0; j < row.length; j += 2) {
        real += row[j] * turns[j] - row[j + 1] * turns[j + 1];
        imaginary += row[j] * turns[j + 1] + row[j + 1] * turns[j];
      }
      double angle = i * step * overB;
      total += (i == 0 ? 1 : 2) * (real * Math.cos(angle) - imaginary * Math.sin(angle));
    }
    return total * Math.exp(damping * (overB + overC)) * Math.pow(step / (2 * Math.PI), 2);
  }

  /** Returns the log of all that depends on one of the two variables alone. */
  private Complex[] line(
      Triple.Law law, ToDoubleFunction<Triple.Factor> slope, Predicate<Triple.Factor> alone) {
    double compensation =
        law.factors().stream().mapToDouble(f -> f.compensation(slope.applyAsDouble(f))).sum();
    List<Triple.Factor> own = law.factors().stream().filter(alone).toList();
    Complex[] logs = new Complex[2 * count];
    for (int j = 0; j < logs.length; j++) {
      Complex z = node(j - count);
      Complex yearly = z.multiply(-compensation);
      for (Triple.Factor factor : own) {
        yearly = yearly.add(exponent(factor, z.multiply(slope.applyAsDouble(factor))));
      }
      double filter = Filter.log((double) (j - count) / count);
      logs[j] = ComplexGamma.log(z).add(yearly.multiply(law.time())).add(filter);
    }
    return logs;
  }

  /** Returns the log of all that depends on s + t alone. */
  private Complex[] diagonal(Triple.Law law) {
    Complex[] logs = new Complex[3 * count];
    for (int j = 0; j < logs.length; j++) {
      Complex z = node(j - count).add(damping);
      logs[j] = ComplexGamma.log(z.add(2)).negate();
      for (Triple.Factor factor : law.factors()) {
        if (factor.byB() == factor.byC()) {
          logs[j] = logs[j].add(exponent(factor, z.multiply(factor.byB())).multiply(law.time()));
        }
      }
    }
    return logs;
  }

  private Complex node(int steps) {
    return Complex.ofCartesian(damping, steps * step);
  }

  private static Complex exponent(Triple.Factor factor, Complex shift) {
    return factor.model().logMgf(shift.add(factor.start())).subtract(factor.atStart());
  }
}
