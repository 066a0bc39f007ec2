package dev.saltus.pricers.fourier.internal.twoasset;

import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.special.ComplexGamma;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import dev.saltus.pricers.fourier.internal.twoasset.TwoAssetOption.Factor;
import dev.saltus.pricers.fourier.internal.twoasset.TwoAssetOption.Law;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * The terms of the trapezoid rule for
 *
 * <pre>E(A − B − C)⁺ = (2πi)⁻² ∫∫ Γ(s) Γ(t) / Γ(s + t + 2) × E[A^(1+s+t) B^(−s) C^(−t)] ds dt</pre>
 *
 * on a {@link TwoAssetLattice}, with a {@link SpectralFilter} in both. The means of the amounts
 * enter only when the terms are summed, so moved spots share them.
 */
final class TwoAssetTransform {

  /** A term this far below the largest, in logarithms, is lost in rounding. */
  private static final double NEGLIGIBLE_FALL = 42;

  private final TwoAssetLattice lattice;
  private final double step;
  private final int count;
  private final double[][] rows;
  private final boolean rough;

  /** The log of the largest term, by which all are divided so that none underflows. */
  private final double logLargest;

  /** The sum of the terms' sizes, and the same with each weighted by the size of its logarithm. */
  private final double sizes;

  private final double weightedSizes;

  /** Computes the terms at Im s = 0, 1, … and Im t = …, −1, 0, 1, … steps, below {@code count}. */
  TwoAssetTransform(Law law, TwoAssetLattice lattice, int count) {
    this.lattice = lattice;
    this.step = lattice.step();
    this.count = count;
    this.rows = new double[count][4 * count];
    Complex[] inS = line(law, lattice.inS(), Factor::byB, factor -> factor.byC() == 0);
    Complex[] inT = line(law, lattice.inT(), Factor::byC, factor -> factor.byB() == 0);
    Complex[] inSum = diagonal(law);
    List<Factor> mixed =
        law.factors().stream()
            .filter(
                factor -> factor.byB() != 0 && factor.byC() != 0 && factor.byB() != factor.byC())
            .toList();
    // A transform is largest on the real axis, so most terms are known to vanish without it.
    double atAxis =
        inS[count].getReal() + inT[count].getReal() + inSum[lattice.inT() * count].getReal();
    double negligible = atAxis - NEGLIGIBLE_FALL;
    double damping = lattice.damping();
    this.logLargest =
        atAxis
            + mixed.stream()
                .mapToDouble(
                    f ->
                        f.law()
                            .logMgf(damping * (f.byB() * lattice.inS() + f.byC() * lattice.inT())))
                .sum();
    double outer = 0;
    double total = 0;
    double weighted = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < 2 * count; j++) {
        Complex ofSum = inSum[lattice.inS() * i + lattice.inT() * j];
        if (inS[count + i].getReal() + inT[j].getReal() + ofSum.getReal() < negligible) {
          continue;
        }
        Complex log = inS[count + i].add(inT[j]).add(ofSum);
        for (Factor factor : mixed) {
          Complex shift =
              node(i)
                  .multiply(lattice.inS() * factor.byB())
                  .add(node(j - count).multiply(lattice.inT() * factor.byC()));
          log = log.add(factor.law().logMgf(shift));
        }
        if (log.getReal() < logLargest - NEGLIGIBLE_FALL) {
          continue;
        }
        double size = Math.exp(log.getReal() - logLargest);
        total += size;
        weighted += size * (Math.abs(ofSum.getReal()) + Math.abs(ofSum.getImaginary()));
        outer = Math.max(i, Math.abs(j - count)) >= count / 2 ? Math.max(outer, size) : outer;
        rows[i][2 * j] = size * Math.cos(log.getImaginary());
        rows[i][2 * j + 1] = size * Math.sin(log.getImaginary());
      }
    }
    this.sizes = total;
    this.weightedSizes = weighted;
    // The payoff's own transform falls like the square of the frequency.
    this.rough = SpectralFilter.isRough(outer / rows[0][2 * count] * count * count);
  }

  /** Returns whether the law's transform has yet to decay in some direction. */
  boolean isRough() {
    return rough;
  }

  /** Returns the option's value over the mean of A, given the logs of that mean over the others. */
  double sum(double overB, double overC) {
    double[] turns = new double[4 * count];
    for (int j = 0; j < 2 * count; j++) {
      turns[2 * j] = Math.cos((j - count) * lattice.inT() * step * overC);
      turns[2 * j + 1] = Math.sin((j - count) * lattice.inT() * step * overC);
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
      double angle = i * lattice.inS() * step * overB;
      total += (i == 0 ? 1 : 2) * (real * Math.cos(angle) - imaginary * Math.sin(angle));
    }
    return total * unit(overB, overC);
  }

  /**
   * Returns the size to which the rounding of {@link #sum} is in proportion: that of each term
   * times that of its logarithm, to which {@code otherLogs} is added.
   */
  double roundedSize(double overB, double overC, double otherLogs) {
    return 2 * (weightedSizes + otherLogs * sizes) * unit(overB, overC);
  }

  private double unit(double overB, double overC) {
    double logPower = lattice.damping() * (lattice.inS() * overB + lattice.inT() * overC);
    return Math.exp(logLargest + logPower)
        * lattice.inS()
        * lattice.inT()
        / Math.pow(lattice.period(), 2);
  }

  /** Returns the log of all that depends on one of the two variables alone. */
  private Complex[] line(
      Law law, int multiple, ToDoubleFunction<Factor> slope, Predicate<Factor> alone) {
    double compensation =
        law.factors().stream().mapToDouble(f -> f.compensation(slope.applyAsDouble(f))).sum();
    StepLaw own = law.sum(slope, alone);
    Complex[] logs = new Complex[2 * count];
    for (int j = 0; j < logs.length; j++) {
      Complex z = node(j - count).multiply(multiple);
      double filter = SpectralFilter.log((double) (j - count) / count);
      logs[j] =
          ComplexGamma.log(z).add(own.logMgf(z).subtract(z.multiply(compensation))).add(filter);
    }
    return logs;
  }

  /** Returns the log of all that depends on s + t alone. */
  private Complex[] diagonal(Law law) {
    StepLaw own = law.sum(Factor::byB, factor -> factor.byB() == factor.byC());
    Complex[] logs = new Complex[(lattice.inS() + 2 * lattice.inT()) * count];
    for (int j = 0; j < logs.length; j++) {
      Complex z =
          node(j - lattice.inT() * count)
              .add((lattice.inS() + lattice.inT() - 1) * lattice.damping());
      logs[j] = own.logMgf(z).subtract(ComplexGamma.log(z.add(2)));
    }
    return logs;
  }

  private Complex node(int steps) {
    return Complex.ofCartesian(lattice.damping(), steps * step);
  }
}
