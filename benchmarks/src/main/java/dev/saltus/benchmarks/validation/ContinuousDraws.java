package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.List;

/** Draws barriers and lookbacks that are watched continuously. */
final class ContinuousDraws {
  /** The rest have curves or dividends, and take seconds. */
  private static final double FLAT = 0.8;

  private ContinuousDraws() {}

  /** Returns a dated barrier or lookback with every moment for its dates. */
  static Spec watchedAlways(Spec dated, TradeOutline setting) {
    Spec contract = dated.without("touched").with("dates", DrawnTerms.CONTINUOUS);
    for (String key : List.of("lower", "upper")) {
      if (DrawnTerms.has(contract, key)) {
        setting.kinks.add(DrawnTerms.number(contract, key));
        setting.onJump |= DrawnTerms.number(contract, key) == setting.spot();
      }
    }
    setting.flatMarket = !StickBreaking.serves(contract) || setting.dice.chance(FLAT);
    // An extrapolated price never reaches the default aim, and its error must hold all the same.
    setting.notices.addAll(List.of("is touched today", "above the default aim"));
    return contract;
  }
}
