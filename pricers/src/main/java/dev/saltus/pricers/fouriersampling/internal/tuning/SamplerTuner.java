package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.pricers.fouriersampling.internal.density.ModulusEnvelope;
import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.integral.SaddlePoint;
import dev.saltus.pricers.fouriersampling.internal.tuning.TunedIntegral.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;

/** Chooses an integral's sampler, at one damping, by its variance on a pilot. */
final class SamplerTuner {
  /** The limits on how fast a tabulated density may fall; see {@link ModulusEnvelope#axis}. */
  private static final double[] DECAYS = {8, 4, 2.5, 1.5, 1, 0.5};

  /**
   * The steepest of them for quasi-Monte Carlo points. A wider tail makes the weight fade smoothly
   * at the edge of the cube, which gains them more than it costs in variance.
   */
  private static final double STEEPEST_IF_REPLICATED = 2.5;

  /** A slice through the peak can be narrower than the mass around it. */
  private static final double[] STRETCHES = {1, 1.2};

  /** Wider than most candidates, so that their weights on the pilot stay bounded. */
  private static final double PILOT_DECAY = 1.5;

  /** In one dimension; they only rank samplers, which needs a variance to some percent. */
  private static final int PILOT_POINTS = 256;

  /** Of a table. In several dimensions the product form loses more than a coarse one. */
  private static final double FINE_STEP = 1.0 / 32;

  private static final double COARSE_STEP = 1.0 / 8;

  private final ParsevalIntegral integral;
  private final double[] damping;
  private final int order;
  private final RealMatrix widths;
  private final RealMatrix whitening;
  private final List<ModulusEnvelope> whitened;
  private final FrequencyPilot pilot;
  private final IntegrandTails tails;

  private SamplerTuner(ParsevalIntegral integral, double[] damping, int order) {
    int dimensions = integral.dimensions();
    RealMatrix curvature = SaddlePoint.curvature(integral, damping);
    this.integral = integral;
    this.damping = damping;
    this.order = order;
    this.widths = SaddlePoint.widths(curvature);
    this.whitening = SaddlePoint.whitening(curvature);
    this.whitened = slices(whitening);
    ProductSampler wide = sampler(whitening, whitened, PILOT_DECAY);
    this.pilot = new FrequencyPilot(integral, damping, wide, pilotPoints(dimensions));
    this.tails = new IntegrandTails(integral, damping, widths.getNorm(), order);
  }

  /** Returns the best sampler that the keys allow at one damping. */
  static Fit fit(
      ParsevalIntegral integral, double[] damping, FourierSamplingSettings settings, int order) {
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

  private List<ModulusEnvelope> slices(RealMatrix frame) {
    double peak = integral.logPeak(damping);
    double step = damping.length == 1 ? FINE_STEP : COARSE_STEP;
    List<ModulusEnvelope> slices = new ArrayList<>();
    for (int j = 0; j < damping.length; j++) {
      double[] direction = frame.getColumn(j);
      double[] frequency = new double[direction.length];
      DoubleUnaryOperator logModulus =
          x -> {
            Arrays.setAll(frequency, k -> x * direction[k]);
            double forGreeks = order * Math.log(Math.max(1, x / 2));
            return integral.log(damping, frequency).getReal() - peak + forGreeks;
          };
      slices.add(new ModulusEnvelope(logModulus, step));
    }
    return slices;
  }

  private static ProductSampler sampler(
      RealMatrix frame, List<ModulusEnvelope> slices, double decay) {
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

  private List<Fit> fits(RealMatrix frame, List<ModulusEnvelope> slices, double steepest) {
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

  private Fit exponentialPower(FourierSamplingSettings settings) {
    return new ExponentialPowerTuner(pilot, tails, settings, widths).fit();
  }
}
