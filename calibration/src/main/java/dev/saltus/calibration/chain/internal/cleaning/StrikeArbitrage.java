package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the quotes of one expiry that are an arbitrage against their neighbours.
 *
 * <p>Each is restated as an undiscounted call. These must fall with the strike and be convex, from
 * the forward at a strike of 0: no vertical spread or butterfly may be bought for less than nothing
 * at its bids and asks. An arbitrage does not say which of its legs is wrong, so the fewest quotes
 * are dropped that leave none, and of equally few those that leave the straightest smile.
 */
public final class StrikeArbitrage {
  /** A miss of this much volatility beyond bid or ask does not harm a fit, and is let pass. */
  private static final double HARMLESS_VOLATILITY = 0.0025;

  /** A single price may be rounded by this share of the forward: half a cent on 100. */
  private static final double ROUNDING = 5e-5;

  /** The mid is what is fitted, so a spread excuses it only up to this many of its neighbours'. */
  private static final double WIDEST = 5;

  /** So many quotes on each side are the neighbours whose spreads are usual. */
  private static final int NEIGHBOURS = 3;

  /** At most so many quotes in a row are dropped inside a smile, which keeps the search linear. */
  private static final int LONGEST_GAP = 12;

  /** The cost of a change of 1 in the smile's slope, where a drop costs 1: it only breaks ties. */
  private static final double BEND_COST = 1e-6;

  /** A slope costs this share of a bend, which decides where too few quotes are left to bend. */
  private static final double SLOPE_SHARE = 0.01;

  private final List<Band> quotes;
  private final double forward;
  private final double[] low;
  private final double[] high;

  /**
   * A quote by the volatility of its mid.
   *
   * @param spread between its undiscounted prices
   */
  public record Band(double strike, double volatility, double spread) {}

  /** Quotes that are kept, from the last one back. */
  private record Chain(int last, double cost, @Nullable Chain before) {}

  private StrikeArbitrage(List<Band> quotes, double forward, double time, double forwardError) {
    this.quotes = quotes;
    this.forward = forward;
    low = new double[quotes.size()];
    high = new double[quotes.size()];
    for (int i = 0; i < low.length; i++) {
      Band quote = quotes.get(i);
      double usual =
          PutCallParity.median(
              quotes
                  .subList(Math.max(0, i - NEIGHBOURS), Math.min(low.length, i + NEIGHBOURS + 1))
                  .stream()
                  .mapToDouble(Band::spread));
      double spread = Math.min(quote.spread, WIDEST * usual);
      double room =
          (spread > 0 ? spread / 2 : ROUNDING * forward)
              + HARMLESS_VOLATILITY * Black.vega(forward, quote.strike, quote.volatility, time)
              + forwardError / 2;
      double call = Black.price(OptionType.CALL, forward, quote.strike, quote.volatility, time);
      low[i] = call - room;
      high[i] = call + room;
    }
  }

  /**
   * Returns the positions of the quotes to drop.
   *
   * @param quotes by rising strike
   * @param forwardError by which puts and calls may fail to meet, through no fault of any one
   */
  public static BitSet find(List<Band> quotes, double forward, double time, double forwardError) {
    BitSet dropped = new BitSet();
    // Of two quotes that disagree, nothing tells which is wrong.
    if (quotes.size() < 3) {
      return dropped;
    }
    StrikeArbitrage search = new StrikeArbitrage(quotes, forward, time, forwardError);
    if (!search.allAgree()) {
      dropped.set(0, quotes.size());
      for (Chain kept = search.cheapest(); kept != null; kept = kept.before) {
        dropped.clear(kept.last);
      }
    }
    return dropped;
  }

  private boolean allAgree() {
    return IntStream.range(1, low.length)
        .allMatch(k -> spreadsHold(k - 1, k) && (k < 2 || butterflyHolds(k - 2, k - 1, k)));
  }

  /** What may follow a chain depends on its last two quotes, so one chain is kept for each two. */
  private Chain cheapest() {
    List<List<Chain>> endingAt = new ArrayList<>();
    Chain best = new Chain(0, 0, null);
    for (int k = 0; k < low.length; k++) {
      List<Chain> chains = new ArrayList<>(List.of(new Chain(k, k, null)));
      for (int j = Math.max(0, k - 1 - LONGEST_GAP); j < k; j++) {
        Chain extended = spreadsHold(j, k) ? cheapestTo(k, endingAt.get(j)) : null;
        if (extended != null) {
          chains.add(extended);
        }
      }
      endingAt.add(chains);
      for (Chain chain : chains) {
        // Both are charged for the quotes after their last.
        best = chain.cost - chain.last < best.cost - best.last ? chain : best;
      }
    }
    return best;
  }

  private @Nullable Chain cheapestTo(int k, List<Chain> chains) {
    Chain best = null;
    for (Chain chain : chains) {
      int j = chain.last;
      Chain before = chain.before;
      if (before == null || butterflyHolds(before.last, j, k)) {
        double slope = slope(j, k);
        double bend = before == null ? 0 : Math.abs(slope - slope(before.last, j));
        double cost = chain.cost + (k - j - 1) + BEND_COST * (bend + SLOPE_SHARE * Math.abs(slope));
        best = best == null || cost < best.cost ? new Chain(k, cost, chain) : best;
      }
    }
    return best;
  }

  /** The call falls from j to k, and the put rises at least in proportion to the strike. */
  private boolean spreadsHold(int j, int k) {
    double share = strike(j) / strike(k);
    return low[k] <= high[j] && low[j] <= (1 - share) * forward + share * high[k];
  }

  private boolean butterflyHolds(int i, int j, int k) {
    double share = (strike(j) - strike(i)) / (strike(k) - strike(i));
    return low[j] <= (1 - share) * high[i] + share * high[k];
  }

  private double slope(int j, int k) {
    return (quotes.get(k).volatility - quotes.get(j).volatility) / Math.log(strike(k) / strike(j));
  }

  private double strike(int index) {
    return quotes.get(index).strike;
  }
}
