package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Draws whole trades: a contract, a model and a market, with a method and Greeks. */
final class TradeDraws {
  private static final double SAMPLED = 0.3;
  private static final double WITH_GREEKS = 0.4;

  /** Models whose transforms decay fast enough for {@code fourier-sampling} on any payoff. */
  private static final Set<String> DIFFUSIONS =
      Set.of("black-scholes", "merton", "kou", "heston", "bates", "bns");

  private static final Set<String> POWER_DECAY = Set.of("variance-gamma", "bilateral-gamma");

  static final Set<String> MARKET_GREEKS = Set.of("delta", "gamma", "theta", "rho", "vega");

  /** Keys of a model that are no parameters, or none that a desk would move. */
  private static final Set<String> FIXED = Set.of("drift", "measure", "loadings", "until");

  private TradeDraws() {}

  /** Returns a trade, which depends on these two numbers alone. */
  static DeskTrade draw(long seed, int index) {
    Dice dice = new Dice(seed, index);
    ContractDraws.Kind kind = dice.weighted(ContractDraws.KINDS);
    TradeOutline setting =
        new TradeOutline(dice, dice.whole(kind.leastAssets(), kind.mostAssets()));
    Spec contract = DateRuleDraws.draw(setting, kind.draw().apply(setting));
    Spec model = ModelDraws.draw(setting, contract);
    Spec job =
        Spec.of("")
            .with("name", "trade-" + index)
            .with("model", model)
            .with("market", MarketDraws.draw(setting, model, contract))
            .with("contract", contract)
            .with("seed", dice.whole(1, 99_999_999));
    if (DrawnTerms.has(model, "measure")) {
      setting.notices.add("The change of measure uses the average carry");
    }
    // The Greeks of an extrapolated price take too long, and their opinion longer still.

    boolean extrapolated =
        DrawnTerms.isContinuous(contract)
            && (!setting.flatMarket || DrawnTerms.changesWithTime(model));
    if (!setting.onJump && !extrapolated && dice.chance(WITH_GREEKS)) {
      job = job.with("greeks", greeks(setting, model));
    }
    if (setting.kinks.stream().anyMatch(kink -> Math.abs(kink / setting.spot() - 1) < 1e-12)) {
      setting.notices.add("lies on one of the contract's levels");
    }
    if (hasDateOnPillar(setting, contract)) {
      setting.notices.add("lies on a pillar");
    }
    DeskTrade trade =
        new DeskTrade(
            job, setting.volatility, List.copyOf(setting.kinks), List.copyOf(setting.notices));
    return method(dice, trade).map(method -> trade.with("method", method)).orElse(trade);
  }

  private static boolean hasDateOnPillar(TradeOutline setting, Spec contract) {
    return Arrays.stream(DrawnTerms.timeline(contract))
        .anyMatch(
            time ->
                Arrays.stream(setting.pillars())
                    .anyMatch(pillar -> Math.abs(time - pillar) < DrawnTerms.SAME_TIME));
  }

  private static Optional<Spec> method(Dice dice, DeskTrade trade) {
    String contract = trade.contract().type();
    // fourier-sampling declines an atom, and Greeks where the transform decays about like a power.
    double activity =
        DrawnTerms.within(trade.model(), "cgmy").stream()
            .mapToDouble(cgmy -> DrawnTerms.number(cgmy, "Y"))
            .reduce(1, Math::min);
    boolean slow =
        activity < 0
            || (DrawnTerms.has(trade.job(), "greeks")
                && (activity < 1
                    || POWER_DECAY.stream()
                        .anyMatch(type -> !DrawnTerms.within(trade.model(), type).isEmpty())));
    boolean integrable =
        (contract.equals("european") && !slow)
            || (contract.equals("digital") && DIFFUSIONS.contains(trade.model().type()));
    if (integrable && !trade.paysCash() && dice.chance(0.12)) {
      return Optional.of(Spec.of("fourier-sampling"));
    }

    if (contract.equals("american") || DrawnTerms.isContinuous(trade.contract())) {
      return Optional.empty(); // Paths serve only as a second opinion on these.
    }
    // A simulated Bermudan always warns that it is a lower bound, so a desk seldom asks for one.
    if (!dice.chance(contract.equals("bermudan") || trade.steps() > 26 ? SAMPLED / 6 : SAMPLED)) {
      return Optional.empty();
    }
    Spec method = Spec.of("monte-carlo");
    if (dice.chance(0.8)) {
      return Optional.of(method);
    }
    return Optional.of(
        dice.chance(0.5)
            ? method.with("paths", 1 << dice.whole(13, 16))
            : method.with("tolerance", Dice.rounded(trade.scale() * dice.spread(5e-5, 1e-3), 2)));
  }

  private static List<String> greeks(TradeOutline setting, Spec model) {
    Dice dice = setting.dice;
    int assets = setting.spots.size();
    String asset = assets == 1 ? "" : "." + MarketDraws.name(dice.whole(0, assets - 1));
    List<String> greeks = new ArrayList<>();
    if (dice.chance(0.7)) {
      greeks.add("delta" + asset);
    }
    if (dice.chance(0.5)) {
      greeks.add("gamma" + asset);
    }
    for (int left = greeks.isEmpty() ? 1 : dice.oneOf(List.of(0, 0, 1, 1, 1, 2));
        left > 0;
        left--) {
      // A stable law has no variance, and so no vega.
      String vega = model.type().equals("stable") ? "scale" : "vega" + asset;
      greeks.add(dice.oneOf(List.of("theta", "theta", "rho", vega, parameter(dice, model))));
    }
    if (greeks.stream()
        .anyMatch(greek -> DrawnTerms.has(model, greek) && MARKET_GREEKS.contains(greek))) {
      setting.notices.add("is the market's Greek");
    }
    return greeks.stream().distinct().toList();
  }

  /** Returns a Greek's name without that of its asset. */
  static String withoutAsset(String greek) {
    return greek.replaceAll("^(delta|gamma|vega)\\.[A-Z]$", "$1");
  }

  private static String parameter(Dice dice, Spec model) {
    String path = path(dice, model);
    return MARKET_GREEKS.contains(path) ? "model." + path : path;
  }

  private static String path(Dice dice, Spec model) {
    String key =
        dice.oneOf(
            model.values().keySet().stream()
                .filter(name -> !FIXED.contains(name))
                .filter(name -> !(model.type().equals("stable") && name.equals("beta")))
                .toList());
    return key + below(dice, model.get(key, Object.class));
  }

  /** Returns the rest of the path to a number within a value. */
  private static String below(Dice dice, Object value) {
    if (value instanceof List<?> parts) {
      int part = dice.whole(0, parts.size() - 1);
      return "[" + part + "]" + below(dice, parts.get(part));
    }
    return value instanceof Spec nested ? "." + path(dice, nested) : "";
  }
}
