package dev.saltus.pricers.fouriersampling;

import dev.saltus.pricers.fouriersampling.Tuned.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;

/** Chooses an integral's sampler, at one damping, by its variance on a pilot. */
final class SamplerTuner {
  /** The limits on how fast a tabulated density may fall; see {@link Slice#axis}. */
  private static final double[] DECAYS = {8, 4, 2.5, 1.5, 1, 0.5};

  /**
   * The steepest of them for evenly spread points. A wider tail makes the weight fade smoothly at
   * the edge of the cube, which gains them more than it costs in variance.
   */
  private static final double STEEPEST_IF_REPLICATED = 2.5;

  /** A slice through the peak can be narrower than the mass around it. */
  private static final double[] STRETCHES = {1, 1.2};

  private static final double PILOT_DECAY = 1.5;
  private static final int PILOT_POINTS = 256;
  private static final double FINE_STEP = 1.0 / 32;
  private static final double COARSE_STEP = 1.0 / 8;

  private final Integral integral;
  private final double[] damping;
  private final int order;
  private final RealMatrix widths;
  private final RealMatrix whitening;
  private final List<Slice> whitened;
  private final Pilot pilot;
  private final Tails tails;

  private SamplerTuner(Integral integral, double[] damping, int order) {
    int dimensions = integral.dimensions();
    RealMatrix curvature = Saddle.curvature(integral, damping);
    this.integral = integral;
    this.damping = damping;
    this.order = order;
    this.widths = Saddle.widths(curvature);
    this.whitening = Saddle.whitening(curvature);
    this.whitened = slices(whitening);
    ProductSampler wide = sampler(whitening, whitened, PILOT_DECAY);
    this.pilot = new Pilot(integral, damping, wide, pilotPoints(dimensions));
    this.tails = new Tails(integral, damping, widths.getNorm(), order);
  }

  /** Returns the best sampler that the keys allow at one damping. */
  static Fit fit(Integral integral, double[] damping, Settings settings, int order) {
    SamplerTuner tuner = new SamplerTuner(integral, damping, order);
    return settings.tabulated()
        ? tuner.tabulated(settings.replicated() ? STEEPEST_IF_REPLICATED : DECAYS[0])
        : tuner.exponentialPower(settings);
  }

  /** Returns the work of one fit, in values of the integrand. */
  static double evaluations(int dimensions) {
    return dimensions == 1 ? 2.0 * PILOT_POINTS : 3.0 * pilotPoints(dimensions);
  }

  private static int pilotPoints(int dimensions) {
    return PILOT_POINTS * Math.min(dimensions * dimensions, 16);
  }

  private List<Slice> slices(RealMatrix frame) {
    double peak = integral.logPeak(damping);
    double step = damping.length == 1 ? FINE_STEP : COARSE_STEP;
    List<Slice> slices = new ArrayList<>();
    for (int j = 0; j < damping.length; j++) {
      double[] direction = frame.getColumn(j);
      double[] frequency = new double[direction.length];
      DoubleUnaryOperator logModulus =
          x -> {
            Arrays.setAll(frequency, k -> x * direction[k]);
            double forGreeks = order * Math.log(Math.max(1, x / 2));
            return integral.log(damping, frequency).getReal() - peak + forGreeks;
          };
      slices.add(new Slice(logModulus, step));
    }
    return slices;
  }

  private static ProductSampler sampler(RealMatrix frame, List<Slice> slices, double decay) {
    return new ProductSampler(frame, slices.stream().map(slice -> slice.axis(decay)).toList());
  }

  /** In one dimension the table is the modulus itself, so every sample is bounded. */
  private Fit tabulated(double steepest) {
    if (damping.length == 1) {
      ProductSampler sampler = sampler(whitening, whitened, steepest);
      return new Fit(sampler, List.of(), pilot.deviation(sampler), true);
    }
    List<Fit> fits = new ArrayList<>(fits(whitening, whitened, steepest));
    fits.addAll(fits(widths, slices(widths), steepest));
    return Collections.min(fits, Fit.BEST_FIRST);
  }

  private List<Fit> fits(RealMatrix frame, List<Slice> slices, double steepest) {
    List<Fit> fits = new ArrayList<>();
    for (double decay : Arrays.stream(DECAYS).filter(limit -> limit <= steepest).toArray()) {
      for (double stretch : STRETCHES) {
        ProductSampler sampler = sampler(frame.scalarMultiply(stretch), slices, decay);
        fits.add(
            new Fit(sampler, List.of(), pilot.deviation(sampler), tails.areCoveredBy(sampler)));
      }
    }
    return fits;
  }

  private Fit exponentialPower(Settings settings) {
    return new PowerTuner(pilot, tails, settings, widths).fit();
  }
}
