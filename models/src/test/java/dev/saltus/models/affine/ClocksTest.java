package dev.saltus.models.affine;

import dev.saltus.api.clock.Clock;
import dev.saltus.testkit.ClockContract;
import org.junit.jupiter.api.Nested;

final class ClocksTest {
  @Nested
  final class FellerHolds extends ClockContract {
    @Override
    protected Clock clock() {
      return new CirClock(1, 3, 1.2, 1);
    }
  }

  @Nested
  final class FellerFailsBadly extends ClockContract {
    @Override
    protected Clock clock() {
      return new CirClock(0.04, 0.5, 0.04, 1);
    }
  }

  @Nested
  final class AbsorbedAtZero extends ClockContract {
    @Override
    protected Clock clock() {
      return new CirClock(0.04, 0, 0, 0.8);
    }
  }

  @Nested
  final class NearlyCertain extends ClockContract {
    @Override
    protected Clock clock() {
      return new CirClock(0.04, 2, 0.09, 1e-4);
    }
  }

  @Nested
  final class Certain extends ClockContract {
    @Override
    protected Clock clock() {
      return new CirClock(0.04, 2, 0.09, 0);
    }
  }

  @Nested
  final class RareJumps extends ClockContract {
    @Override
    protected Clock clock() {
      return new GammaOuClock(1, 1.7, 0.35, 0.8);
    }
  }

  @Nested
  final class FastDecay extends ClockContract {
    @Override
    protected Clock clock() {
      return new GammaOuClock(0, 20, 1, 2);
    }
  }
}
