package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An American option under Black-Scholes by explicit finite differences, with no code of Saltus's.
 * The nodes are offsets in log-price from the forward without cash dividends, and the values are in
 * today's money, so that curves and proportional dividends enter through the payoff alone.
 */
final class ReferenceAmerican {
  /** Cells to a deviation at maturity, on the coarsest of three grids. */
  private static final int CELLS = 24;

  private static final double DEVIATIONS = 7;

  /** Cash dividends extend the grid down by at most this factor; below, the value is linear. */
  private static final double LEAST_SHARE = 0.05;

  private final ReferenceMarket market;
  private final List<double[]> cash;
  private final double[] stops;
  private final double sigma;
  private final double strike;
  private final int side;
  private final double cell;
  private final int below;
  private final double[] ratios;
  private double[] values;
  private double[] spare;
  private double atZero;

  private ReferenceAmerican(DeskTrade trade, int cells) {
    double maturity = trade.maturity();
    market = new ReferenceMarket(trade.market());
    cash = paid(trade, "cashDividends");
    stops =
        Stream.of(
                cash, paid(trade, "dividends"), List.of(new double[] {0}, new double[] {maturity}))
            .flatMap(List::stream)
            .mapToDouble(row -> Math.min(row[0], maturity))
            .sorted()
            .distinct()
            .toArray();
    sigma = DrawnTerms.number(trade.model(), "sigma");
    strike = DrawnTerms.number(trade.contract(), "strike");
    side = DrawnTerms.side(trade.contract());
    double deviation = sigma * Math.sqrt(maturity);
    double reach = DEVIATIONS * deviation + deviation * deviation / 2;
    double drops = cash.stream().mapToDouble(row -> row[1] / market.forward(0, row[0])).sum();
    cell = deviation / cells;
    below = (int) ((reach - Math.log(Math.max(1 - drops * Math.exp(reach), LEAST_SHARE))) / cell);
    ratios = new double[below + (int) (reach / cell)];
    Arrays.setAll(ratios, j -> Math.exp((j - below) * cell));
    values = new double[ratios.length];
    spare = new double[ratios.length];
  }

  /** Returns the price, with an error from the last two doublings of the grid. */
  static Optional<Estimate> price(DeskTrade trade, boolean thorough) {
    if (!trade.contract().type().equals("american")
        || !trade.model().type().equals("black-scholes")) {
      return Optional.empty();
    }
    int cells = thorough ? 2 * CELLS : CELLS;
    double coarse = new ReferenceAmerican(trade, cells).solve();
    double middle = new ReferenceAmerican(trade, 2 * cells).solve();
    double fine = new ReferenceAmerican(trade, 4 * cells).solve();
    // The error falls with the square of the cell, but erratically as kinks pass the nodes.
    double error = Math.abs(fine - middle) + Math.abs(middle - coarse) / 4 + 1e-8 * trade.scale();
    return Optional.of(Estimate.of(fine + (fine - middle) / 3, error));
  }

  private static List<double[]> paid(DeskTrade trade, String key) {
    return DrawnTerms.rows(trade.market(), key).stream()
        .filter(row -> row[0] > 0 && row[0] <= trade.maturity() + DrawnTerms.SAME_TIME)
        .toList();
  }

  private double solve() {
    exercise(stops[stops.length - 1]);
    for (int stop = stops.length - 1; stop > 0; stop--) {
      double end = stops[stop];
      for (double[] dividend : cash) {
        if (Math.abs(dividend[0] - end) < DrawnTerms.SAME_TIME) {
          drop(dividend[1] / market.forward(0, end));
        }
      }
      exercise(end - 2 * DrawnTerms.SAME_TIME);
      double length = end - stops[stop - 1];
      int steps = (int) Math.ceil(3 * sigma * sigma * length / (cell * cell));
      for (int k = steps - 1; k >= 0; k--) {
        diffuse(length / steps);
        exercise(stops[stop - 1] + length * k / steps);
      }
    }
    return values[below];
  }

  /** The chances keep the price's mean, so the two end nodes, where the value is linear, stay. */
  private void diffuse(double time) {
    double up = sigma * sigma * time / (cell * cell) / (1 + Math.exp(cell));
    double down = up * Math.exp(cell);
    int last = values.length - 1;
    spare[0] = values[0];
    spare[last] = values[last];
    for (int j = 1; j < last; j++) {
      spare[j] = values[j] + up * (values[j + 1] - values[j]) + down * (values[j - 1] - values[j]);
    }
    swap();
  }

  private void exercise(double time) {
    double discount = market.discount(time);
    double forward = market.forward(0, time);
    for (int j = 0; j < values.length; j++) {
      double paid = discount * side * (forward * ratios[j] - strike);
      if (paid > values[j]) {
        values[j] = paid;
      }
    }
    atZero = Math.max(atZero, -discount * side * strike);
  }

  private void drop(double share) {
    for (int j = 0; j < values.length; j++) {
      double left = Math.max(ratios[j] - share, 0);
      int node =
          left <= ratios[0]
              ? -1
              : Math.min(below + (int) Math.floor(Math.log(left) / cell), values.length - 2);
      double from = node < 0 ? 0 : ratios[node];
      double start = node < 0 ? atZero : values[node];
      spare[j] = start + (values[node + 1] - start) * (left - from) / (ratios[node + 1] - from);
    }
    swap();
  }

  private void swap() {
    double[] old = values;
    values = spare;
    spare = old;
  }
}
