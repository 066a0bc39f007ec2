package dev.saltus.benchmarks;

import dev.saltus.models.VarianceGamma;
import java.util.Arrays;
import java.util.function.Function;
import net.finmath.exception.CalculationException;
import net.finmath.fouriermethod.models.VarianceGammaModel;
import net.finmath.fouriermethod.products.EuropeanOption;
import net.finmath.fouriermethod.products.smile.EuropeanOptionSmileByCarrMadan;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloVarianceGammaModel;
import net.finmath.time.TimeDiscretizationFromArray;

/** The variance gamma model in finmath-lib. */
final class FinmathPeer {
  private static final VarianceGamma MODEL = Workloads.GAMMA_MODEL;
  private static final double RATE = Workloads.GAMMA_MARKET.rate().rate(1);

  private FinmathPeer() {}

  private interface Calculation<T> {
    T get() throws CalculationException;
  }

  private static <T> T unchecked(Calculation<T> calculation) {
    try {
      return calculation.get();
    } catch (CalculationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static VarianceGammaModel fourierModel() {
    return new VarianceGammaModel(100, RATE, RATE, MODEL.sigma(), MODEL.theta(), MODEL.nu());
  }

  /** Simulates paths, and returns the discounted mean of their last prices. */
  static double simulate(int paths, int seed) {
    int dates = Workloads.GAMMA_DATES;
    MonteCarloVarianceGammaModel simulation =
        new MonteCarloVarianceGammaModel(
            new TimeDiscretizationFromArray(0, dates, 1.0 / dates),
            paths,
            seed,
            100,
            RATE,
            MODEL.sigma(),
            MODEL.theta(),
            MODEL.nu());
    return Math.exp(-RATE) * unchecked(() -> simulation.getAssetValue(dates, 0)).getAverage();
  }

  /** Returns the one-year call at the spot. */
  static double european() {
    return unchecked(() -> new EuropeanOption(1, 100).getValue(fourierModel()));
  }

  /** Returns one-year calls by Carr and Madan's transform. */
  static double[] smile(double[] strikes) {
    Function<Double, Double> price =
        unchecked(() -> new EuropeanOptionSmileByCarrMadan(1, strikes).getValue(0, fourierModel()))
            .values()
            .iterator()
            .next();
    return Arrays.stream(strikes).map(price::apply).toArray();
  }
}
