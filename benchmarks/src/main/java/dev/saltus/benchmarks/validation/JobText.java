package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a job file. With a valuation date, times that are whole days become ISO dates. */
final class JobText {
  private static final Set<String> TIMES = Set.of("maturity", "dates", "knockInDates", "until");
  private static final Set<String> TIMED_ROWS =
      Set.of("rate", "dividend", "dividends", "cashDividends");

  private final Spec market;

  private JobText(Spec market) {
    this.market = market;
  }

  static String of(Spec job) {
    JobText writer = new JobText(job.get("market", Spec.class));
    Spec contract = job.get("contract", Spec.class);
    if (DrawnTerms.has(contract, DateRuleDraws.RULE)) {
      contract =
          contract
              .with("dates", contract.get(DateRuleDraws.RULE, Spec.class))
              .without(DateRuleDraws.RULE);
    }
    return writer
        .entries(job.with("contract", contract))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private Stream<String> entries(Spec spec) {
    return Stream.concat(
        spec.type().isEmpty() ? Stream.empty() : Stream.of("type: " + spec.type()),
        spec.values().entrySet().stream()
            .map(entry -> entry.getKey() + ": " + text(entry.getKey(), entry.getValue())));
  }

  private String text(String key, Object value) {
    if (value instanceof Spec spec) {
      return entries(spec).collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      if (TIMED_ROWS.contains(key) && list.get(0) instanceof Double time) {
        return "[" + time(time) + ", " + list.get(1) + "]";
      }
      return list.stream().map(item -> text(key, item)).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double time && TIMES.contains(key)) {
      return time(time);
    }
    return value instanceof String word && word.contains("[") ? "'" + word + "'" : value.toString();
  }

  private String time(double years) {
    double daysAYear = DrawnTerms.is(market, "dayCount", "actual/360") ? 360 : 365;
    long days = Math.round(years * daysAYear);
    return DrawnTerms.has(market, "valuationDate") && days / daysAYear == years
        ? LocalDate.parse(market.get("valuationDate", String.class)).plusDays(days).toString()
        : Double.toString(years);
  }
}
