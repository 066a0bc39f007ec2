package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.testkit.ControlBasketContract;
import org.junit.jupiter.api.Nested;

final class BasketContractsTest {
  @Nested
  final class Levy extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return new LevyBasket();
    }
  }

  @Nested
  final class Brownian extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return new BrownianBasket();
    }
  }

  @Nested
  final class Twin extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return new BrownianTwin();
    }
  }

  @Nested
  final class Vanilla extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return new VanillaBasket();
    }
  }

  @Nested
  final class LevyExtreme extends ControlBasketContract {
    @Override
    protected ControlBasket basket() {
      return new LevyExtremeBasket();
    }
  }
}
