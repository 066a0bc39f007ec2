package org.example.tempered;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.testkit.ControlBasketContract;

final class SquaredReturnsTest extends ControlBasketContract {
  @Override
  protected ControlBasket basket() {
    return SquaredReturns::prepare;
  }
}
