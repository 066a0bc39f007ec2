package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Draws contracts, new and seasoned. */
final class ContractDraws {
  /** A contract, with the least and the most assets that it is drawn on. */
  record Kind(int leastAssets, int mostAssets, Function<TradeOutline, Spec> draw) {}

  /** A new contract is a line here. */
  static final List<Dice.Weighted<Kind>> KINDS =
      List.of(
          kind(14, 1, 1, setting -> struck("european", setting, setting.spot())),
          kind(9, 1, 1, setting -> struck("digital", setting, setting.spot())),
          kind(12, 1, 1, ContractDraws::asian),
          kind(12, 1, 1, ContractDraws::barrier),
          kind(8, 1, 1, ContractDraws::lookback),
          kind(1.5, 1, 1, setting -> ContinuousDraws.watchedAlways(barrier(setting), setting)),
          kind(0.7, 1, 1, setting -> ContinuousDraws.watchedAlways(lookback(setting), setting)),
          kind(5, 1, 1, ContractDraws::bermudan),
          kind(1.5, 1, 1, setting -> struck("american", setting, setting.spot())),
          kind(8, 1, 1, ContractDraws::cliquet),
          kind(8, 1, 1, ContractDraws::varianceSwap),
          kind(10, 1, 1, ContractDraws::autocallable),
          kind(1.5, 2, 3, ContractDraws::autocallable),
          kind(4, 2, 2, ContractDraws::spread),
          kind(3, 2, 4, setting -> basket("basket", setting)),
          kind(1.5, 2, 3, ContractDraws::asianBasket),
          kind(2, 2, 3, setting -> struck("best-of", setting, setting.spot())),
          kind(2, 2, 3, setting -> struck("worst-of", setting, setting.spot())));

  private static final double SEASONED = 0.45;
  private static final double DATE_TODAY = 0.15;
  private static final String UNTOUCHED = "priced as untouched";

  private ContractDraws() {}

  private static Dice.Weighted<Kind> kind(
      double weight, int least, int most, Function<TradeOutline, Spec> draw) {
    return new Dice.Weighted<>(weight, new Kind(least, most, draw));
  }

  private static Spec option(String type, TradeOutline setting) {
    return Spec.of(type)
        .with("option", setting.dice.chance(0.5) ? "call" : "put")
        .with("maturity", setting.maturity());
  }

  private static Spec struck(String type, TradeOutline setting, double price) {
    return option(type, setting).with("strike", setting.strike(price));
  }

  private static Spec fixedOrFloating(String type, TradeOutline setting) {
    return setting.dice.chance(0.25)
        ? option(type, setting).with("floating", true)
        : struck(type, setting, setting.spot());
  }

  private static Spec note(String type, TradeOutline setting) {
    return Spec.of(type)
        .with("maturity", setting.maturity())
        .with("notional", setting.dice.oneOf(List.of(1.0, 100.0, 100.0, 1e4, 1e6, 2.5e7)));
  }

  private static Spec asian(TradeOutline setting) {
    Spec asian = withFixings(fixedOrFloating("asian", setting), setting, setting.spot());
    return setting.dice.chance(0.3) ? asian.with("average", "geometric") : asian;
  }

  private static Spec withFixings(Spec contract, TradeOutline setting, double price) {
    Dice dice = setting.dice;
    boolean today = dice.chance(DATE_TODAY);
    Spec dated = setting.withDates(contract, today);
    double period = setting.maturity() / DrawnTerms.times(dated, "dates").length;
    if (dice.chance(SEASONED)) {
      dated =
          dated.with(
              "pastFixings", setting.history(price, dice.whole(1, 10), Math.min(period, 0.25)));
    } else if (!today && dice.chance(0.3)) {
      dated = dated.with("includeSpot", true);
    }
    return dice.chance(0.1)
        ? dated
            .with("dates", DrawnTerms.times(dated, "dates"))
            .with("maturity", (setting.days + 2) / setting.daysAYear)
        : dated;
  }

  static Spec barrier(TradeOutline setting) {
    Dice dice = setting.dice;
    boolean today = dice.chance(DATE_TODAY);
    Spec barrier = setting.withDates(struck("barrier", setting, setting.spot()), today);
    int side = dice.sign();
    double level = setting.level(side);
    if (dice.chance(0.15)) {
      double other =
          setting.spot()
              * Math.exp(-side * Math.min(setting.deviation(), 0.4) * dice.between(0.8, 2));
      barrier = barrier.with(side > 0 ? "lower" : "upper", Dice.rounded(other, 5));
    } else if (dice.chance(0.06)) {
      level = dice.chance(0.3) ? setting.spot() : setting.beside(setting.spot(), -side);
      setting.onJump = today && level == setting.spot();
      setting.notices.add(UNTOUCHED);
    }
    barrier = barrier.with(side > 0 ? "upper" : "lower", level);
    if (today) {
      setting.kinks.add(level);
    }
    if (dice.chance(0.25)) {
      barrier = barrier.with("rebate", Dice.rounded(setting.spot() * dice.between(0.005, 0.05), 3));
    }
    if (dice.chance(0.35)) {
      return barrier.with("knock", "in").with("touched", dice.chance(0.1));
    }
    return barrier;
  }

  static Spec lookback(TradeOutline setting) {
    Dice dice = setting.dice;
    Spec lookback =
        setting.withDates(fixedOrFloating("lookback", setting), dice.chance(DATE_TODAY));
    boolean floating = DrawnTerms.has(lookback, "floating");
    if (!floating) {
      setting.kinks.add(DrawnTerms.number(lookback, "strike"));
    }
    if (dice.chance(SEASONED)) {
      int side = floating ? -DrawnTerms.side(lookback) : DrawnTerms.side(lookback);
      double extreme = dice.chance(0.08) ? setting.spot() : setting.level(side);
      setting.kinks.add(extreme);
      lookback = lookback.with("pastExtreme", extreme);
    }
    return dice.chance(0.2) ? lookback.with("includeSpot", false) : lookback;
  }

  private static Spec bermudan(TradeOutline setting) {
    return setting.withDates(
        struck("bermudan", setting, setting.spot()), setting.dice.chance(0.08));
  }

  private static Spec cliquet(TradeOutline setting) {
    Dice dice = setting.dice;
    boolean seasoned = dice.chance(SEASONED);
    boolean today = seasoned && dice.chance(2 * DATE_TODAY);
    Spec cliquet =
        setting.withDates(
            note("cliquet", setting), "dates", Math.min(setting.dateCount(), 26), today);
    int periods = DrawnTerms.times(cliquet, "dates").length;
    double move = Math.min(0.15, setting.deviation() / Math.sqrt(periods));
    double cap = Dice.rounded(move * dice.between(0.3, 1.5), 2);
    double floor = dice.chance(0.3) ? 0 : -Dice.rounded(move * dice.between(0.3, 1.5), 2);
    if (dice.chance(0.85)) {
      cliquet = cliquet.with("localCap", cap);
    }
    if (dice.chance(0.75)) {
      cliquet = cliquet.with("localFloor", floor);
    }
    if (dice.chance(0.45)) {
      cliquet = cliquet.with("globalFloor", dice.chance(0.7) ? 0 : Dice.rounded(0.23 * cap, 3));
    }
    if (dice.chance(0.2)) {
      cliquet = cliquet.with("globalCap", Dice.rounded(cap * periods * dice.between(0.3, 0.8), 3));
    }
    if (!seasoned) {
      return cliquet;
    }
    double sofar = dice.chance(0.4) ? dice.oneOf(List.of(cap, floor)) : move * dice.normal() / 2;
    double last = setting.beside(setting.spot() / (1 + sofar), dice.sign());
    if (today) {
      setting.kinks.addAll(List.of(last * (1 + cap), last * (1 + floor)));
    }
    return cliquet
        .with("lastFixing", last)
        .with("accrued", Dice.rounded(cap * dice.between(-1, 2), 3));
  }

  private static Spec varianceSwap(TradeOutline setting) {
    Dice dice = setting.dice;
    double strike = Dice.rounded(setting.volatility * dice.between(0.8, 1.3), 3);
    Spec swap =
        setting
            .withDates(note("variance-swap", setting), dice.chance(DATE_TODAY))
            .with("volatilityStrike", strike);
    double aYear = Dice.rounded((DrawnTerms.timeline(swap).length - 1) / setting.maturity(), 3);
    if (dice.chance(0.35)) {
      swap =
          swap.with("volatilityCap", Dice.rounded(strike * dice.oneOf(List.of(1.5, 2.0, 2.5)), 3));
    }
    if (dice.chance(SEASONED)) {
      swap =
          swap.with(
              "pastFixings",
              setting.history(setting.spot(), dice.whole(1, 12), Math.min(1 / aYear, 0.25)));
    }
    boolean implied =
        swap.values().get("dates") instanceof Long && !DrawnTerms.has(swap, "pastFixings");
    return implied ? swap : swap.with("annualization", aYear);
  }

  private static Spec autocallable(TradeOutline setting) {
    Dice dice = setting.dice;
    boolean seasoned = dice.chance(0.6);
    boolean today = seasoned && dice.chance(DATE_TODAY);
    Spec note =
        setting.withDates(
            note("autocallable", setting), "dates", Math.min(setting.dateCount(), 12), today);
    int count = DrawnTerms.times(note, "dates").length;
    double call = dice.oneOf(List.of(1.0, 1.0, 1.05, 0.95));
    double coupon = dice.oneOf(List.of(0.6, 0.7, 0.8, call));
    double knockIn = dice.oneOf(List.of(0.5, 0.6, 0.7));
    double stepDown = dice.chance(0.25) ? 0.01 : 0;
    note =
        note.with(
                "autocallLevel",
                IntStream.range(0, stepDown > 0 ? count : 1)
                    .mapToDouble(i -> Dice.rounded(call - stepDown * i, 3))
                    .toArray())
            .with("nonCallDates", dice.chance(0.3) ? dice.whole(1, count) : 0)
            .with("coupon", dice.between(0.003, 0.04))
            .with("couponBarrier", coupon);
    if (dice.chance(0.5)) {
      note = note.with("memory", true).with("missedCoupons", seasoned ? dice.whole(0, 3) : 0);
    }
    boolean watchedToday = false;
    if (dice.chance(0.85)) {
      note = note.with("knockInBarrier", knockIn).with("touched", seasoned && dice.chance(0.1));
      if (dice.chance(0.2)) {
        note = note.with("putStrike", dice.oneOf(List.of(0.8, 0.9)));
      }
      if (dice.chance(0.35)) {
        watchedToday = seasoned && dice.chance(2 * DATE_TODAY);
        note = setting.withDates(note, "knockInDates", setting.dateCount(), watchedToday);
      }
    }
    return seasoned
        ? withInitialLevels(note, setting, List.of(call, coupon, knockIn), today || watchedToday)
        : note;
  }

  /** Puts the first asset's performance beside one of the levels, or on it, or anywhere. */
  private static Spec withInitialLevels(
      Spec note, TradeOutline setting, List<Double> levels, boolean today) {
    Dice dice = setting.dice;
    double level = dice.oneOf(levels);
    double[] initial =
        setting.spots.stream()
            .mapToDouble(spot -> Dice.rounded(spot / dice.between(0.65, 1.15), 6))
            .toArray();
    if (dice.chance(0.06)) {
      // The tie holds between the decimal numbers, and seldom between their doubles.
      initial[0] = Dice.rounded(setting.spot() / level, 3);
      setting.spots.set(0, Dice.rounded(initial[0] * level, 10));
    } else if (dice.chance(0.5)) {
      initial[0] = setting.beside(setting.spot() / level, dice.sign());
    }
    for (int asset = 0; asset < initial.length; asset++) {
      double performance = setting.spots.get(asset) / initial[asset];
      for (double each : levels) {
        setting.onJump |= today && Math.abs(performance - each) < 1e-5;
      }
      if (performance < DrawnTerms.number(note, "knockInBarrier", 0) + 1e-9) {
        setting.notices.add(UNTOUCHED);
      }
    }
    if (today) {
      levels.forEach(each -> setting.kinks.add(each * initial[0]));
    }
    return note.with("initialLevels", initial);
  }

  private static Spec spread(TradeOutline setting) {
    double gap = setting.strike(setting.spot()) - setting.spots.get(1);
    return option("spread", setting)
        .with("strike", setting.dice.chance(0.3) ? 0 : Dice.rounded(gap, 3))
        .with("long", MarketDraws.name(0))
        .with("short", MarketDraws.name(1));
  }

  private static Spec basket(String type, TradeOutline setting) {
    Spec basket = struck(type, setting, setting.spot());
    if (setting.dice.chance(0.4)) {
      return basket;
    }
    double[] raw =
        setting.spots.stream().mapToDouble(spot -> setting.dice.spread(0.03, 1)).toArray();
    double sum = Arrays.stream(raw).sum();
    return basket.with(
        "weights", Arrays.stream(raw).map(weight -> Dice.rounded(weight / sum, 3)).toArray());
  }

  private static Spec asianBasket(TradeOutline setting) {
    return withFixings(basket("asian-basket", setting), setting, setting.spot());
  }
}
