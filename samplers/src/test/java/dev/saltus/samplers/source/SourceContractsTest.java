package dev.saltus.samplers.source;

import dev.saltus.api.sampling.RandomSource;
import dev.saltus.testkit.RandomSourceContract;
import org.junit.jupiter.api.Nested;

final class SourceContractsTest {
  @Nested
  final class PseudoRandom extends RandomSourceContract {
    @Override
    protected RandomSource source() {
      return new PseudoRandomSource();
    }
  }

  @Nested
  final class LinearMatrix extends RandomSourceContract {
    @Override
    protected RandomSource source() {
      return new SobolSource(true, 32);
    }
  }

  @Nested
  final class DigitalShift extends RandomSourceContract {
    @Override
    protected RandomSource source() {
      return new SobolSource(false, 32);
    }
  }
}
