package dev.saltus.api.payoff;

/**
 * Pays a profile of the only asset's price on the last date.
 *
 * @param profile of that price
 */
public record Terminal(Profile profile) implements LevelTrait {
  @Override
  public void levels(Paths paths, double[] out) {
    System.arraycopy(paths.prices(0, paths.dates() - 1), 0, out, 0, paths.count());
  }
}
