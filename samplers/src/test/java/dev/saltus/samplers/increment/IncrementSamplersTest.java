package dev.saltus.samplers.increment;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.inverters.InvertersPlugin;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.GeneralizedHyperbolic;
import dev.saltus.models.Kou;
import dev.saltus.models.Meixner;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.SumModel;
import dev.saltus.models.VarianceGamma;
import dev.saltus.testkit.IncrementSamplerContract;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Nested;

/** Each sampler obeys the contract on models that reach it through horizons, tilts and sums. */
class IncrementSamplersTest {
  abstract static class Laws extends IncrementSamplerContract {
    private final IncrementSampler sampler;
    private final LevyModel model;

    Laws(IncrementSampler sampler, LevyModel model) {
      this.sampler = sampler;
      this.model = model;
    }

    @Override
    protected IncrementSampler sampler() {
      return sampler;
    }

    @Override
    protected LevyModel model() {
      return model;
    }

    @Override
    protected double unstatedBias() {
      return 1e-3;
    }
  }

  /** A plugin's model: it declares its structure and leaves the tilt to the default. */
  record Foreign(LevyModel base) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return base.exponent(u);
    }

    @Override
    public Strip strip() {
      return base.strip();
    }

    @Override
    public Optional<Decomposition<Subordination>> subordination() {
      return base.subordination();
    }

    @Override
    public Optional<Decomposition<TemperedStable>> temperedStable() {
      return base.temperedStable();
    }
  }

  /** Returns the sampler of tables, built as the host would build it. */
  private static IncrementSampler inversion() {
    Component<CdfInverter> auto =
        new Component<>(build(CdfInverter.class, "auto", Map.of()), Spec.of("auto"));
    return build(IncrementSampler.class, "inversion", Map.of("inverter", auto));
  }

  private static <T> T build(Class<T> extensionPoint, String name, Map<String, ?> values) {
    for (Class<? extends Factory<?>> type : new InvertersPlugin().factories()) {
      Factory<?> factory = instance(type);
      if (factory.extensionPoint() == extensionPoint && factory.name().equals(name)) {
        return extensionPoint.cast(factory.create(Arguments.of(factory, values)));
      }
    }
    throw new AssertionError("no factory is named " + name);
  }

  private static <F> F instance(Class<F> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      boolean takesCache = constructor.getParameterCount() == 1;
      return type.cast(
          takesCache ? constructor.newInstance(TableCache.NONE) : constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  @Nested
  class SubordinatedCgmy extends Laws {
    SubordinatedCgmy() {
      super(new SubordinationSampler(inversion(), false), new Cgmy(0.1, 2, 3.5, 1.5));
    }
  }

  @Nested
  class SubordinatedCgmyWithAtom extends Laws {
    SubordinatedCgmyWithAtom() {
      super(new SubordinationSampler(inversion(), false), new Cgmy(4, 5, 9, -0.5));
    }
  }

  @Nested
  class SubordinatedVarianceGamma extends Laws {
    SubordinatedVarianceGamma() {
      super(new SubordinationSampler(inversion(), false), new VarianceGamma(0.12, 0.2, -0.14));
    }
  }

  @Nested
  class SubordinatedHyperbolic extends Laws {
    SubordinatedHyperbolic() {
      super(
          new SubordinationSampler(inversion(), false),
          new GeneralizedHyperbolic(1.5, 189.3, -5.71, 0.0062, 0.001).withHorizon(1.0 / 250));
    }
  }

  @Nested
  class SubordinatedSum extends Laws {
    SubordinatedSum() {
      super(
          new SubordinationSampler(inversion(), false),
          SumModel.of(new Nig(15, -5, 0.5), new Meixner(0.3, -1.5, 0.5), new BlackScholes(0.1))
              .tilted(2));
    }
  }

  @Nested
  class SubordinatedBilateralGamma extends Laws {
    SubordinatedBilateralGamma() {
      super(new SubordinationSampler(inversion(), false), new BilateralGamma(8, 40, 3, 12));
    }
  }

  @Nested
  class SubordinatedPlugin extends Laws {
    SubordinatedPlugin() {
      super(
          new SubordinationSampler(inversion(), false),
          new Foreign(new Cgmy(1, 5, 9, 0.5, 0.3)).tilted(2));
    }
  }

  @Nested
  class PoissonMerton extends Laws {
    PoissonMerton() {
      super(
          new CompoundPoissonSampler(), new Merton(0.2, 2, -0.1, 0.2).withHorizon(0.5).tilted(-2));
    }
  }

  @Nested
  class PoissonSumWithAtom extends Laws {
    PoissonSumWithAtom() {
      super(
          new CompoundPoissonSampler(),
          SumModel.of(
              new Kou(0, 3, 0.3, 25, 10), new Cgmy(4, 5, 9, -0.5), new Cgmy(300, 5, 9, -2.5)));
    }
  }

  @Nested
  class RejectionBelowOne extends Laws {
    RejectionBelowOne() {
      super(
          new AcceptanceRejectionSampler(Optional.empty()),
          new Cgmy(1, 5, 9, 0.5, 0.1).withHorizon(2));
    }
  }

  @Nested
  class RejectionAtSmallIndex extends Laws {
    RejectionAtSmallIndex() {
      super(new AcceptanceRejectionSampler(Optional.empty()), new Cgmy(0.5, 5, 9, 0.02));
    }
  }

  @Nested
  class RejectionAboveOne extends Laws {
    RejectionAboveOne() {
      super(new AcceptanceRejectionSampler(Optional.empty()), new Cgmy(0.05, 2, 5, 1.5));
    }
  }

  @Nested
  class MadanYor extends Laws {
    MadanYor() {
      super(new MadanYorSampler(1e-3), new Cgmy(1, 5, 9, 1, 0.1));
    }
  }

  @Nested
  class MadanYorSymmetric extends Laws {
    MadanYorSymmetric() {
      super(new MadanYorSampler(1e-4), new Cgmy(1, 6, 6, 0.5));
    }
  }

  @Nested
  class Rosinski extends Laws {
    Rosinski() {
      super(new RosinskiSampler(100), new Cgmy(1, 5, 9, 0.4));
    }
  }

  @Nested
  class PoirotTankovBelowOne extends Laws {
    PoirotTankovBelowOne() {
      super(new PoirotTankovSampler(), new Cgmy(0.2, 2, 5, 0.5));
    }
  }

  @Nested
  class PoirotTankovPlugin extends Laws {
    PoirotTankovPlugin() {
      super(new PoirotTankovSampler(), new Foreign(new Cgmy(0.1, 2, 6, 1.5, 0.2)).tilted(1.5));
    }
  }
}
