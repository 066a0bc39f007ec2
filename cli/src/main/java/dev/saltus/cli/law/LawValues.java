package dev.saltus.cli.law;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.assembly.LogReturn;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.Format;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values asked of one law, and how they are printed. */
final class LawValues {
  private static final int DIGITS = 10;

  /** Quantiles get a warning where the cdf's error exceeds this share of the tail beyond them. */
  private static final double DOUBTFUL_SHARE = 0.01;

  private record Value(String function, double at, Figure value) {}

  private final LogReturn logReturn;
  private final Cdf cdf;
  private final double shift;
  private final List<Value> values = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  LawValues(LogReturn logReturn, Cdf cdf) {
    this.logReturn = logReturn;
    this.cdf = cdf;
    this.shift = logReturn.law().shift();
    double atom = logReturn.law().atom();
    if (atom > cdf.errorBound()) {
      warn(
          "the log-return is exactly "
              + Checks.text(shift)
              + " with probability "
              + Checks.rounded(atom)
              + ", which a density leaves out");
    }
  }

  void addCdf(double x) {
    add("cdf", x, Figure.within(cdf.below(x - shift), cdf.errorBound()));
  }

  void addDensity(double x) {
    double density = cdf.density(x - shift);
    if (density == Double.POSITIVE_INFINITY) {
      warn("the density is unbounded at " + Checks.text(x));
    }
    add("density", x, Figure.significant(density, DIGITS));
  }

  void addQuantile(double level) {
    if (cdf.errorBound() > DOUBTFUL_SHARE * Math.min(level, 1 - level)) {
      warn(
          "the quantile of "
              + Checks.text(level)
              + " lies further out than the cdf's error bound of "
              + Checks.rounded(cdf.errorBound())
              + " can vouch for");
    }
    add("quantile", level, Figure.significant(shift + cdf.quantile(level), DIGITS));
  }

  private void add(String function, double at, Figure value) {
    if (Double.isNaN(value.value().doubleValue())) {
      throw new PricingException(
          "the inverter gave no " + function + " at " + Checks.text(at) + "; try another");
    }
    values.add(new Value(function, at, value));
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  List<String> warnings() {
    return warnings;
  }

  void print(PrintWriter out, Format format) {
    switch (format) {
      case TABLE -> printTable(out);
      case JSON -> out.println(DocumentWriter.json(json()));
      case CSV -> printCsv(out);
    }
  }

  private void printTable(PrintWriter out) {
    new TextTable("", "")
        .row("model", DocumentWriter.inline(logReturn.model()))
        .row("law", logReturn.riskNeutral() ? "risk-neutral" : "as given, with no market")
        .row("years", Figure.significant(logReturn.time(), DIGITS).shown())
        .row("cdf error bound", Figure.error(cdf.errorBound()).shown())
        .print(out);
    out.println();
    TextTable table = new TextTable("function", "at", "value");
    values.forEach(row -> table.row(row.function, Figure.significant(row.at, 15), row.value));
    table.print(out);
  }

  private void printCsv(PrintWriter out) {
    TextTable table = new TextTable("function", "at", "value", "errorBound");
    for (Value row : values) {
      table.row(
          row.function, row.at, row.value, row.function.equals("cdf") ? cdf.errorBound() : null);
    }
    table.printCsv(out);
  }

  private Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>(lists(row -> row.value.value()));
    json.put("errorBound", cdf.errorBound());
    json.put("at", lists(Value::at));
    json.put("time", logReturn.time());
    json.put("riskNeutral", logReturn.riskNeutral());
    json.put("model", logReturn.model());
    json.put("warnings", warnings);
    return json;
  }

  private Map<String, List<Number>> lists(Function<Value, Number> part) {
    return values.stream()
        .collect(
            Collectors.groupingBy(
                Value::function,
                LinkedHashMap::new,
                Collectors.mapping(part, Collectors.toList())));
  }
}
