package dev.saltus.api.payoff;

/** A contract that pays once, at maturity, written one path at a time. */
public interface PathPayoff extends Payoff {
  /** Returns what path number {@code path} of the block pays. */
  double value(Paths paths, int path);

  @Override
  default void evaluate(Paths paths, Cashflows cashflows) {
    double[] amounts = paths.scratch(0);
    for (int i = 0; i < paths.count(); i++) {
      amounts[i] = value(paths, i);
    }
    cashflows.payAtMaturity(amounts);
  }
}
