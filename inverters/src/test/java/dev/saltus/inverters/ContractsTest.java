package dev.saltus.inverters;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.testkit.CdfInverterContract;
import dev.saltus.testkit.IncrementSamplerContract;
import org.junit.jupiter.api.Nested;

/** Every inverter and both kinds of table obey the laws that plugins inherit. */
class ContractsTest {
  @Nested
  class Auto extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new AutoInverter();
    }
  }

  @Nested
  class Sinh extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new SinhInverter();
    }
  }

  @Nested
  class Filon extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new FilonInverter();
    }
  }

  @Nested
  class Hilbert extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new HilbertInverter();
    }
  }

  @Nested
  class FractionalFft extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new FractionalFftInverter();
    }
  }

  @Nested
  class FromDensity extends CdfInverterContract {
    @Override
    protected CdfInverter inverter() {
      return new DensityInverter();
    }
  }

  @Nested
  class SearchFree extends IncrementSamplerContract {
    @Override
    protected IncrementSampler sampler() {
      return Samplers.of(new AutoInverter());
    }
  }

  @Nested
  class EvenGrid extends IncrementSamplerContract {
    @Override
    protected IncrementSampler sampler() {
      return Samplers.evenGrid("hermite", 1024);
    }
  }
}
