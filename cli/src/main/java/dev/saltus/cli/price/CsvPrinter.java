package dev.saltus.cli.price;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Total;
import dev.saltus.cli.output.Csv;
import dev.saltus.formats.document.DocumentWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints one row of CSV for each result. */
final class CsvPrinter implements Printer {
  private final PrintWriter out;
  private final List<String> columns = new ArrayList<>();

  CsvPrinter(PrintWriter out, Worklist work, boolean checked) {
    this.out = out;
    add("name", "price", "standardError", "numericalError", "confidenceLow", "confidenceHigh");
    add("paths", "varianceReductionFactor", "seconds", "seed", "quantity", "value");
    for (String greek : work.greeks()) {
      add(greek, greek + "StandardError", greek + "NumericalError");
    }
    if (checked) {
      add("checkAgrees", "checkDifferenceInErrors", "check");
    }
    if (work.hasAmericans()) {
      add(PricedTrade.PREMIUM);
    }
    add(
        PricedTrade.IMPLIED_VOLATILITY,
        "details",
        "method",
        "reachedTolerance",
        "warnings",
        "error");
  }

  private void add(String... names) {
    columns.addAll(List.of(names));
  }

  @Override
  public void begin() {
    Csv.row(out, columns);
  }

  @Override
  public void priced(PricedTrade priced) {
    Result result = priced.result();
    Map<String, @Nullable Object> row = row(priced.name(), result.estimate(), result.greeks());
    row.put("price", result.price());
    row.put("paths", result.paths());
    row.put("varianceReductionFactor", ResultCells.orNull(result.varianceReductionFactor()));
    row.put("seconds", result.seconds());
    row.put("seed", result.seed());
    row.put("quantity", priced.trade().quantity());
    row.put("value", priced.value());
    priced.check().ifPresent(check -> putCheck(row, check));
    Map<String, Object> details = new LinkedHashMap<>(result.details());
    row.put(PricedTrade.IMPLIED_VOLATILITY, details.remove(PricedTrade.IMPLIED_VOLATILITY));
    row.put(PricedTrade.PREMIUM, details.remove(PricedTrade.PREMIUM));
    row.put("details", details.isEmpty() ? null : DocumentWriter.inline(details));
    row.put("method", DocumentWriter.inline(result.method()));
    row.put("reachedTolerance", result.reachedTolerance());
    row.put("warnings", String.join(" | ", result.warnings()));
    print(row);
  }

  @Override
  public void failed(FailedTrade failed) {
    print(Map.of("name", failed.name(), "error", failed.error()));
  }

  @Override
  public void total(Total total) {
    Map<String, @Nullable Object> row = row("total", total.value(), total.greeks());
    row.put("value", total.value().value());
    row.put("details", ResultCells.scope(total));
    print(row);
  }

  private static Map<String, @Nullable Object> row(
      String name, Estimate estimate, Map<String, Estimate> greeks) {
    Map<String, @Nullable Object> row = new HashMap<>();
    row.put("name", name);
    row.put("standardError", estimate.standardError());
    row.put("numericalError", ResultCells.orNull(estimate.numericalError()));
    row.put("confidenceLow", estimate.low());
    row.put("confidenceHigh", estimate.high());
    greeks.forEach(
        (greek, value) -> {
          row.put(greek, value.value());
          row.put(greek + "StandardError", value.standardError());
          row.put(greek + "NumericalError", ResultCells.orNull(value.numericalError()));
        });
    return row;
  }

  private static void putCheck(Map<String, @Nullable Object> row, CrossCheck check) {
    Map<String, Double> prices = new LinkedHashMap<>();
    check.opinions().forEach(opinion -> prices.put(opinion.label(), opinion.result().price()));
    if (!prices.isEmpty()) {
      row.put("checkAgrees", check.agrees());
      row.put(
          "checkDifferenceInErrors",
          ResultCells.orNull(
              check.opinions().stream().mapToDouble(CrossCheck.Opinion::mostErrors).max()));
      row.put("check", DocumentWriter.inline(prices));
    }
  }

  private void print(Map<String, ? extends @Nullable Object> row) {
    Csv.row(out, columns.stream().map(row::get).toList());
  }
}
