package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.special.Fft;
import dev.saltus.pricers.fourier.internal.rate.RateGrid;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * Moves damped functions back, and tilted laws on, by one step of a walk. The grid's centre takes
 * the drift, so the steps of one period share their exponents, and those of one length a spectrum.
 */
public final class StepConvolution {
  /** Spectra kept at a time: enough for business days, with their weekends and holidays. */
  public static final int KEPT_STEPS = 6;

  /** A multiplier below exp(−50) is lost in the rounding of an FFT, and is left at 0. */
  private static final double NEGLIGIBLE_LOG = -50;

  /** A stretch of one of the walk's periods: a step, or the whole period. */
  public record Step(int period, double time, double drift) {}

  /**
   * What is kept of every period, all of it a year.
   *
   * @param compensator log E[exp(X)]
   * @param fall how far the log of the transform's modulus has fallen at half the cutoff
   * @param phase that of the transform there, by which a spike moves
   */
  private record PeriodTransform(
      LevyModel process,
      double time,
      double trend,
      double compensator,
      double fall,
      double phase) {}

  private final RandomWalk walk;
  private final LogPriceGrid grid;
  private final Optional<RateGrid> rates;
  private final Fft fft;
  private final int frequencies;
  private final List<PeriodTransform> periods = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Step> wholePeriods = new ArrayList<>();

  /** The period to which the exponents and the spectra belong. */
  private int current = -1;

  private final double[] exponents;
  private final Map<Double, double[]> spectra = new HashMap<>();

  public StepConvolution(RandomWalk walk, LogPriceGrid grid) {
    this(walk, grid, Optional.empty());
  }

  /** Creates the same with nodes for the rate of the walk's clock, if it has one. */
  public StepConvolution(RandomWalk walk, LogPriceGrid grid, Optional<RateGrid> rates) {
    this.rates = rates;
    this.walk = walk;
    this.grid = grid;
    this.fft = Fft.ofAtLeast(grid.size());
    this.frequencies = LogPriceGrid.frequencies(grid.size());
    this.exponents = new double[2 * frequencies];
    for (RandomWalk period : walk.periods()) {
      int index = periods.size();
      LevyModel process = period.process();
      double trend = grid.window().trends().get(index);
      double damping = trend * grid.window().tilt();
      Complex middle = logMgf(process, frequencies / 2);
      double fall = (middle.getReal() - damping) - (logMgf(process, 0).getReal() - damping);
      double phase = middle.getImaginary() - trend * grid.frequency(frequencies / 2);
      double time = period.horizon();
      periods.add(new PeriodTransform(process, time, trend, process.logMgf(1.0), fall, phase));
      wholePeriods.add(new Step(index, time, period.totalDrift()));
      for (int k = 0; k < period.size(); k++) {
        steps.add(new Step(index, period.steps().get(k).time(), period.drifts().get(k)));
      }
    }
  }

  LogPriceGrid grid() {
    return grid;
  }

  Optional<RateGrid> rates() {
    return rates;
  }

  /** Returns one of the walk's steps. */
  public Step step(int index) {
    return steps.get(index);
  }

  /** Returns the fewest steps that make up the walk: one for each period. */
  public List<Step> wholePeriods() {
    return wholePeriods;
  }

  /** Returns the factor by which the mean price grows over a step. */
  double growth(Step step) {
    return Math.exp(step.drift + step.time * periods.get(step.period).compensator);
  }

  /** Returns the factor by which the price at the grid's centre grows over a step. */
  public double centreGrowth(Step step) {
    return Math.exp(step.drift + step.time * periods.get(step.period).trend);
  }

  /**
   * Returns the law of the growth until a time, if the grid does not resolve it and its contour can
   * bend.
   *
   * @param drift the sum of the drifts until then
   */
  Optional<PeakedLaw> peakedLaw(double time, double drift) {
    if (!SpectralFilter.isRough(spikeMass(time))) {
      return Optional.empty();
    }
    StepLaw law = walk.lawUntil(time);
    double growth = Math.exp(drift + accrued(time, PeriodTransform::compensator));
    return law.cone() > 0
        ? Optional.of(new PeakedLaw(law, growth, steps.size()))
        : Optional.empty();
  }

  /** Replaces a damped function by its expectation a step earlier. */
  void stepBack(double[] values, Step step) {
    multiply(values, step, 1);
  }

  /** Replaces the tilted masses of a law by those a step later. */
  void stepOn(double[] masses, Step step) {
    multiply(masses, step, -1);
  }

  /**
   * Returns about how much of the law after a time lies in a spike that the grid cannot resolve.
   */
  double spikeMass(double time) {
    double fall = onClock(time, frequencies / 2).getReal() - onClock(time, 0).getReal();
    return Math.exp(accrued(time, PeriodTransform::fall) + fall);
  }

  /** Returns whether the grid confuses that spike with a point at an offset from the centre. */
  boolean blurs(double time, double offset) {
    return SpectralFilter.blurs(offset - spikeOffset(time), grid.frequency(frequencies));
  }

  /** Returns how far that spike has moved from the centre by a time. */
  double spikeOffset(double time) {
    double phase = onClock(time, frequencies / 2).getImaginary();
    return (accrued(time, PeriodTransform::phase) + phase) / grid.frequency(frequencies / 2);
  }

  /**
   * Returns the log of the transform of what has run on the walk's clock by a time, if anything.
   */
  private Complex onClock(double time, int k) {
    Complex[] z = {Complex.ofCartesian(grid.window().tilt(), grid.frequency(k))};
    return walk.timeChange()
        .map(change -> change.logMgf(new double[] {time}, z))
        .orElse(Complex.ZERO);
  }

  /** Returns the integral of a yearly rate from the start of the walk to a time. */
  private double accrued(double time, ToDoubleFunction<PeriodTransform> rate) {
    double total = 0;
    double left = time;
    for (PeriodTransform period : periods) {
      double spent = Math.min(left, period.time);
      total += spent * rate.applyAsDouble(period);
      left -= spent;
    }
    return total;
  }

  private Complex logMgf(LevyModel process, int k) {
    double tilt = grid.window().tilt();
    return k == 0
        ? Complex.ofCartesian(process.logMgf(tilt), 0)
        : process.logMgf(Complex.ofCartesian(tilt, grid.frequency(k)));
  }

  private void multiply(double[] values, Step step, int sense) {
    fft.convolveInPlace(spectrum(step, sense), values);
  }

  /** Returns a step's filtered multipliers, any clock left out: backwards for 1, and on for −1. */
  double[] spectrum(Step step, int sense) {
    if (step.period != current) {
      enter(step.period);
    }
    double[] spectrum = spectra.get(sense * step.time);
    if (spectrum == null) {
      if (spectra.size() == KEPT_STEPS) {
        spectra.clear();
      }
      spectrum = newSpectrum(step.time, sense);
      spectra.put(sense * step.time, spectrum);
    }
    return spectrum;
  }

  private void enter(int index) {
    LevyModel process = periods.get(index).process;
    double trend = periods.get(index).trend;
    double tilt = grid.window().tilt();
    for (int k = 0; k < frequencies; k++) {
      Complex log = logMgf(process, k);
      exponents[2 * k] = log.getReal() - trend * tilt;
      exponents[2 * k + 1] = log.getImaginary() - trend * grid.frequency(k);
    }
    spectra.clear();
    current = index;
  }

  private double[] newSpectrum(double time, int sense) {
    double[] spectrum = new double[grid.size()];
    for (int k = 0; k < frequencies; k++) {
      double log = time * exponents[2 * k] + SpectralFilter.log((double) k / frequencies);
      if (!(log < NEGLIGIBLE_LOG)) {
        double modulus = Math.exp(log);
        double phase = sense * time * exponents[2 * k + 1];
        spectrum[2 * k] = modulus * Math.cos(phase);
        spectrum[2 * k + 1] = modulus * Math.sin(phase);
      }
    }
    return spectrum;
  }
}
