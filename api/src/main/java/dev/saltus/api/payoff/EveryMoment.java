package dev.saltus.api.payoff;

import dev.saltus.api.InvalidInputException;

/** The dates of a contract that is watched continuously. */
enum EveryMoment implements Dates {
  INSTANCE;

  @Override
  public boolean isContinuous() {
    return true;
  }

  @Override
  public Schedule until(double maturity) {
    throw new InvalidInputException("dates", "dates cannot be continuous for this contract");
  }
}
