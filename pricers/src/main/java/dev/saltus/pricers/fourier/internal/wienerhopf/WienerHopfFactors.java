package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.numerics.special.ComplexMath;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Splits 1 / (q − κ(z)) into two factors, for the q of each node of an inversion. Up to a constant
 * they are E[exp(zM)], where M is the highest or the lowest log-return before an exponential time
 * of rate q. For z on the inner side of its own contour, a factor's logarithm is
 *
 * <pre>−side / 2πi × ∫ log(q − κ(w)) × (1 / (w − z) − 1 / (w − ½)) dw,</pre>
 *
 * and on its own contour it follows from the product. The contours keep q − κ off the cut of the
 * principal logarithm. The integral converges slowly, so it is taken once, for the real q of the
 * first node. Any other q adds the integral of log(1 + i Im q / (Re q − κ)), which dies out sooner.
 */
final class WienerHopfFactors {
  /** How much the logarithms in the first integral exceed 1, at most. */
  private static final double LARGEST_LOG = 100;

  private final ContourNodes nodes;
  private final double realQ;
  private final double atCentre;
  private final FactorIntegral change;
  private final CauchySum across;
  private final Side rising;
  private final Side falling;
  private final double[] towardsOwnPole;
  private final double[] towardsOtherPole;

  /**
   * Prepares the factors.
   *
   * @param gap the least distance in log-price that the nodes resolve
   */
  WienerHopfFactors(
      StationaryMarket market,
      EulerInversion inversion,
      ContourNodes nodes,
      double gap,
      double logAccuracy) {
    UnaryOperator<Complex> exponent = market.exponent();
    SinhContours contours = nodes.contours();
    this.nodes = nodes;
    this.realQ = inversion.abscissa() + market.rate();
    this.atCentre = realQ - exponent.apply(Complex.ofCartesian(SinhContours.CENTRE, 0)).getReal();
    // Leaving out the nodes beyond w changes a logarithm at z by about the integrand times z / w.
    double negligible = gap * Math.exp(-logAccuracy);
    int longest = Math.max(nodes.count(), contours.countTo(LARGEST_LOG / negligible));
    double[] right = symbols(exponent, 1, longest);
    double[] left = symbols(exponent, -1, longest);
    int far = nodes.count();
    while (far < longest
        && inversion.highestFrequency() / contours.offset(far).abs()
            > negligible
                * Math.min(
                    ComplexArrays.get(right, longest + far).abs(),
                    ComplexArrays.get(left, longest + far).abs())) {
      far++;
    }
    FactorIntegral first = new FactorIntegral(nodes, longest);
    this.change = new FactorIntegral(nodes, far);
    this.across = CauchySum.ofMasses(contours, nodes.count());
    this.rising = new Side(realQ - market.carry(), right, far, first);
    this.falling = new Side(realQ, left, far, first);
    this.towardsOwnPole = nodes.masses(1, z -> Complex.ONE.divide(z.subtract(1)));
    this.towardsOtherPole = nodes.masses(1, Complex.ONE::divide);
  }

  /** Returns Re q − κ on a contour, whose lower half mirrors the upper. */
  private double[] symbols(UnaryOperator<Complex> exponent, int side, int count) {
    double[] symbols = new double[4 * count];
    for (int j = 0; j < count; j++) {
      Complex z = SinhContours.point(side, nodes.contours().offset(j));
      Complex symbol = exponent.apply(z).subtractFrom(realQ);
      ComplexArrays.set(symbols, count + j, symbol);
      ComplexArrays.set(symbols, count - 1 - j, symbol.conj());
    }
    return symbols;
  }

  /** What one side shares among all q. */
  private final class Side {
    /** Re q − κ at the nodes and the pole. */
    final double[] symbols = new double[2 * nodes.size()];

    /** The same on the contour, as far out as the change from the first q is felt. */
    final double[] farSymbols;

    /** The integral for the first q. */
    final double[] firstLogs;

    Side(double atPole, double[] all, int far, FactorIntegral first) {
      int middle = all.length / 2;
      System.arraycopy(all, middle - 2 * nodes.count(), symbols, 0, 4 * nodes.count());
      symbols[2 * nodes.pole()] = atPole;
      farSymbols = Arrays.copyOfRange(all, middle - 2 * far, middle + 2 * far);
      firstLogs =
          first.apply(
              ComplexArrays.of(
                  middle, i -> ComplexMath.log(all[2 * i] / atCentre, all[2 * i + 1] / atCentre)));
    }
  }

  /** Returns the factors for the q with a given imaginary part. */
  AtNode at(double frequency) {
    return new AtNode(frequency);
  }

  /** The integral above without its sign, at the other side's nodes and pole. */
  private static final class FactorIntegral {
    private final CauchySum sum;
    private final double[] atCentre;
    private final double[] atPole;

    FactorIntegral(ContourNodes targets, int count) {
      SinhContours contours = targets.contours();
      this.sum = CauchySum.ofValues(contours, count, targets.count());
      this.atCentre = new double[4 * count];
      this.atPole = new double[4 * count];
      for (int j = 0; j < count; j++) {
        Complex offset = contours.offset(j);
        Complex weight = contours.weight(j);
        setMirrored(atCentre, count, j, weight.divide(offset));
        setMirrored(atPole, count, j, weight.divide(offset.add(SinhContours.CENTRE)));
      }
    }

    private static void setMirrored(double[] array, int count, int j, Complex value) {
      ComplexArrays.set(array, count + j, value);
      ComplexArrays.set(array, count - 1 - j, value.conj());
    }

    double[] apply(double[] logs) {
      double[] sums = sum.apply(logs);
      ComplexArrays.set(sums, sums.length / 2 - 1, ComplexArrays.dot(logs, atPole));
      Complex centre = ComplexArrays.dot(logs, atCentre);
      for (int at = 0; at < sums.length; at += 2) {
        sums[at] -= centre.getReal();
        sums[at + 1] -= centre.getImaginary();
      }
      return sums;
    }
  }

  /** The factors for one q. Each is 1 at z = ½. */
  final class AtNode {
    private final double frequency;
    private final double[] risingInverse;
    private final double[] fallingInverse;
    private final double[] risingOwn;
    private final double[] fallingOwn;

    private AtNode(double frequency) {
      this.frequency = frequency;
      this.risingInverse = inverseOnOtherSide(rising);
      this.fallingInverse = inverseOnOtherSide(falling);
      this.risingOwn = fromProduct(1, fallingInverse);
      this.fallingOwn = fromProduct(-1, risingInverse);
    }

    private double[] inverseOnOtherSide(Side side) {
      double[] symbols = side.farSymbols;
      double[] logs = new double[symbols.length];
      for (int at = 0; at < logs.length; at += 2) {
        double ratio = frequency / (symbols[at] * symbols[at] + symbols[at + 1] * symbols[at + 1]);
        ComplexArrays.set(
            logs, at / 2, ComplexMath.log1p(ratio * symbols[at + 1], ratio * symbols[at]));
      }
      double[] values = change.apply(logs);
      for (int at = 0; at < values.length; at += 2) {
        ComplexArrays.set(
            values,
            at / 2,
            ComplexMath.exp(
                values[at] + side.firstLogs[at], values[at + 1] + side.firstLogs[at + 1]));
      }
      return values;
    }

    private double[] fromProduct(int side, double[] otherInverse) {
      double[] own = new double[otherInverse.length];
      ComplexArrays.addTo(
          own,
          Complex.ofCartesian(atCentre, frequency),
          ComplexArrays.quotient(otherInverse, symbols(side)));
      return own;
    }

    Complex q() {
      return Complex.ofCartesian(realQ, frequency);
    }

    /** Returns q − κ at a side's nodes and pole. */
    double[] symbols(int side) {
      double[] symbols = (side > 0 ? rising : falling).symbols.clone();
      for (int at = 1; at < symbols.length; at += 2) {
        symbols[at] += frequency;
      }
      return symbols;
    }

    /** Returns a side's factor at its own nodes and pole. */
    double[] own(int side) {
      return side > 0 ? risingOwn : fallingOwn;
    }

    /** Returns a side's factor at z = 0 or z = 1. */
    Complex atPole(int side, int pole) {
      return (pole == 1) == (side > 0)
          ? ComplexArrays.get(own(side), nodes.pole())
          : Complex.ONE.divide(ComplexArrays.get(inverse(side), nodes.pole()));
    }

    private double[] inverse(int side) {
      return side > 0 ? risingInverse : fallingInverse;
    }

    /**
     * Returns the masses, on a side's nodes, of E[exp(−qτ) f(X(τ))], where τ is the first passage
     * of a level on that side. For f(x) = exp(z (x − level)) and φ that side's factor, this is
     *
     * <pre>side / 2πi × ∫ φ(w) / φ(z) × exp(w (x − level)) / (w − z) dw.</pre>
     *
     * @param masses of f, on the other side's nodes and pole
     * @param atOwnPole the mass that f has besides, at this side's pole
     */
    double[] passage(int side, double[] masses, Complex atOwnPole) {
      int pole = nodes.pole();
      double[] divided = ComplexArrays.product(masses, inverse(side));
      double[] sums = across.apply(divided);
      ComplexArrays.addTo(sums, ComplexArrays.get(divided, pole), towardsOtherPole);
      ComplexArrays.addTo(
          sums, atOwnPole.divide(ComplexArrays.get(own(side), pole)), towardsOwnPole);
      double[] passed = ComplexArrays.product(sums, own(side));
      ComplexArrays.set(passed, pole, atOwnPole.multiply(nodes.contours().poleShare()));
      return passed;
    }
  }
}
