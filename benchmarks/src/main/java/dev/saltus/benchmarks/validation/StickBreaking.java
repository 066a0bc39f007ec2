package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Samples a path's end and one extreme over every moment, after González Cázares, Mijatović and
 * Uribe Bravo. A period is cut at uniform shares of what is left of it; the sum of independent
 * steps over the pieces is its end, and the sum of those that rise is its maximum.
 */
final class StickBreaking {
  /** Each piece cuts the bias by a third or more, so this many leave about {@link #BIAS}. */
  private static final int PIECES = 32;

  /** Of the scale. */
  private static final double BIAS = 1e-5;

  private final ReferenceProcess process;
  private final ReferenceMarket market;
  private final SplittableRandom random;
  private final int side;

  /** Today, the maturity, and each time between at which the drift changes or the price drops. */
  private final double[] nodes;

  /** By period: the drift a year, and the drops at its end, in log-price and in cash. */
  private final double[] drifts;

  private final double[] drops;
  private final double[] cash;

  private StickBreaking(DeskTrade trade, ReferenceProcess process, int side, long seed) {
    this.process = process;
    this.market = new ReferenceMarket(trade.market());
    this.random = new SplittableRandom(seed);
    this.side = side;
    DoubleStream changes =
        Stream.of("rate", "dividend", "dividends", "cashDividends")
            .flatMap(key -> DrawnTerms.rows(trade.market(), key).stream())
            .mapToDouble(row -> row[0])
            .filter(time -> time < trade.maturity() - DrawnTerms.SAME_TIME);
    this.nodes =
        DoubleStream.concat(changes, DoubleStream.of(0, trade.maturity()))
            .sorted()
            .distinct()
            .toArray();
    this.drifts = new double[nodes.length - 1];
    this.drops = new double[nodes.length - 1];
    this.cash = Arrays.stream(nodes).skip(1).map(time -> market.cash(0, time)).toArray();
    for (int period = 0; period < drifts.length; period++) {
      double length = nodes[period + 1] - nodes[period];
      double start = market.growth(0, nodes[period]);
      double carried = 2 * (market.growth(0, nodes[period] + length / 2) - start);
      drifts[period] = carried / length + process.correction();
      drops[period] = market.growth(0, nodes[period + 1]) - start - carried;
    }
  }

  /** Returns whether a contract needs one extreme only, and not the time at which it is passed. */
  static boolean serves(Spec contract) {
    return !(DrawnTerms.has(contract, "lower") && DrawnTerms.has(contract, "upper"))
        && (!DrawnTerms.has(contract, "rebate") || DrawnTerms.is(contract, "knock", "in"));
  }

  /** Returns the price from about so many steps, if the model has exact draws. */
  static Optional<Estimate> price(DeskTrade trade, long steps, long seed) {
    Spec contract = trade.contract();
    int side =
        contract.type().equals("barrier")
            ? DrawnTerms.has(contract, "upper") ? 1 : -1
            : DrawnTerms.side(contract) * (DrawnTerms.is(contract, "floating", true) ? -1 : 1);
    // The dated contract pays the same on the three prices: today's, the extreme and the last.
    double[] dates = {0, trade.maturity() / 2, trade.maturity()};
    ToDoubleFunction<double[][]> payoff =
        ReferencePayoff.of(trade.with("contract", contract.with("dates", dates))).orElseThrow();
    return ReferenceProcess.of(trade.model())
        .filter(process -> serves(contract) && process.steps().isPresent())
        .map(process -> new StickBreaking(trade, process, side, seed))
        .map(
            paths ->
                PlainSimulation.mean(
                    () -> payoff.applyAsDouble(paths.next()),
                    steps / PIECES / paths.drifts.length,
                    trade.scale(),
                    BIAS * trade.scale()));
  }

  private double[][] next() {
    double spot = market.spot(0);
    double end = 0;
    double extreme = 0;
    for (int period = 0; period < drifts.length; period++) {
      double left = nodes[period + 1] - nodes[period];
      double farthest = side * end;
      for (int piece = 1; piece <= PIECES; piece++) {
        double time = piece < PIECES ? left * random.nextDouble(Double.MIN_NORMAL, 1) : left;
        double step =
            drifts[period] * time + process.steps().orElseThrow().over(time, random).getAsDouble();
        left -= time;
        end += step;
        farthest += Math.max(side * step, 0);
      }
      end = Math.log(Math.max(Math.exp(end + drops[period]) - cash[period] / spot, 0));
      extreme = Math.max(extreme, Math.max(farthest, side * end));
    }
    return new double[][] {{spot, spot * Math.exp(side * extreme), spot * Math.exp(end)}};
  }
}
