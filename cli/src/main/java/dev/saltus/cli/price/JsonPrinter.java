package dev.saltus.cli.price;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Total;
import dev.saltus.formats.document.DocumentWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a JSON list with one object for each result. An interrupt still closes the list. */
final class JsonPrinter implements Printer {
  private final PrintWriter out;
  private final Thread onInterrupt = new Thread(this::close);
  private boolean empty = true;
  private boolean closed;

  JsonPrinter(PrintWriter out) {
    this.out = out;
  }

  @Override
  public synchronized void begin() {
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    out.print("[");
  }

  @Override
  public void priced(PricedTrade priced) {
    Result result = priced.result();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", priced.name());
    putEstimate(json, "price", result.estimate());
    json.put("paths", result.paths());
    json.put("varianceReductionFactor", ResultCells.orNull(result.varianceReductionFactor()));
    json.put("seconds", result.seconds());
    json.put("seed", result.seed());
    json.put("method", result.method());
    json.put("greeks", greeks(result.greeks()));
    json.put("warnings", result.warnings());
    json.put("reachedTolerance", result.reachedTolerance());
    json.put("quantity", priced.trade().quantity());
    json.put("value", priced.value());
    priced.check().ifPresent(check -> json.put("check", check(check)));
    result.details().forEach(json::putIfAbsent);
    print(json);
  }

  @Override
  public void failed(FailedTrade failed) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", failed.name());
    json.put("error", failed.error());
    json.put("warnings", List.of());
    print(json);
  }

  @Override
  public void total(Total total) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", total.name());
    json.put("total", true);
    json.put("trades", total.trades());
    json.put("failed", total.failed());
    putEstimate(json, "value", total.value());
    json.put("greeks", greeks(total.greeks()));
    print(json);
  }

  @Override
  public void end() {
    close();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyExiting) {
      // The hook finds the list closed.
    }
  }

  private static void putEstimate(
      Map<String, @Nullable Object> json, String key, Estimate estimate) {
    json.put(key, estimate.value());
    json.put("standardError", estimate.standardError());
    json.put("numericalError", ResultCells.orNull(estimate.numericalError()));
    json.put("confidenceInterval", List.of(estimate.low(), estimate.high()));
  }

  private static Map<String, Object> greeks(Map<String, Estimate> greeks) {
    Map<String, Object> all = new LinkedHashMap<>();
    greeks.forEach(
        (name, estimate) -> {
          Map<String, @Nullable Object> json = new LinkedHashMap<>();
          putEstimate(json, "value", estimate);
          all.put(name, json);
        });
    return all;
  }

  private static Map<String, Object> check(CrossCheck check) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("agrees", check.agrees());
    json.put("opinions", check.opinions().stream().map(JsonPrinter::opinion).toList());
    json.put("notes", check.notes());
    return json;
  }

  private static Map<String, @Nullable Object> opinion(CrossCheck.Opinion opinion) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", opinion.label());
    putEstimate(json, "price", opinion.result().estimate());
    json.put("difference", opinion.difference());
    json.put("differenceInErrors", opinion.errors());
    json.put("agrees", opinion.agrees());
    json.put("greeks", comparedGreeks(opinion));
    json.put("seconds", opinion.result().seconds());
    json.put("method", opinion.result().method());
    json.put("warnings", opinion.result().warnings());
    return json;
  }

  private static Map<String, Object> comparedGreeks(CrossCheck.Opinion opinion) {
    Map<String, Object> all = new LinkedHashMap<>();
    opinion
        .greeks()
        .forEach(
            (name, comparison) -> {
              Map<String, @Nullable Object> json = new LinkedHashMap<>();
              putEstimate(
                  json, "value", Objects.requireNonNull(opinion.result().greeks().get(name)));
              json.put("difference", comparison.difference());
              json.put("differenceInErrors", comparison.errors());
              json.put("agrees", comparison.agrees());
              all.put(name, json);
            });
    return all;
  }

  private synchronized void print(Map<String, @Nullable Object> json) {
    if (!closed) {
      out.print((empty ? "" : ",") + ("\n" + DocumentWriter.json(json)).replace("\n", "\n  "));
      empty = false;
    }
  }

  private synchronized void close() {
    if (!closed) {
      closed = true;
      out.print("\n]\n");
      out.flush();
    }
  }
}
