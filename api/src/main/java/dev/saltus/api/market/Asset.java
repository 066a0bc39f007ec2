package dev.saltus.api.market;

import dev.saltus.api.Checks;
import java.util.Comparator;
import java.util.List;

/**
 * One underlying.
 *
 * @param name by which contracts and Greeks refer to it
 * @param spot today's price, above 0
 * @param dividendYield continuous yields
 * @param dividends proportional dividends on dates, on top of the yield
 * @param cashDividends dividends of fixed amounts, on top of both; kept in the order of their times
 */
public record Asset(
    String name,
    double spot,
    Curve dividendYield,
    List<Dividend> dividends,
    List<CashDividend> cashDividends) {
  /** Checks the spot. */
  public Asset {
    Checks.positive("spot", spot);
    dividends = List.copyOf(dividends);
    cashDividends =
        cashDividends.stream().sorted(Comparator.comparingDouble(CashDividend::time)).toList();
  }

  /** Makes an asset without cash dividends. */
  public Asset(String name, double spot, Curve dividendYield, List<Dividend> dividends) {
    this(name, spot, dividendYield, dividends, List.of());
  }

  /** Returns an asset with a flat dividend yield. */
  public static Asset of(String name, double spot, double dividendYield) {
    return new Asset(name, spot, Curve.flat(Checks.finite("dividend", dividendYield)), List.of());
  }

  /** Returns a copy with another spot. */
  public Asset withSpot(double newSpot) {
    return new Asset(name, newSpot, dividendYield, dividends, cashDividends);
  }

  /** Returns a copy with other cash dividends. */
  public Asset withCashDividends(List<CashDividend> newCashDividends) {
    return new Asset(name, spot, dividendYield, dividends, newCashDividends);
  }

  /** Returns the cash dividends above 0 that a price observed at a time is without, in order. */
  public List<CashDividend> cashDividendsBy(double time) {
    return cashDividends.stream().filter(paid -> paid.amount() > 0 && paid.isPaidBy(time)).toList();
  }
}
