package dev.saltus.pricers.fourier.internal.rate;

import dev.saltus.api.clock.RateGenerator;
import dev.saltus.api.clock.TimeChange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.numbers.complex.Complex;

/**
 * A time change on Chebyshev nodes of a {@link RateAxis}, by collocation of its {@link
 * RateGenerator}. At a rate of 0 the equation itself holds, whether or not the rate gets there. At
 * the top only a drift down is left, and a jump beyond it lands on it.
 */
public final class RateGrid {
  private final TimeChange change;
  private final RateGenerator generator;
  private final RateAxis axis;
  private final RateResolution resolution;
  private final ChebyshevNodes nodes;
  private final double[] rates;

  /** The first and second derivatives in the rate. */
  private final double[][] slope;

  private final double[][] curvature;

  public RateGrid(TimeChange change, RateAxis axis, RateResolution resolution) {
    int size = resolution.nodes();
    this.change = change;
    this.generator = RateAxis.generator(change.clock());
    this.axis = axis;
    this.resolution = resolution;
    this.nodes = new ChebyshevNodes(0, axis.scaled(axis.top()), size);
    this.rates = new double[size];
    this.slope = nodes.derivative();
    this.curvature = MatrixUtils.createRealMatrix(slope).power(2).getData();
    for (int i = 0; i < size; i++) {
      rates[i] = axis.rate(nodes.node(i));
      double stretch = rates[i] + axis.knee();
      for (int j = 0; j < size; j++) {
        curvature[i][j] = (curvature[i][j] - slope[i][j]) / (stretch * stretch);
        slope[i][j] /= stretch;
      }
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return rates.length;
  }

  RateResolution resolution() {
    return resolution;
  }

  /** Returns each node's weight in the value at today's rate. */
  public double[] weightsToday() {
    return nodes.weightsAt(axis.ofExcess() ? 0 : axis.scaled(change.clock().v0()));
  }

  /** Returns the matrix that takes f to E[exp(zΔX) f(v′) | v], but for {@link #timeOffAxis}. */
  ComplexMatrix transition(Complex z, double step) {
    Complex ofNoise = z.multiply(change.leverage());
    Complex ofRate = growthPerRate(z);
    Complex tiltedDrift = ofNoise.multiply(generator.noise() * generator.volatility());
    double inflow = axis.ofExcess() ? 0 : generator.inflow();
    double variance = generator.volatility() * generator.volatility();
    int top = size() - 1;
    ComplexMatrix matrix = new ComplexMatrix(size());
    for (int i = 0; i <= top; i++) {
      double drift = inflow - generator.reversion() * rates[i];
      matrix.addToDiagonal(i, ofRate.multiply(rates[i]).subtract(generator.jumpRate()));
      double diffusing = rates[i] * axis.keptDiffusion(rates[i]);
      matrix.addToRow(
          i, tiltedDrift.multiply(diffusing).add(i < top ? drift : Math.min(drift, 0)), slope[i]);
      matrix.addToRow(i, Complex.ofCartesian(variance * diffusing / 2, 0), curvature[i]);
    }
    if (generator.jumpRate() > 0) {
      matrix.add(
          Complex.ofCartesian(generator.jumpRate() / generator.meanJump(), 0),
          jumpIntegral(ofNoise));
    }
    return matrix.exp(step, resolution.squarings());
  }

  private Complex growthPerRate(Complex z) {
    Complex noise = z.multiply(change.leverage() * generator.noise());
    return change.exponent(z).add(noise.multiply(noise).divide(2));
  }

  /**
   * Returns the matrix of g(v) = ∫ exp(−βy) f(v + y) dy, for β = 1/meanJump − k. That solves βg −
   * g′ = f, and at the top βg = f.
   */
  private ComplexMatrix jumpIntegral(Complex ofNoise) {
    ComplexMatrix matrix = new ComplexMatrix(size());
    for (int i = 0; i < size(); i++) {
      matrix.addToDiagonal(i, ofNoise.subtractFrom(1 / generator.meanJump()));
      matrix.addToRow(i, Complex.ofCartesian(i < size() - 1 ? -1 : 0, 0), slope[i]);
    }
    matrix.invert();
    return matrix;
  }

  /** Returns the factor in log E[exp(zΔX)] of {@link #timeOffAxis}. */
  public Complex offAxis(Complex z) {
    return axis.ofExcess() ? growthPerRate(z) : Complex.ZERO;
  }

  /** Returns what the clock shows over a step, of the part of its rate that is not on the axis. */
  public double timeOffAxis(double start, double step) {
    if (!axis.ofExcess()) {
      return 0;
    }
    double rate = RateAxis.drifted(change.clock(), generator.inflow(), start);
    double decay = generator.reversion() * step;
    // (exp(−x) − 1 + x) / x², whose series is exact to rounding where the formula cancels.
    double bend =
        Math.abs(decay) < 1e-4
            ? 0.5 - decay / 6 + decay * decay / 24
            : (Math.expm1(-decay) + decay) / (decay * decay);
    return step * (rate + (generator.inflow() * step - decay * rate) * bend);
  }
}
