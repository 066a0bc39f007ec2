package org.example.tempered;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.testkit.PayoffContract;

final class CappedAsianTest extends PayoffContract {
  @Override
  protected Payoff payoff() {
    return new CappedAsian(100, 140, Schedule.even(1, 12));
  }
}
