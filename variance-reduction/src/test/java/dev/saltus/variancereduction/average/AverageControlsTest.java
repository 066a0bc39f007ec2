package dev.saltus.variancereduction.average;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.testkit.ControlBasketContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

final class AverageControlsTest {
  private static ControlBasket create(Factory<ControlBasket> factory) {
    return factory.create(Arguments.of(factory, Map.of()));
  }

  @Nested
  final class Geometric extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return create(new GeometricControl.ControlsFactory());
    }
  }

  @Nested
  final class Bound extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return create(new LowerBoundControls.ControlsFactory());
    }
  }
}
