package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Draws rates, yields and dividends, flat or as curves. */
final class MarketDraws {
  private static final LocalDate EARLIEST_TODAY = LocalDate.of(2027, 1, 1);

  private MarketDraws() {}

  static Spec draw(TradeOutline setting) {
    Dice dice = setting.dice;
    Spec market = Spec.of("");
    if (setting.daysAYear == 360 || dice.chance(0.25)) {
      market =
          market.with("valuationDate", EARLIEST_TODAY.plusDays(dice.whole(0, 1460)).toString());
    }
    if (setting.daysAYear == 360) {
      market = market.with("dayCount", "actual/360");
    }
    market = market.with("rate", rate(setting, dice.between(-0.005, 0.07), 0.4));
    if (setting.spots.size() == 1) {
      return withAsset(setting, market, 0);
    }
    return market.with(
        "assets",
        IntStream.range(0, setting.spots.size())
            .mapToObj(asset -> withAsset(setting, Spec.of("").with("name", name(asset)), asset))
            .toList());
  }

  static String name(int asset) {
    return String.valueOf((char) ('A' + asset));
  }

  private static Spec withAsset(TradeOutline setting, Spec start, int index) {
    Dice dice = setting.dice;
    Spec asset = start.with("spot", setting.spots.get(index));
    if (dice.chance(0.5)) {
      asset = asset.with("dividend", rate(setting, dice.between(0, 0.05), 0.25));
    }
    if (dice.chance(0.2)) {
      TreeSet<Integer> days = new TreeSet<>();
      for (int left = dice.whole(1, 4); left > 0; left--) {
        days.add(
            dice.chance(0.2)
                ? dice.oneOf(List.of(0, 1, setting.days))
                : dice.whole(1, setting.days + 30));
      }
      List<double[]> dividends = new ArrayList<>();
      days.forEach(
          day -> dividends.add(new double[] {day / setting.daysAYear, dice.between(0.002, 0.03)}));
      asset = asset.with("dividends", dividends);
    }
    return asset;
  }

  private static Object rate(TradeOutline setting, double level, double chanceOfCurve) {
    Dice dice = setting.dice;
    if (!dice.chance(chanceOfCurve)) {
      return level;
    }
    List<double[]> curve = new ArrayList<>();
    if (dice.chance(0.05)) {
      curve.add(new double[] {0, level});
    }
    double zero = level;
    for (double pillar : setting.pillars()) {
      zero += dice.between(-0.004, 0.006);
      curve.add(new double[] {pillar, Dice.rounded(zero, 3)});
    }
    return curve;
  }
}
