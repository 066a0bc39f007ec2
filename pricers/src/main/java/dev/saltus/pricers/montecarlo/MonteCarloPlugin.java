package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.path.StratifiedTails;
import java.util.List;

/** The Monte Carlo pricer. */
public final class MonteCarloPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        MonteCarloPricer.PricerFactory.class,
        NoSmoothingFactory.class,
        NoImportanceFactory.class,
        StratifiedTails.ImportanceFactory.class);
  }

  static final class NoSmoothingFactory extends Factory<Smoothing> {
    NoSmoothingFactory() {
      super(Smoothing.class, PayoffTreatment.NO_SMOOTHING.name(), "averages the payoff as it is");
    }

    @Override
    public Smoothing create(Arguments arguments) {
      return Smoothing.NONE;
    }
  }

  static final class NoImportanceFactory extends Factory<ImportanceSampler> {
    NoImportanceFactory() {
      super(
          ImportanceSampler.class,
          PayoffTreatment.NO_IMPORTANCE.name(),
          "draws the paths from their own law");
    }

    @Override
    public ImportanceSampler create(Arguments arguments) {
      return ImportanceSampler.NONE;
    }
  }
}
