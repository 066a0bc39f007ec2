package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a contract pays on one path, discounted. It is written from the manual, so that a term that
 * all of Saltus's methods misread alike is still found.
 */
final class ReferencePayoff {
  /** Levels this close, relative to their size, are equal as decimal numbers. */
  private static final double TIE = 1e-14;

  private final Spec contract;
  private final ReferenceMarket market;
  private final double[] timeline;
  private final double[] discounts;
  private final int[] dates;
  private final int last;
  private final int side;
  private final double strike;

  private ReferencePayoff(DeskTrade trade) {
    contract = trade.contract();
    market = new ReferenceMarket(trade.market());
    timeline = DrawnTerms.timeline(contract);
    discounts = Arrays.stream(timeline).map(market::discount).toArray();
    dates = places("dates");
    last = timeline.length - 1;
    side = DrawnTerms.side(contract);
    strike = DrawnTerms.number(contract, "strike", 0);
  }

  /**
   * Returns the value of the prices by asset and by date of {@link DrawnTerms#timeline}, if known.
   */
  static Optional<ToDoubleFunction<double[][]>> of(DeskTrade trade) {
    return DrawnTerms.isContinuous(trade.contract())
        ? Optional.empty()
        : Optional.ofNullable(new ReferencePayoff(trade).value());
  }

  private @Nullable ToDoubleFunction<double[][]> value() {
    return switch (contract.type()) {
      case "european" -> path -> option(path[0][last], strike);
      case "digital" -> path -> side * (path[0][last] - strike) > 0 ? discounts[last] : 0;
      case "spread" -> path -> option(path[0][last] - path[1][last], strike);
      case "best-of" -> path -> option(extreme(path, 1), strike);
      case "worst-of" -> path -> option(extreme(path, -1), strike);
      case "asian", "basket", "asian-basket" -> average();
      case "barrier" -> barrier();
      case "lookback" -> lookback();
      case "cliquet" -> cliquet();
      case "variance-swap" -> varianceSwap();
      case "autocallable" -> autocallable();
      default -> null;
    };
  }

  private int[] places(String key) {
    return Arrays.stream(DrawnTerms.times(contract, key))
        .mapToInt(time -> -1 - Arrays.binarySearch(timeline, time - DrawnTerms.SAME_TIME))
        .toArray();
  }

  private double option(double price, double against) {
    return discounts[last] * Math.max(side * (price - against), 0);
  }

  private double extreme(double[][] path, int direction) {
    double most = Double.NEGATIVE_INFINITY;
    for (double[] prices : path) {
      most = Math.max(most, direction * prices[last]);
    }
    return direction * most;
  }

  private ToDoubleFunction<double[][]> average() {
    boolean geometric = DrawnTerms.is(contract, "average", "geometric");
    boolean floating = DrawnTerms.is(contract, "floating", true);
    double[] weights =
        DrawnTerms.has(contract, "weights")
            ? contract.numbers("weights")
            : DoubleStream.generate(() -> 1.0 / market.assets()).limit(market.assets()).toArray();
    int[] fixings =
        IntStream.concat(
                DrawnTerms.is(contract, "includeSpot", true) ? IntStream.of(0) : IntStream.empty(),
                DrawnTerms.has(contract, "dates") ? Arrays.stream(dates) : IntStream.of(last))
            .toArray();
    double[] past = DrawnTerms.numbers(contract, "pastFixings");
    double known = Arrays.stream(past).map(price -> geometric ? Math.log(price) : price).sum();
    return path -> {
      double sum = known;
      for (int date : fixings) {
        for (int asset = 0; asset < weights.length; asset++) {
          sum += geometric ? Math.log(path[asset][date]) : weights[asset] * path[asset][date];
        }
      }
      double mean = sum / (past.length + fixings.length);
      double average = geometric ? Math.exp(mean) : mean;
      return floating ? option(path[0][last], average) : option(average, strike);
    };
  }

  private ToDoubleFunction<double[][]> barrier() {
    double lower = DrawnTerms.number(contract, "lower", -1);
    double upper = DrawnTerms.number(contract, "upper", Double.POSITIVE_INFINITY);
    double rebate = DrawnTerms.number(contract, "rebate", 0);
    boolean knockIn = DrawnTerms.is(contract, "knock", "in");
    if (DrawnTerms.is(contract, "touched", true)) {
      return path -> knockIn ? option(path[0][last], strike) : 0;
    }
    return path -> {
      for (int date : dates) {
        if (path[0][date] <= lower || path[0][date] >= upper) {
          return knockIn ? option(path[0][last], strike) : rebate * discounts[date];
        }
      }
      return knockIn ? rebate * discounts[last] : option(path[0][last], strike);
    };
  }

  private ToDoubleFunction<double[][]> lookback() {
    boolean floating = DrawnTerms.is(contract, "floating", true);
    int direction = floating ? -side : side;
    double past =
        direction
            * DrawnTerms.number(contract, "pastExtreme", direction * Double.NEGATIVE_INFINITY);
    boolean spotCounts = !DrawnTerms.is(contract, "includeSpot", false);
    return path -> {
      double most = spotCounts ? Math.max(past, direction * path[0][0]) : past;
      for (int date : dates) {
        most = Math.max(most, direction * path[0][date]);
      }
      return floating ? option(path[0][last], direction * most) : option(direction * most, strike);
    };
  }

  private ToDoubleFunction<double[][]> cliquet() {
    DoubleUnaryOperator local = limits(contract, "local");
    DoubleUnaryOperator global = limits(contract, "global");
    double start = DrawnTerms.number(contract, "lastFixing", market.spot(0));
    double accrued = DrawnTerms.number(contract, "accrued", 0);
    double amount = DrawnTerms.number(contract, "notional", 1) * discounts[last];
    return path -> {
      double sum = accrued;
      double before = start;
      for (int date : dates) {
        sum += local.applyAsDouble(before == 0 ? -1 : path[0][date] / before - 1);
        before = path[0][date];
      }
      return amount * global.applyAsDouble(sum);
    };
  }

  /** Returns a cliquet's "local" or "global" floor and cap. */
  static DoubleUnaryOperator limits(Spec cliquet, String scope) {
    double floor = DrawnTerms.number(cliquet, scope + "Floor", Double.NEGATIVE_INFINITY);
    double cap = DrawnTerms.number(cliquet, scope + "Cap", Double.POSITIVE_INFINITY);
    return value -> Math.min(cap, Math.max(floor, value));
  }

  private ToDoubleFunction<double[][]> varianceSwap() {
    SwapTerms swap = SwapTerms.of(contract, market.spot(0));
    double cap =
        Math.pow(DrawnTerms.number(contract, "volatilityCap", Double.POSITIVE_INFINITY), 2);
    return path -> {
      double squares = swap.pastSquares();
      double before = swap.start();
      for (int date : dates) {
        double logReturn = before == 0 ? 0 : Math.log(path[0][date] / before);
        squares += logReturn * logReturn;
        before = path[0][date];
      }
      return discounts[last] * swap.payment(Math.min(cap, swap.weight() * squares));
    };
  }

  private ToDoubleFunction<double[][]> autocallable() {
    double[] initial =
        DrawnTerms.has(contract, "initialLevels")
            ? contract.numbers("initialLevels")
            : IntStream.range(0, market.assets()).mapToDouble(market::spot).toArray();
    double[] callLevels = contract.numbers("autocallLevel");
    int[] watched =
        DrawnTerms.has(contract, "knockInDates") ? places("knockInDates") : new int[] {last};
    double notional = DrawnTerms.number(contract, "notional", 1);
    double coupon = DrawnTerms.number(contract, "coupon", 0);
    double couponBarrier = DrawnTerms.number(contract, "couponBarrier", 0);
    double knockIn = DrawnTerms.number(contract, "knockInBarrier", -1);
    double putStrike = DrawnTerms.number(contract, "putStrike", 1);
    double nonCallDates = DrawnTerms.number(contract, "nonCallDates", 0);
    double missedToday = DrawnTerms.number(contract, "missedCoupons", 0);
    boolean memory = DrawnTerms.is(contract, "memory", true);
    boolean touchedToday = DrawnTerms.is(contract, "touched", true);
    return path -> {
      double paid = 0;
      double missed = missedToday;
      for (int i = 0; i < dates.length; i++) {
        double worst = worst(path, initial, dates[i]) + TIE;
        if (worst >= couponBarrier) {
          paid += discounts[dates[i]] * coupon * (1 + missed);
          missed = 0;
        } else if (memory) {
          missed++;
        }
        if (i >= nonCallDates && worst >= callLevels[Math.min(i, callLevels.length - 1)]) {
          return notional * (paid + discounts[dates[i]]);
        }
      }
      boolean touched = touchedToday;
      for (int date : watched) {
        touched |= worst(path, initial, date) - TIE <= knockIn;
      }
      double repaid = touched ? Math.min(1, worst(path, initial, last) / putStrike) : 1;
      return notional * (paid + discounts[last] * repaid);
    };
  }

  private static double worst(double[][] path, double[] initial, int date) {
    double worst = Double.POSITIVE_INFINITY;
    for (int asset = 0; asset < initial.length; asset++) {
      worst = Math.min(worst, path[asset][date] / initial[asset]);
    }
    return worst;
  }
}
