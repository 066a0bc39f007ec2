package dev.saltus.pricers.internal.limit;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ever finer dates up to a maturity. Nodes cut the time into periods, and each rung halves the
 * steps of the one before, so that the error of a dated price keeps one expansion in the step. The
 * day of each dividend is a node, as is each knot of the model, and each bend of a curve if there
 * are few.
 */
public final class DateLadder {
  /** A bend between dates costs only the square of a step, and each period costs a spectrum. */
  private static final int MOST_BENDS = 4;

  /** Nodes this close, as a share of the maturity, are one node that was rounded in two ways. */
  private static final double SAME_NODE = 1e-9;

  private final int coarsest;
  private final int mostBends;
  private final double[] shares;
  private final int[] steps;

  private DateLadder(Valuation valuation, int coarsest, int mostBends, double[] shares) {
    this.mostBends = mostBends;
    this.coarsest = coarsest;
    this.shares = shares.clone();
    this.steps = steps(nodes(valuation));
  }

  /**
   * Returns the ladder for a valuation and its near neighbours.
   *
   * @param coarsest about how many dates the first rung has; a period has at least one
   * @param shares further nodes, as shares of the maturity
   */
  public static DateLadder of(Valuation valuation, int coarsest, double... shares) {
    return new DateLadder(valuation, coarsest, MOST_BENDS, shares);
  }

  /** Returns the same with every bend as a node. One may be the best moment for exercise. */
  public static DateLadder onEveryBend(Valuation valuation, int coarsest, double... shares) {
    return new DateLadder(valuation, coarsest, Integer.MAX_VALUE, shares);
  }

  /** Returns the times before the maturity at which a forward rate changes. */
  static double[] bends(Valuation valuation) {
    Market market = valuation.market();
    return Stream.of(market.rate(), market.assets().get(0).dividendYield())
        .flatMapToDouble(curve -> Arrays.stream(curve.bends()))
        .filter(time -> time < valuation.schedule().maturity())
        .distinct()
        .toArray();
  }

  /** Returns how many dates a rung has after today; rungs count from 0. */
  public int size(int rung) {
    return Arrays.stream(steps).sum() << rung;
  }

  /**
   * Returns a rung's dates, which end at the maturity. A neighbour in time has as many in each
   * period, so that prices move smoothly.
   *
   * @param withToday whether today is a date too
   */
  public Schedule dates(Valuation valuation, int rung, boolean withToday) {
    double[] nodes = nodes(valuation);
    int[] counts = nodes.length == steps.length ? steps : steps(nodes);
    DoubleStream.Builder times = DoubleStream.builder();
    if (withToday) {
      times.add(0);
    }
    for (int period = 0; period < nodes.length; period++) {
      double from = period == 0 ? 0 : nodes[period - 1];
      int count = counts[period] << rung;
      for (int k = 1; k < count; k++) {
        times.add(from + (nodes[period] - from) * k / count);
      }
      times.add(nodes[period]);
    }
    return Schedule.of(valuation.schedule().maturity(), times.build().toArray());
  }

  /** Returns a valuation's nodes as shares of its maturity, which give another the same dates. */
  public double[] shares(Valuation valuation) {
    return Arrays.stream(nodes(valuation))
        .map(time -> time / valuation.schedule().maturity())
        .toArray();
  }

  /** Returns the longest step on a rung. */
  public double longestStep(Valuation valuation, int rung) {
    Schedule first = dates(valuation, 0, false);
    return IntStream.range(0, first.size()).mapToDouble(first::step).reduce(0, Math::max)
        / (1 << rung);
  }

  private int[] steps(double[] nodes) {
    int[] counts = new int[nodes.length];
    for (int period = 0; period < nodes.length; period++) {
      double length = nodes[period] - (period == 0 ? 0 : nodes[period - 1]);
      counts[period] = (int) Math.max(1, Math.round(coarsest * length / nodes[nodes.length - 1]));
    }
    return counts;
  }

  /** Returns the ends of the periods. Of nodes that nearly coincide the last is kept. */
  private double[] nodes(Valuation valuation) {
    double maturity = valuation.schedule().maturity();
    Asset asset = valuation.market().assets().get(0);
    double[] bends = bends(valuation);
    List<Double> knots =
        valuation.model() instanceof AdditiveModel model ? model.knots() : List.of();
    double[] all =
        Stream.of(
                asset.dividends().stream().mapToDouble(Dividend::time),
                Arrays.stream(bends).limit(bends.length <= mostBends ? bends.length : 0),
                Arrays.stream(shares).map(share -> share * maturity),
                Arrays.stream(valuation.stepTimes()),
                knots.stream().mapToDouble(Double::doubleValue),
                DoubleStream.of(maturity))
            .flatMapToDouble(times -> times)
            .filter(time -> time <= maturity)
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(k -> k == all.length - 1 || all[k + 1] - all[k] > SAME_NODE * maturity)
        .mapToDouble(k -> all[k])
        .toArray();
  }
}
