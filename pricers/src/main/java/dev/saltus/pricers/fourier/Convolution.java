package dev.saltus.pricers.fourier;

import dev.saltus.api.model.LevyModel;
import dev.saltus.numerics.special.Fft;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/**
 * Moves damped functions back, and tilted laws on, by one step of a Lévy model. The grid's centre
 * takes the drift, so all steps of one length share one spectrum.
 */
final class Convolution {
  /** How many lengths of step are remembered. */
  static final int KEPT_STEPS = 6;

  private static final double NEGLIGIBLE_LOG = -50;

  private final Grid grid;
  private final Fft fft;
  private final double compensator;
  private final int frequencies;
  private final double[] exponents;
  private final Map<Double, double[]> spectra = new HashMap<>();

  Convolution(LevyModel model, Grid grid) {
    this.grid = grid;
    this.fft = Fft.ofAtLeast(grid.size());
    this.compensator = model.logMgf(1.0);
    this.frequencies = (int) (Grid.BAND * grid.size() / 2);
    this.exponents = new double[2 * frequencies];
    Window window = grid.window();
    for (int k = 0; k < frequencies; k++) {
      Complex z = Complex.ofCartesian(window.tilt(), frequency(k));
      Complex exponent =
          k == 0 ? Complex.ofCartesian(model.logMgf(window.tilt()), 0) : model.logMgf(z);
      exponents[2 * k] = exponent.getReal() - window.trend() * z.getReal();
      exponents[2 * k + 1] = exponent.getImaginary() - window.trend() * z.getImaginary();
    }
  }

  Grid grid() {
    return grid;
  }

  /** Returns the factor by which the mean price grows over a step. */
  double growth(double step, double drift) {
    return Math.exp(drift + step * compensator);
  }

  /** Returns the factor by which the price at the grid's centre grows over a step. */
  double centreGrowth(double step, double drift) {
    return Math.exp(drift + step * grid.window().trend());
  }

  /** Replaces a damped function by its expectation a step earlier. */
  void stepBack(double[] values, double step) {
    multiply(values, step, 1);
  }

  /** Replaces the tilted masses of a law by those a step later. */
  void stepOn(double[] masses, double step) {
    multiply(masses, step, -1);
  }

  /**
   * Returns about how much of the law after a time lies in a spike that the grid cannot resolve.
   */
  double spikeMass(double time) {
    return Math.exp(time * (exponents[2 * (frequencies / 2)] - exponents[0]));
  }

  /** Returns whether the grid confuses that spike with a point at an offset from the centre. */
  boolean blurs(double time, double offset) {
    int middle = frequencies / 2;
    double spike = time * exponents[2 * middle + 1] / frequency(middle);
    return Filter.blurs(offset - spike, frequency(frequencies));
  }

  private double frequency(int k) {
    return 2 * Math.PI * k / grid.window().width();
  }

  private void multiply(double[] values, double step, int sense) {
    double[] spectrum = spectra.get(sense * step);
    if (spectrum == null) {
      if (spectra.size() == KEPT_STEPS) {
        spectra.clear();
      }
      spectrum = spectrum(step, sense);
      spectra.put(sense * step, spectrum);
    }
    fft.convolveInPlace(spectrum, values);
  }

  private double[] spectrum(double step, int sense) {
    double[] spectrum = new double[grid.size()];
    for (int k = 0; k < frequencies; k++) {
      double log = step * exponents[2 * k] + Filter.log((double) k / frequencies);
      if (!(log < NEGLIGIBLE_LOG)) {
        double modulus = Math.exp(log);
        double phase = sense * step * exponents[2 * k + 1];
        spectrum[2 * k] = modulus * Math.cos(phase);
        spectrum[2 * k + 1] = modulus * Math.sin(phase);
      }
    }
    return spectrum;
  }
}
