package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.numerics.special.ComplexMath;
import dev.saltus.numerics.special.Fft;
import dev.saltus.pricers.fourier.internal.rate.RateGrid;
import dev.saltus.pricers.fourier.internal.rate.RateTransition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/**
 * Moves the functions on all nodes of a clock's rate back by one step. A step's law does not depend
 * on the price, so frequencies stay apart: each takes a {@link RateTransition}'s matrix, times the
 * multiplier of what moves in calendar time.
 */
final class ClockConvolution {
  private final StepConvolution calendar;
  private final RateGrid rates;
  private final Fft fft;
  private final int frequencies;
  private final Map<Double, RateTransition> transitions = new HashMap<>();

  /** The exponent of the time that the clock shows off the axis, by frequency. */
  private final Complex[] offAxis;

  private final double[][] laterRe;
  private final double[][] laterIm;
  private final double[] earlierRe;
  private final double[] earlierIm;

  ClockConvolution(StepConvolution calendar, RateGrid rates) {
    LogPriceGrid grid = calendar.grid();
    this.calendar = calendar;
    this.rates = rates;
    this.fft = Fft.ofAtLeast(grid.size());
    this.frequencies = LogPriceGrid.frequencies(grid.size());
    this.offAxis = new Complex[frequencies];
    Arrays.setAll(
        offAxis, k -> rates.offAxis(Complex.ofCartesian(grid.window().tilt(), grid.frequency(k))));
    this.laterRe = new double[rates.size()][frequencies];
    this.laterIm = new double[rates.size()][frequencies];
    this.earlierRe = new double[frequencies];
    this.earlierIm = new double[frequencies];
  }

  void stepBack(List<ValueFunction> rows, StepConvolution.Step step) {
    RateTransition transition = transition(step.time());
    double shown = rates.timeOffAxis(rows.get(0).time() - step.time(), step.time());
    double[] multipliers = multipliers(step, shown);
    for (int i = 0; i < rows.size(); i++) {
      double[] packed = rows.get(i).residual();
      fft.toSpectrum(packed);
      packed[1] = 0;
      for (int k = 0; k < frequencies; k++) {
        laterRe[i][k] =
            packed[2 * k] * multipliers[2 * k] - packed[2 * k + 1] * multipliers[2 * k + 1];
        laterIm[i][k] =
            packed[2 * k] * multipliers[2 * k + 1] + packed[2 * k + 1] * multipliers[2 * k];
      }
    }
    double[] constants = rows.stream().mapToDouble(ValueFunction::atZero).toArray();
    double[] slopes = rows.stream().mapToDouble(ValueFunction::finalSlope).toArray();
    double growth = Math.exp(shown * rates.offAxis(Complex.ONE).getReal());
    for (int i = 0; i < rows.size(); i++) {
      transition.stepBack(i, laterRe, laterIm, earlierRe, earlierIm);
      double[] packed = rows.get(i).residual();
      for (int k = 0; k < frequencies; k++) {
        packed[2 * k] = earlierRe[k];
        packed[2 * k + 1] = earlierIm[k];
      }
      packed[1] = 0;
      Arrays.fill(packed, 2 * frequencies, packed.length, 0);
      fft.fromSpectrum(packed);
      rows.get(i)
          .finishStep(
              step,
              transition.meanOfCash(i, constants),
              growth * transition.meanOfShares(i, slopes));
    }
  }

  /** Returns the spectrum of all in a step that does not depend on the node. */
  private double[] multipliers(StepConvolution.Step step, double shown) {
    double[] own = calendar.spectrum(step, 1);
    if (shown == 0) {
      return own;
    }
    double[] product = new double[2 * frequencies];
    for (int k = 0; k < frequencies; k++) {
      Complex factor =
          ComplexMath.exp(shown * offAxis[k].getReal(), shown * offAxis[k].getImaginary());
      product[2 * k] = own[2 * k] * factor.getReal() - own[2 * k + 1] * factor.getImaginary();
      product[2 * k + 1] = own[2 * k] * factor.getImaginary() + own[2 * k + 1] * factor.getReal();
    }
    return product;
  }

  private RateTransition transition(double length) {
    if (!transitions.containsKey(length) && transitions.size() == StepConvolution.KEPT_STEPS) {
      transitions.clear();
    }
    LogPriceGrid grid = calendar.grid();
    return transitions.computeIfAbsent(
        length,
        step ->
            new RateTransition(rates, step, grid.window().tilt(), grid.frequency(1), frequencies));
  }
}
