package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.pricers.fouriersampling.internal.density.ExponentialPower;
import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.tuning.TunedIntegral.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds the α and θ that a job leaves open, an axis at a time, by the pilot's second moment. */
final class ExponentialPowerTuner {

  /** From tails heavy enough for a slowly decaying transform, to the Gaussian. */
  private static final double[] ALPHAS = {0.25, 0.35, 0.48, 0.65, 0.8, 1, 1.2, 1.45, 1.7, 2};

  /** The factor by which the mean magnitude may differ from the peak's width, as a logarithm. */
  private static final double REACH = 5;

  private final FrequencyPilot pilot;
  private final IntegrandTails tails;
  private final RealMatrix widths;
  private final Optional<double[]> alphas;
  private final Optional<double[]> thetas;

  ExponentialPowerTuner(
      FrequencyPilot pilot,
      IntegrandTails tails,
      FourierSamplingSettings settings,
      RealMatrix widths) {
    this.pilot = pilot;
    this.tails = tails;
    this.widths = widths;
    this.alphas =
        FourierSamplingSettings.spread(
            FourierSamplingSettings.ALPHA, settings.alpha(), widths.getRowDimension());
    this.thetas =
        FourierSamplingSettings.spread(
            FourierSamplingSettings.THETA, settings.theta(), widths.getRowDimension());
  }

  /** Starts with heavy tails on every axis, so that each axis's own tail decides for it. */
  Fit fit() {
    int dimensions = widths.getRowDimension();
    List<ExponentialPower> axes =
        IntStream.range(0, dimensions).mapToObj(j -> axis(j, choices(j)[0], 1)).toList();
    Fit best = judge(axes);
    for (int sweep = 0; sweep < Math.min(dimensions, 2); sweep++) {
      for (int j = 0; j < dimensions; j++) {
        best = improve(best, j);
      }
    }
    return best;
  }

  private double[] choices(int j) {
    return alphas.map(given -> new double[] {given[j]}).orElse(ALPHAS);
  }

  /** Returns the axis whose typical magnitude, (θ/α)^(1/α), is exp(logScale) widths. */
  private ExponentialPower axis(int j, double alpha, double logScale) {
    double tuned = alpha * Math.pow(widths.getEntry(j, j) * Math.exp(logScale), alpha);
    return new ExponentialPower(alpha, thetas.map(given -> given[j]).orElse(tuned));
  }

  private Fit improve(Fit present, int j) {
    double[][] points = pilot.frequencies();
    ExponentialPower old = present.powers().get(j);
    double[] others = new double[points.length];
    Arrays.setAll(
        others, i -> present.sampler().logDensity(points[i]) - old.logDensity(points[i][j]));
    List<Fit> fits = new ArrayList<>(List.of(present));
    for (double alpha : choices(j)) {
      List<ExponentialPower> axes = new ArrayList<>(present.powers());
      axes.set(j, axis(j, alpha, thetas.isPresent() ? 0 : bestScale(j, alpha, others)));
      fits.add(judge(axes));
    }
    return Collections.min(fits, Fit.BEST_FIRST);
  }

  private double bestScale(int j, double alpha, double[] others) {
    double[] powers =
        Arrays.stream(pilot.frequencies())
            .mapToDouble(u -> Math.pow(Math.abs(u[j]), alpha))
            .toArray();
    double[] logDensities = new double[powers.length];
    UnivariateObjectiveFunction deviation =
        new UnivariateObjectiveFunction(
            logScale -> {
              ExponentialPower axis = axis(j, alpha, logScale);
              double centre = axis.logDensity(0);
              Arrays.setAll(logDensities, i -> others[i] + centre - powers[i] / axis.theta());
              // A density that underflows at some point is worse the narrower it is.
              return Math.min(Math.log(pilot.deviation(logDensities)), 1e3 - logScale);
            });
    return new BrentOptimizer(1e-6, 0.01)
        .optimize(
            deviation, GoalType.MINIMIZE, new SearchInterval(-REACH, REACH, 1), new MaxEval(200))
        .getPoint();
  }

  private Fit judge(List<ExponentialPower> axes) {
    ProductSampler sampler = ProductSampler.of(axes);
    return new Fit(sampler, axes, pilot.deviation(sampler), tails.areCoveredBy(sampler));
  }
}
