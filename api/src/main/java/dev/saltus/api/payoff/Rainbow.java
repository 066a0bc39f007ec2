package dev.saltus.api.payoff;

/**
 * Pays a profile of the highest or the lowest of the assets' prices on the last date.
 *
 * @param best whether it is the highest
 * @param profile of that price
 */
public record Rainbow(boolean best, Profile profile) implements LevelTrait {
  @Override
  public void levels(Paths paths, double[] out) {
    int last = paths.dates() - 1;
    System.arraycopy(paths.prices(0, last), 0, out, 0, paths.count());
    for (int asset = 1; asset < paths.assets(); asset++) {
      double[] prices = paths.prices(asset, last);
      for (int i = 0; i < paths.count(); i++) {
        out[i] = best ? Math.max(out[i], prices[i]) : Math.min(out[i], prices[i]);
      }
    }
  }
}
