package dev.saltus.cli.price;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Total;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as people read them, for the terminal and the report alike. */
final class ResultCells {
  private ResultCells() {}

  static @Nullable Double orNull(OptionalDouble number) {
    return number.isPresent() ? number.getAsDouble() : null;
  }

  /** Returns the value, to the digits that its errors leave meaningful. */
  static Figure value(Estimate estimate) {
    return beside(estimate, estimate.value());
  }

  /** Returns another number to the same digits as an estimate. */
  static Figure beside(Estimate estimate, double number) {
    return Figure.within(number, estimate.standardError() + estimate.numericalError().orElse(0));
  }

  static Object numericalError(Estimate estimate) {
    OptionalDouble bound = estimate.numericalError();
    return bound.isPresent() ? Figure.error(bound.getAsDouble()) : "unknown";
  }

  static Figure seconds(Result result) {
    return Figure.fixed(result.seconds(), 3);
  }

  /** Returns a result's main figures by their labels. */
  static Map<String, Object> headline(Result result) {
    Estimate price = result.estimate();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("price", value(price));
    facts.put("standard error", Figure.error(price.standardError()));
    facts.put("numerical error", numericalError(price));
    facts.put("95% interval", beside(price, price.low()) + " to " + beside(price, price.high()));
    if (result.paths() > 0) {
      facts.put("paths", Figure.count(result.paths()));
    }
    if (result.varianceReductionFactor().isPresent()) {
      facts.put(
          "variance reduction", Figure.factor(result.varianceReductionFactor().getAsDouble()));
    }
    facts.put("seconds", seconds(result));
    return facts;
  }

  /** Returns a result's details by their labels: "implied volatility" for impliedVolatility. */
  static Map<String, Object> details(Result result) {
    Map<String, Object> details = new LinkedHashMap<>();
    for (Map.Entry<String, Object> detail : result.details().entrySet()) {
      String label = detail.getKey().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
      details.put(label.toLowerCase(Locale.ROOT), rounded(detail.getValue()));
    }
    return details;
  }

  private static Object rounded(Object detail) {
    if (detail instanceof Double number) {
      return Figure.significant(number, 6);
    }
    if (detail instanceof List<?> list) {
      return list.stream()
          .map(item -> item instanceof List ? "[" + rounded(item) + "]" : "" + rounded(item))
          .collect(Collectors.joining(", "));
    }
    return detail instanceof Spec ? DocumentWriter.inline(detail) : detail;
  }

  static TextTable greeks(Result result) {
    TextTable table = new TextTable("greek", "value", "standard error", "numerical error");
    result
        .greeks()
        .forEach(
            (name, greek) ->
                table.row(
                    name,
                    value(greek),
                    Figure.error(greek.standardError()),
                    numericalError(greek)));
    return table;
  }

  static TextTable opinions(CrossCheck check) {
    TextTable table =
        new TextTable("checked by", "price", "95% ±", "difference", "in errors", "seconds", "");
    for (CrossCheck.Opinion opinion : check.opinions()) {
      Estimate price = opinion.result().estimate();
      table.row(
          opinion.label(),
          value(price),
          Figure.error(price.halfWidth()),
          Figure.error(opinion.difference()),
          Figure.fixed(opinion.errors(), 2),
          seconds(opinion.result()),
          verdict(opinion.agrees()));
      opinion
          .greeks()
          .forEach(
              (name, comparison) -> {
                Estimate greek = Objects.requireNonNull(opinion.result().greeks().get(name));
                table.row(
                    "  " + name,
                    value(greek),
                    Figure.error(greek.halfWidth()),
                    Figure.error(comparison.difference()),
                    Figure.fixed(comparison.errors(), 2),
                    "",
                    verdict(comparison.agrees()));
              });
    }
    return table;
  }

  static String verdict(boolean agrees) {
    return agrees ? "agrees" : "DISAGREES";
  }

  /** Returns which trades a total covers. */
  static String scope(Total total) {
    String missing = total.failed() == 0 ? "" : ", WITHOUT the " + total.failed() + " that failed";
    return total.name() + ", " + Text.counted(total.trades(), "trade") + missing;
  }

  /** Returns a total in one line. */
  static String sentence(Total total) {
    StringBuilder text = new StringBuilder("total of " + scope(total) + ": value ");
    text.append(withInterval(total.value()));
    total.greeks().forEach((name, greek) -> text.append(", " + name + " " + withInterval(greek)));
    return text.toString();
  }

  private static String withInterval(Estimate estimate) {
    return value(estimate) + " ± " + Figure.error(estimate.halfWidth());
  }
}
