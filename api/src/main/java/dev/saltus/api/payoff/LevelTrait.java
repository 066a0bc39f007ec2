package dev.saltus.api.payoff;

/** A contract that pays, at maturity, a profile of one level that the path determines. */
public interface LevelTrait extends Trait {
  /** Returns what is paid as a function of the level. */
  Profile profile();

  /** Writes the level of each path. It uses no scratch slot. */
  void levels(Paths paths, double[] out);

  /** Pays the profile of each path's level at maturity. It uses scratch slots 0 and 1. */
  default void pay(Paths paths, Cashflows cashflows) {
    double[] levels = paths.scratch(0);
    double[] amounts = paths.scratch(1);
    levels(paths, levels);
    profile().values(levels, amounts, paths.count());
    cashflows.payAtMaturity(amounts);
  }
}
