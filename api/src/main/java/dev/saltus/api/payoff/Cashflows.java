package dev.saltus.api.payoff;

/** Receives what a block of paths pays, undiscounted. Amounts add up. */
public interface Cashflows {
  /** Pays {@code amounts[i]} on path i at the maturity. */
  void payAtMaturity(double[] amounts);

  /** Pays {@code amounts[i]} on path i on one of the schedule's dates. */
  void payOn(int date, double[] amounts);
}
