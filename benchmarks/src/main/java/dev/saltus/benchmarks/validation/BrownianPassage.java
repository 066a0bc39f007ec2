package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.ErfDifference;

/**
 * Barriers and lookbacks that are watched continuously under Black-Scholes with flat rates, by the
 * method of images, and with no code of Saltus's.
 */
final class BrownianPassage {
  /** A normal law has no mass that counts beyond this many deviations. */
  private static final double REACH = 9;

  /** An integral over time is taken on so many panels, each half as long as the one after it. */
  private static final int TIME_PANELS = 50;

  private static final GaussIntegratorFactory RULE = new GaussIntegratorFactory();
  private static final int NODES = 16;

  private final Spec contract;
  private final double spot;
  private final double maturity;
  private final double rate;
  private final double variance;
  private final double drift;

  private BrownianPassage(DeskTrade trade, double variance) {
    ReferenceMarket market = new ReferenceMarket(trade.market());
    this.contract = trade.contract();
    this.spot = market.spot(0);
    this.maturity = trade.maturity();
    this.rate = -Math.log(market.discount(maturity)) / maturity;
    this.variance = variance;
    this.drift = market.growth(0, maturity) / maturity - variance / 2;
  }

  /** Returns the price, if the model and the market allow it. */
  static Optional<Double> price(DeskTrade trade) {
    boolean flat =
        Stream.of("rate", "dividend", "dividends", "cashDividends")
            .allMatch(key -> DrawnTerms.rows(trade.market(), key).isEmpty());
    if (!flat || !trade.model().type().equals("black-scholes")) {
      return Optional.empty();
    }
    BrownianPassage passage =
        new BrownianPassage(trade, Math.pow(DrawnTerms.number(trade.model(), "sigma"), 2));
    return Optional.of(
        trade.contract().type().equals("barrier") ? passage.barrier() : passage.lookback());
  }

  private double barrier() {
    double endless = Double.POSITIVE_INFINITY;
    double lower = Math.log(DrawnTerms.number(contract, "lower", 0) / spot);
    double upper = Math.log(DrawnTerms.number(contract, "upper", endless) / spot);
    double rebate = DrawnTerms.number(contract, "rebate", 0);
    double discount = Math.exp(-rate * maturity);
    if (DrawnTerms.is(contract, "knock", "in")) {
      return discount
          * (option(-endless, endless)
              - option(lower, upper)
              + rebate * survival(lower, upper, maturity));
    }
    // By parts, the rebate at the hit is the rebate today less the interest and the sum that
    // survive.
    double survivingYears = 0;
    for (int panel = 0; panel < TIME_PANELS && rebate > 0; panel++) {
      survivingYears +=
          RULE.legendre(NODES, Math.scalb(maturity, -panel - 1), Math.scalb(maturity, -panel))
              .integrate(time -> Math.exp(-rate * time) * survival(lower, upper, time));
    }
    return discount * option(lower, upper)
        + rebate * (1 - discount * survival(lower, upper, maturity) - rate * survivingYears);
  }

  /** Returns the mean payment of the option on the paths that stay between two log-returns. */
  private double option(double lower, double upper) {
    int side = DrawnTerms.side(contract);
    double strike = DrawnTerms.number(contract, "strike");
    double from = side > 0 ? Math.max(lower, Math.log(strike / spot)) : lower;
    double to = side > 0 ? upper : Math.min(upper, Math.log(strike / spot));
    return side
        * (spot * moment(1, lower, upper, from, to, maturity)
            - strike * moment(0, lower, upper, from, to, maturity));
  }

  private double survival(double lower, double upper, double time) {
    return moment(0, lower, upper, lower, upper, time);
  }

  /**
   * Returns E[exp(power × X); from < X < to] at a time, on the paths that stay inside till then.
   */
  private double moment(
      int power, double lower, double upper, double from, double to, double time) {
    if (lower >= 0 || upper <= 0 || from >= to) {
      return 0;
    }
    double width = upper - lower;
    double level = Double.isFinite(upper) ? upper : lower;
    double reach = REACH * Math.sqrt(variance * time) + (Math.abs(drift) + variance) * time;
    int images = Double.isFinite(width) ? 1 + (int) Math.ceil(reach / (2 * width)) : 0;
    double sum = 0;
    for (int n = -images; n <= images; n++) {
      double shift = n == 0 ? 0 : 2 * n * width;
      sum += image(shift, power, from, to, time);
      sum -= Double.isFinite(level) ? image(2 * level + shift, power, from, to, time) : 0;
    }
    return sum;
  }

  /** Returns the same moment for a free path that starts at an image, with that image's weight. */
  private double image(double start, int power, double from, double to, double time) {
    double spread = Math.sqrt(2 * variance * time);
    double mean = start + drift * time;
    double tilted = mean + power * variance * time;
    double mass = ErfDifference.value((from - tilted) / spread, (to - tilted) / spread) / 2;
    return Math.exp(drift * start / variance + power * (mean + tilted) / 2 + Math.log(mass));
  }

  private double lookback() {
    boolean floating = DrawnTerms.is(contract, "floating", true);
    int side = floating ? -DrawnTerms.side(contract) : DrawnTerms.side(contract);
    double sofar =
        side * Math.max(side * spot, side * DrawnTerms.number(contract, "pastExtreme", spot));
    double against =
        floating
            ? spot * Math.exp((drift + variance / 2) * maturity)
            : DrawnTerms.number(contract, "strike");
    double start = floating ? sofar : side * Math.max(side * sofar, side * against);
    return Math.exp(-rate * maturity) * (side * (start - against) + meanExcess(side, start));
  }

  /** Integrates the chance that the extreme passes each price beyond a first one. */
  private double meanExcess(int side, double first) {
    double deviation = Math.sqrt(variance * maturity);
    double reach = REACH * deviation + (Math.abs(drift) + variance) * maturity;
    double panel = Math.min(deviation, variance / Math.abs(drift));
    double sum = 0;
    for (double gap = side * Math.log(first / spot); gap < reach; gap += panel) {
      sum +=
          RULE.legendre(NODES, gap, gap + panel)
              .integrate(y -> spot * Math.exp(side * y) * passing(side * y));
    }
    return sum;
  }

  /** A path that passes a level ends beyond it, or is the mirror image of one that does. */
  private double passing(double level) {
    double endless = Math.copySign(Double.POSITIVE_INFINITY, level);
    return image(0, 0, Math.min(level, endless), Math.max(level, endless), maturity)
        + image(2 * level, 0, Math.min(level, -endless), Math.max(level, -endless), maturity);
  }
}
