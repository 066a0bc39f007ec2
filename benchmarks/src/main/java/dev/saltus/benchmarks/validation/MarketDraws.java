package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Draws rates, yields and dividends, flat or as curves. */
final class MarketDraws {

  private MarketDraws() {}

  static Spec draw(TradeOutline setting, Spec model, Spec contract) {
    Dice dice = setting.dice;
    Spec market = Spec.of("");
    boolean cash = !setting.flatMarket && takesCashDividends(model, contract) && dice.chance(0.15);
    if (setting.daysAYear == 360
        || DrawnTerms.has(contract, DateRuleDraws.RULE)
        || dice.chance(0.25)) {
      market = market.with("valuationDate", setting.today.toString());
    }
    if (setting.daysAYear == 360) {
      market = market.with("dayCount", "actual/360");
    }
    market = market.with("rate", rate(setting, dice.between(-0.005, 0.07), 0.4));
    if (setting.spots.size() == 1) {
      return withAsset(setting, market, 0, cash);
    }
    return market.with(
        "assets",
        IntStream.range(0, setting.spots.size())
            .mapToObj(
                asset -> withAsset(setting, Spec.of("").with("name", name(asset)), asset, cash))
            .toList());
  }

  /**
   * A swap with no cap has no value if the price can fall to 0, and no method takes a continuous
   * lookback.
   */
  private static boolean takesCashDividends(Spec model, Spec contract) {
    return !Set.of("heston", "bates", "bns", "time-changed").contains(model.type())
        && !(contract.type().equals("lookback") && DrawnTerms.isContinuous(contract))
        && (!contract.type().equals("variance-swap") || DrawnTerms.has(contract, "volatilityCap"));
  }

  static String name(int asset) {
    return String.valueOf((char) ('A' + asset));
  }

  private static Spec withAsset(TradeOutline setting, Spec start, int index, boolean cash) {
    Dice dice = setting.dice;
    Spec asset = start.with("spot", setting.spots.get(index));
    if (dice.chance(0.5)) {
      asset = asset.with("dividend", rate(setting, dice.between(0, 0.05), 0.25));
    }
    if (!setting.flatMarket && dice.chance(0.2)) {
      asset = asset.with("dividends", dividends(setting, 1));
    }
    return cash ? asset.with("cashDividends", dividends(setting, setting.spots.get(index))) : asset;
  }

  /** Returns a few dividends, each a small share of a size. */
  private static List<double[]> dividends(TradeOutline setting, double size) {
    Dice dice = setting.dice;
    TreeSet<Integer> days = new TreeSet<>();
    for (int left = dice.whole(1, 4); left > 0; left--) {
      days.add(
          dice.chance(0.2)
              ? dice.oneOf(List.of(0, 1, setting.days))
              : dice.whole(1, setting.days + 30));
    }
    List<double[]> dividends = new ArrayList<>();
    days.forEach(
        day ->
            dividends.add(
                new double[] {day / setting.daysAYear, dice.between(0.002 * size, 0.03 * size)}));
    return dividends;
  }

  private static Object rate(TradeOutline setting, double level, double chanceOfCurve) {
    Dice dice = setting.dice;
    if (setting.flatMarket || !dice.chance(chanceOfCurve)) {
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
