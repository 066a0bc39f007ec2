package dev.saltus.cli.price;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Total;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.FixedWidthColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Many results as rows under one header, which is known before any of them. */
final class ResultRows {
  private static final int MOST_NAME_WIDTH = 48;
  private static final int PRICE_WIDTH = 17;
  private static final int VALUE_WIDTH = 14;
  private static final int ERROR_WIDTH = 7;

  /** Ends the header of the column with half the width of a Greek's 95% interval. */
  private static final String ERROR_SUFFIX = " ±";

  /** Values and Greeks stop at about nine digits. */
  private static final double FINEST_SHARE = 1e-7;

  private final List<String> greeks;
  private final boolean hasQuantities;
  private final List<String> header = new ArrayList<>();
  private final FixedWidthColumns columns = new FixedWidthColumns();

  ResultRows(Worklist work) {
    greeks = work.greeks();
    hasQuantities = work.trades().anyMatch(trade -> trade.quantity() != 1);
    int names = work.trades().mapToInt(trade -> trade.name().length()).max().orElse(0);
    column("name", Math.min(Math.max(names, "total".length()), MOST_NAME_WIDTH), false);
    column("price", PRICE_WIDTH, true);
    column("std error", 0, true);
    column("95% ±", ERROR_WIDTH, true);
    if (hasQuantities) {
      column("quantity", 0, true);
      column("value", VALUE_WIDTH, true);
    }
    for (String greek : greeks) {
      column(greek, VALUE_WIDTH, true);
      column(greek + ERROR_SUFFIX, ERROR_WIDTH, true);
    }
    column("seconds", 0, true);
    column("method", 0, false);
  }

  private void column(String name, int width, boolean numeric) {
    header.add(name);
    columns.add(Math.max(width, name.length()), numeric);
  }

  List<String> header() {
    return header;
  }

  FixedWidthColumns columns() {
    return columns;
  }

  /** Returns a trade's value, to the digits that its error leaves meaningful. */
  static Figure value(PricedTrade priced) {
    double error = priced.result().estimate().halfWidth() * Math.abs(priced.trade().quantity());
    return brief(priced.value(), error);
  }

  private static Figure brief(double value, double error) {
    return Figure.within(value, Math.max(error, FINEST_SHARE * Math.abs(value)));
  }

  /** Returns a result's row, and one for each opinion of its check. */
  List<List<@Nullable Object>> rows(PricedTrade priced) {
    Result result = priced.result();
    StringBuilder note = new StringBuilder(result.method().type());
    ResultCells.details(result)
        .forEach(
            (label, detail) -> {
              if (detail instanceof Figure) {
                note.append(", ").append(label).append(' ').append(detail);
              }
            });
    note.append(result.reachedTolerance() ? "" : ", TOLERANCE MISSED");
    List<@Nullable Object> row = row(priced.name(), result, note.toString());
    if (hasQuantities) {
      set(row, "quantity", Figure.significant(priced.trade().quantity(), 12));
      set(row, "value", value(priced));
    }
    setGreeks(row, result.greeks());
    List<List<@Nullable Object>> rows = new ArrayList<>(List.of(row));
    priced.check().ifPresent(check -> check.opinions().forEach(other -> rows.add(row(other))));
    return rows;
  }

  List<@Nullable Object> row(FailedTrade failed) {
    List<@Nullable Object> row = row(failed.name(), "");
    set(row, "price", "FAILED");
    return row;
  }

  List<@Nullable Object> row(Total total) {
    List<@Nullable Object> row = row("total", ResultCells.scope(total));
    setEstimate(row, hasQuantities ? "value" : "price", total.value());
    setGreeks(row, total.greeks());
    return row;
  }

  private List<@Nullable Object> row(CrossCheck.Opinion opinion) {
    String apart = Figure.fixed(opinion.mostErrors(), 2) + " errors apart";
    List<@Nullable Object> row =
        row(
            "  check",
            opinion.result(),
            opinion.label() + ", " + apart + ", " + ResultCells.verdict(opinion.agrees()));
    setGreeks(row, opinion.result().greeks());
    return row;
  }

  private List<@Nullable Object> row(String name, Result result, String note) {
    List<@Nullable Object> row = row(name, note);
    setEstimate(row, "price", result.estimate());
    set(row, "seconds", ResultCells.seconds(result));
    return row;
  }

  private List<@Nullable Object> row(String name, String note) {
    List<@Nullable Object> row = new ArrayList<>(Collections.nCopies(header.size(), null));
    set(row, "name", name);
    set(row, "method", note);
    return row;
  }

  private void setEstimate(List<@Nullable Object> row, String column, Estimate estimate) {
    set(row, column, ResultCells.value(estimate));
    set(row, "std error", Figure.error(estimate.standardError()));
    set(row, "95% ±", Figure.error(estimate.halfWidth()));
  }

  private void setGreeks(List<@Nullable Object> row, Map<String, Estimate> values) {
    for (String name : greeks) {
      Estimate greek = values.get(name);
      if (greek != null) {
        set(row, name, brief(greek.value(), greek.halfWidth()));
        set(row, name + ERROR_SUFFIX, Figure.error(greek.halfWidth()));
      }
    }
  }

  private void set(List<@Nullable Object> row, String column, Object cell) {
    row.set(header.indexOf(column), cell);
  }
}
