package dev.saltus.api.market;

import dev.saltus.api.Checks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The assets and the interest rate.
 *
 * @param assets at least one, with distinct names, in the order of the model's assets
 * @param rate the zero curve that discounts
 */
public record Market(List<Asset> assets, Curve rate) {
  /** Checks the assets. */
  public Market {
    assets = List.copyOf(assets);
    Checks.require(!assets.isEmpty(), "assets", "none", "list at least one asset");
    Set<String> names = new HashSet<>();
    for (Asset asset : assets) {
      boolean fresh = names.add(asset.name().toLowerCase(Locale.ROOT));
      Checks.require(fresh, "assets", asset.name() + " twice", "have distinct names");
    }
  }

  /** Returns a market of one asset without dividends. */
  public static Market of(double spot, double rate) {
    return of(spot, rate, 0);
  }

  /** Returns a market of one asset with a flat dividend yield. */
  public static Market of(double spot, double rate, double dividendYield) {
    return new Market(List.of(Asset.of("asset", spot, dividendYield)), Curve.flat(rate));
  }

  /** Returns today's price of an asset. */
  public double spot(int asset) {
    return assets.get(asset).spot();
  }

  /** Returns today's value of 1 paid at a time. */
  public double discount(double time) {
    return rate.discount(time);
  }

  /**
   * Returns log({@link #forward} / spot) of an asset for a time. Between two cash dividends, the
   * mean of a price grows by the change in this.
   */
  public double logGrowth(int asset, double time) {
    Asset held = assets.get(asset);
    double growth = (rate.rate(time) - held.dividendYield().rate(time)) * time;
    for (Dividend dividend : held.dividends()) {
      if (dividend.isPaidBy(time)) {
        growth += Math.log1p(-dividend.fraction());
      }
    }
    return growth;
  }

  /**
   * Returns the forward price of an asset for a time, as if it paid no {@linkplain CashDividend
   * cash dividends}. So it is in proportion to the spot; see {@link #netForward}.
   */
  public double forward(int asset, double time) {
    return spot(asset) * Math.exp(logGrowth(asset, time));
  }

  /**
   * Returns the {@link #forward} less the cash dividends, each grown to the time as the price
   * grows, and at least 0. That is the price if nothing is random. Otherwise it is a lower bound on
   * the mean price, and falls short by what a price that is below a dividend fails to pay.
   */
  public double netForward(int asset, double time) {
    double rest = spot(asset);
    for (CashDividend dividend : assets.get(asset).cashDividendsBy(time)) {
      rest -= dividend.amount() * Math.exp(-logGrowth(asset, dividend.time()));
    }
    return Math.max(rest, 0) * Math.exp(logGrowth(asset, time));
  }

  /** Returns a copy in which no asset pays cash dividends. */
  public Market withoutCashDividends() {
    return new Market(
        assets.stream().map(asset -> asset.withCashDividends(List.of())).toList(), rate);
  }

  /** Returns a copy in which one asset has another spot. */
  public Market withSpot(int asset, double spot) {
    List<Asset> moved = new ArrayList<>(assets);
    moved.set(asset, assets.get(asset).withSpot(spot));
    return new Market(moved, rate);
  }

  /** Returns a copy with another zero curve. */
  public Market withRate(Curve newRate) {
    return new Market(assets, newRate);
  }
}
