package dev.saltus.cli.calibrate;

import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Slice;
import dev.saltus.calibration.chain.SliceFit;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.report.Chart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of a calibration: each smile against its quotes, and the residuals. */
final class ChainCharts {
  private static final String ERROR = "model less mid, points";
  private static final String MONEYNESS = "strike over forward";
  private static final String YEARS = "years to expiry";

  private final Calibration calibration;
  private final boolean hasSpreads;

  /** One quote, and the model's volatility for it. */
  private record Residual(Slice slice, Slice.Point quote, double fitted) {
    double moneyness() {
      return quote.strike() / slice.forward();
    }

    double time() {
      return slice.expiry().time();
    }

    double points() {
      return 100 * (fitted - quote.mid());
    }
  }

  ChainCharts(Calibration calibration) {
    this.calibration = calibration;
    this.hasSpreads = calibration.insideSpread().isPresent();
  }

  List<Chart> smiles() {
    return calibration.slices().stream().map(this::smile).toList();
  }

  List<Chart> residuals() {
    Chart byStrike =
        scatter(
            new Chart("By strike", "Each dot is a quote; all expiries are together.")
                .axes(MONEYNESS, ERROR),
            Residual::moneyness,
            Residual::points);
    if (calibration.slices().size() == 1) {
      return List.of(byStrike);
    }
    return List.of(
        byStrike,
        scatter(
            new Chart("By expiry", "The same, with all strikes together.")
                .axes(YEARS, ERROR)
                .logX(),
            Residual::time,
            Residual::points),
        scatter(
            new Chart(
                    "Over strike and expiry",
                    "A patch of one colour is a shape that the model lacks.")
                .axes(MONEYNESS, YEARS)
                .logY(),
            Residual::moneyness,
            Residual::time));
  }

  /** Adds all quotes, coloured by the side on which the model misses them. */
  private Chart scatter(Chart chart, ToDoubleFunction<Residual> x, ToDoubleFunction<Residual> y) {
    Map<String, Predicate<Residual>> sides = new LinkedHashMap<>();
    if (hasSpreads) {
      sides.put(
          "inside the spread",
          each -> each.fitted >= each.quote.bid() && each.fitted <= each.quote.ask());
    }
    sides.put(
        hasSpreads ? "above the ask" : "above the quote", each -> each.fitted > each.quote.ask());
    sides.put(
        hasSpreads ? "below the bid" : "below the quote", each -> each.fitted < each.quote.bid());
    sides.forEach(
        (name, side) -> {
          List<Residual> found = all().filter(side).toList();
          chart.points(
              name,
              found.stream().mapToDouble(x).toArray(),
              found.stream().mapToDouble(y).toArray());
        });
    return chart;
  }

  private Stream<Residual> all() {
    return calibration.slices().stream()
        .flatMap(
            fit ->
                IntStream.range(0, fit.volatilities().size())
                    .mapToObj(
                        i ->
                            new Residual(
                                fit.slice(),
                                fit.slice().points().get(i),
                                fit.volatilities().get(i))));
  }

  private Chart smile(SliceFit fit) {
    Slice slice = fit.slice();
    double[] strikes = slice.strikes();
    String caption =
        Text.counted(strikes.length, "quote")
            + ", forward "
            + Figure.significant(slice.forward(), EstimateTables.DIGITS)
            + ", RMSE "
            + Figure.significant(100 * fit.volatilityRmse(), 2)
            + " points.";
    Chart chart =
        new Chart("Expiry " + slice.expiry(), caption).axes("strike", "implied volatility, %");
    if (hasSpreads) {
      chart.ranges(
          "bid to ask",
          strikes,
          percent(slice, Slice.Point::bid),
          percent(slice, Slice.Point::ask));
    } else {
      chart.points("quotes", strikes, percent(slice, Slice.Point::mid));
    }
    return chart.line(
        calibration.model().type(),
        strikes,
        fit.volatilities().stream().mapToDouble(volatility -> 100 * volatility).toArray());
  }

  private static double[] percent(Slice slice, ToDoubleFunction<Slice.Point> volatility) {
    return slice.points().stream().mapToDouble(volatility).map(value -> 100 * value).toArray();
  }
}
