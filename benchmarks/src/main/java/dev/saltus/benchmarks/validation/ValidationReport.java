package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The verdict on a run, and its tables in Markdown. */
final class ValidationReport {
  private static final double NOMINAL = 0.95;
  private static final double MOST_WARNED = 0.03;

  /** The chance that a run flags any kind although all hold as often as they should. */
  private static final double SIGNIFICANCE = 0.05;

  private static final int LISTED = 15;

  private final List<TradeOutcome> outcomes;

  /** The comparisons by table and row. No row mixes methods, lest exact ones hide sampled ones. */
  private final Map<String, Map<String, List<Finding>>> tables = new LinkedHashMap<>();

  private final StringBuilder text = new StringBuilder();

  ValidationReport(List<TradeOutcome> outcomes) {
    this.outcomes = outcomes;
    for (TradeOutcome outcome : outcomes) {
      String method = outcome.method();
      Spec model = outcome.trade().model();
      for (Finding finding : outcome.findings()) {
        if (finding.isPrice()) {
          file("Prices by method", method, finding);
          file("Prices by contract", method + ", " + outcome.trade().contract().type(), finding);
          file(
              "Prices by model",
              method
                  + ", "
                  + (DrawnTerms.has(model, "measure") ? "any under esscher" : model.type()),
              finding);
        } else {
          String greek = TradeDraws.withoutAsset(finding.quantity());
          file(
              "Greeks",
              method + ", " + (TradeDraws.MARKET_GREEKS.contains(greek) ? greek : "a parameter"),
              finding);
        }
      }
    }
  }

  private void file(String table, String row, Finding finding) {
    tables
        .computeIfAbsent(table, any -> new TreeMap<>())
        .computeIfAbsent(row, any -> new ArrayList<>())
        .add(finding);
  }

  boolean passes() {
    return silentlyWrong() == 0
        && kinds().noneMatch(this::holdsTooSeldom)
        && warned() < MOST_WARNED * outcomes.size()
        && crashed().isEmpty();
  }

  long silentlyWrong() {
    return outcomes.stream().mapToLong(outcome -> outcome.silentlyWrong().size()).sum();
  }

  List<TradeOutcome> crashed() {
    return outcomes.stream().filter(outcome -> outcome.crash().isPresent()).toList();
  }

  List<TradeOutcome> slowest() {
    return top(outcomes.stream(), outcome -> outcome.seconds() + outcome.opinionSeconds());
  }

  long kindsThatHoldTooSeldom() {
    return kinds().filter(this::holdsTooSeldom).count();
  }

  private long warned() {
    return count(outcomes, outcome -> !outcome.warnings().isEmpty());
  }

  private Stream<List<Finding>> kinds() {
    return tables.values().stream().flatMap(table -> table.values().stream());
  }

  /** A one-sided binomial test, with Bonferroni's allowance for the number of kinds. */
  private boolean holdsTooSeldom(List<Finding> kind) {
    long tested = count(kind, Finding::testsInterval);
    long missed = tested - inside(kind);
    long kinds = kinds().filter(each -> each.stream().anyMatch(Finding::testsInterval)).count();
    return missed > 0
        && RegularizedBeta.value(1 - NOMINAL, (double) missed, tested - missed + 1.0)
            < SIGNIFICANCE / kinds;
  }

  private static long inside(List<Finding> kind) {
    return count(kind, finding -> finding.testsInterval() && finding.isInside());
  }

  String markdown() {
    text.setLength(0);
    summary();
    tables.forEach(this::coverage);
    Map<String, List<Finding>> bySource = new TreeMap<>();
    outcomes.forEach(
        outcome ->
            outcome
                .findings()
                .forEach(
                    finding ->
                        bySource
                            .computeIfAbsent(finding.opinion().source(), any -> new ArrayList<>())
                            .add(finding)));
    heading("Opinions", "source", "compared", "sharp enough to test the interval");
    bySource.forEach(
        (source, found) -> row(source, found.size(), count(found, Finding::testsInterval)));
    grouped("Warnings about accuracy", TradeOutcome::warnings);
    grouped("Crashes", outcome -> outcome.crash().stream().toList());
    grouped("Without an opinion", TradeOutcome::unchecked);
    worst("The worst cases without a warning", outcome -> outcome.warnings().isEmpty());
    worst(
        "Far off, with a warning",
        outcome -> !outcome.warnings().isEmpty() && outcome.errorsOff() > TradeOutcome.WRONG);
    heading("The slowest", "trade", "job", "seconds", "seconds for opinions");
    slowest()
        .forEach(
            outcome ->
                row(
                    outcome.trade().name(),
                    label(outcome),
                    decimal(outcome.seconds()),
                    decimal(outcome.opinionSeconds())));
    return text.toString();
  }

  private void summary() {
    int trades = outcomes.size();
    heading(passes() ? "Passed" : "Failed", "test", "found", "allowed");
    int compared = outcomes.stream().mapToInt(outcome -> outcome.findings().size()).sum();
    row(
        "prices and Greeks over 5 errors off without a warning",
        silentlyWrong() + " of " + compared,
        0);
    row(
        "kinds whose intervals hold significantly less than 95%",
        kindsThatHoldTooSeldom() + " of " + kinds().count(), 0);
    row(
        "trades with a warning about accuracy",
        warned() + " of " + trades + ", " + share(warned(), trades),
        "under 3%");
    row("crashes", crashed().size(), 0);
    text.append("\nProcessor time: ")
        .append(decimal(outcomes.stream().mapToDouble(TradeOutcome::seconds).sum()))
        .append(" s for the results, and ")
        .append(decimal(outcomes.stream().mapToDouble(TradeOutcome::opinionSeconds).sum()))
        .append(" s for the opinions.\n");
  }

  private void coverage(String title, Map<String, List<Finding>> table) {
    heading(title, "kind", "intervals tested", "inside", "opinion too coarse", "most errors off");
    table.forEach(
        (name, kind) -> {
          long tested = count(kind, Finding::testsInterval);
          String held = share(inside(kind), tested) + (holdsTooSeldom(kind) ? " **too few**" : "");
          row(
              name,
              tested,
              held,
              kind.size() - tested,
              decimal(kind.stream().mapToDouble(Finding::errorsOff).max().orElse(0)));
        });
  }

  /** Counts the trades with each message, whatever its numbers. */
  private void grouped(String title, Function<TradeOutcome, List<String>> messages) {
    Map<String, List<String>> groups = new TreeMap<>();
    for (TradeOutcome outcome : outcomes) {
      messages.apply(outcome).stream()
          .map(message -> message.replaceAll("-?\\d+([.,]\\d+)*([eE][-+]?\\d+)?", "#"))
          .distinct()
          .forEach(
              message ->
                  groups
                      .computeIfAbsent(message, any -> new ArrayList<>())
                      .add(outcome.trade().name()));
    }
    if (!groups.isEmpty()) {
      heading(title, "text", "trades", "such as");
      groups.entrySet().stream()
          .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
          .forEach(group -> row(group.getKey(), group.getValue().size(), group.getValue().get(0)));
    }
  }

  private void worst(String title, Predicate<TradeOutcome> wanted) {
    List<TradeOutcome> worst =
        top(
            outcomes.stream()
                .filter(wanted)
                .filter(outcome -> outcome.errorsOff() > Validator.NOTABLE),
            TradeOutcome::errorsOff);
    if (!worst.isEmpty()) {
      heading(title, "trade", "job", "found");
      for (TradeOutcome outcome : worst) {
        Finding finding =
            Collections.max(outcome.findings(), Comparator.comparingDouble(Finding::errorsOff));
        row(outcome.trade().name(), label(outcome), finding.describe());
      }
    }
  }

  private static List<TradeOutcome> top(
      Stream<TradeOutcome> outcomes, ToDoubleFunction<TradeOutcome> size) {
    return outcomes.sorted(Comparator.comparingDouble(size).reversed()).limit(LISTED).toList();
  }

  private static String label(TradeOutcome outcome) {
    DeskTrade trade = outcome.trade();
    return String.join(
        ", ",
        trade.contract().type(),
        trade.model().type(),
        trade.steps() + " dates",
        outcome.method());
  }

  private void heading(String title, String... columns) {
    text.append("\n## ").append(title).append("\n\n");
    row((Object[]) columns);
    text.append("|---".repeat(columns.length)).append("|\n");
  }

  private void row(Object... cells) {
    for (Object cell : cells) {
      text.append("| ").append(cell.toString().replace("|", "\\|").replace('\n', ' ')).append(' ');
    }
    text.append("|\n");
  }

  private static <T> long count(List<T> items, Predicate<T> wanted) {
    return items.stream().filter(wanted).count();
  }

  private static String share(long part, long whole) {
    return whole == 0 ? "" : decimal(100.0 * part / whole) + "%";
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
