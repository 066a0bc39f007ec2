package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** What the parts of one trade share while they are drawn: its term, spots, levels and dates. */
final class TradeOutline {
  private static final List<Integer> PILLAR_DAYS = List.of(30, 91, 182, 365, 730, 1825, 3650);
  private static final int LONGEST_DAYS = 30 * 365;

  private static final LocalDate EARLIEST_TODAY = LocalDate.of(2027, 1, 1);

  final Dice dice;
  final LocalDate today;
  final double daysAYear;
  final int days;
  final double volatility;
  final List<Double> spots = new ArrayList<>();
  final List<Double> kinks = new ArrayList<>();
  final List<String> notices = new ArrayList<>();

  /** Whether the value jumps at today's spot, so that it has no Greeks. */
  boolean onJump;

  /** Whether the market must have flat rates and no dividends on dates. */
  boolean flatMarket;

  TradeOutline(Dice dice, int assets) {
    this.dice = dice;
    daysAYear = dice.chance(0.05) ? 360 : 365;
    today = EARLIEST_TODAY.plusDays(dice.whole(0, 1460));
    days = drawDays();
    volatility = dice.spread(0.1, days > 5 * 365 ? 0.3 : days > 365 ? 0.45 : 0.7);
    double size = dice.chance(0.4) ? 100 : Dice.rounded(dice.spread(0.5, 50_000) * 1.0123, 5);
    for (int asset = 0; asset < assets; asset++) {
      spots.add(
          asset == 0 ? size : Dice.rounded(size * Math.exp(deviation() * dice.normal() / 3), 5));
    }
  }

  private int drawDays() {
    if (dice.chance(0.25)) {
      return dice.oneOf(PILLAR_DAYS) + dice.oneOf(List.of(0, 0, -1, 1, -2, 3, -5, 5));
    }
    if (dice.chance(0.06)) {
      return dice.whole(1, 2);
    }
    return (int) (dice.chance(0.06) ? dice.spread(1825, LONGEST_DAYS - 50) : dice.spread(3, 1825));
  }

  double spot() {
    return spots.get(0);
  }

  double maturity() {
    return days / daysAYear;
  }

  /** Returns the rough standard deviation of the log-return to the maturity. */
  double deviation() {
    return volatility * Math.sqrt(maturity());
  }

  double[] pillars() {
    return PILLAR_DAYS.stream().mapToDouble(day -> day / daysAYear).toArray();
  }

  /**
   * Returns a strike: mostly within a deviation or two, at times at, beside or far from a price.
   */
  double strike(double price) {
    if (dice.chance(0.2)) {
      return dice.chance(0.4) ? price : beside(price, dice.sign());
    }
    double deviations =
        dice.chance(0.08) ? dice.sign() * dice.between(2, 3.5) : 0.7 * dice.normal();
    return Dice.rounded(price * Math.exp(deviations * Math.min(deviation(), 0.5)), 5);
  }

  /** Returns a level above (1) or below (−1) the spot, a quarter of the time very close to it. */
  double level(int side) {
    return dice.chance(0.25)
        ? beside(spot(), side)
        : Dice.rounded(
            spot() * Math.exp(side * dice.between(0.3, 2) * Math.min(deviation(), 0.4)), 5);
  }

  /** Returns a price between three and a hundred basis points to one side of another. */
  double beside(double price, int side) {
    return Dice.rounded(price * (1 + side * dice.spread(3e-4, 1e-2)), 6);
  }

  /** Returns the prices of a walk that ends near this one. */
  double[] history(double price, int count, double yearsAStep) {
    double[] prices = new double[count];
    double level = price;
    for (int i = count - 1; i >= 0; i--) {
      level *= Math.exp(volatility * Math.sqrt(yearsAStep) * dice.normal());
      prices[i] = Dice.rounded(level, 5);
    }
    return prices;
  }

  /** Returns how many dates to have: mostly a few, since weekly and daily ones cost much more. */
  int dateCount() {
    boolean many = dice.chance(spots.size() == 1 ? 0.05 : 0.01);
    int count =
        many
            ? dice.oneOf(List.of(21, 21, 26, 26, 52, 52, 63, dice.chance(0.5) ? 126 : 252))
            : dice.oneOf(List.of(1, 2, 2, 3, 4, 4, 5, 6, 8, 12));
    return Math.min(count, days);
  }

  /**
   * Gives a contract a schedule that ends at its maturity: a count, a regular one whose first
   * period has partly run, or an uneven one.
   */
  Spec withDates(Spec contract, String key, int count, boolean today) {
    if (!today && dice.chance(0.4)) {
      return contract.with(key, count);
    }
    TreeSet<Integer> chosen = new TreeSet<>(List.of(days));
    int first = dice.chance(0.25) ? dice.whole(1, 2) : dice.whole(1, Math.max(1, days / count));
    boolean uneven = count <= 12 && dice.chance(0.3);
    for (int i = 0; i < count - 1; i++) {
      int regular = first + i * ((days - first) / (count - 1));
      chosen.add(Math.min(days, uneven && i > 0 ? dice.whole(1, days) : regular));
    }
    if (count > 2 && dice.chance(0.15)) {
      chosen.add(Math.min(days, dice.oneOf(PILLAR_DAYS) + dice.whole(-1, 1)));
    }
    if (today) {
      chosen.add(0);
    }
    return contract.with(key, chosen.stream().map(day -> day / daysAYear).toList());
  }

  Spec withDates(Spec contract, boolean today) {
    return withDates(contract, "dates", dateCount(), today);
  }
}
