package dev.saltus.cli.calibrate;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.factor.Correlations;
import dev.saltus.calibration.factor.FactorFit;
import dev.saltus.calibration.factor.Margin;
import dev.saltus.calibration.factor.MarginError;
import dev.saltus.calibration.history.History;
import dev.saltus.calibration.history.Ranking;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A factor model fitted to margins and correlations.
 *
 * @param inputs the files, for the provenance
 * @param rankings the fit of each margin to its returns; none if the margins were given
 */
record FactorFindings(
    Map<String, Object> inputs,
    Optional<History> history,
    List<Margin> margins,
    List<Ranking> rankings,
    FactorFit fit)
    implements Findings {
  @Override
  public Spec model() {
    return fit.model();
  }

  @Override
  public Map<String, Object> provenance() {
    OutputFields fields = new OutputFields();
    inputs.forEach(fields::with);
    return fields
        .with("assets", names())
        .withAny("from", history.flatMap(History::first))
        .withAny("to", history.flatMap(History::last))
        .withAny("observations", observations())
        .with("correlationError", correlationError())
        .with("margins", margins.stream().map(Margin::model).toList())
        .map();
  }

  @Override
  public Map<String, @Nullable Object> details() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("observations", observations().orElse(null));
    fields.put("logLikelihood", null);
    fields.put("assets", names());
    fields.put("commonFactors", fit.commonFactors());
    fields.put("correlationError", correlationError());
    fields.put("targetCorrelations", rows(fit.target()));
    fields.put("correlations", rows(fit.correlations()));
    fields.put("margins", IntStream.range(0, margins.size()).mapToObj(this::margin).toList());
    return fields;
  }

  private Map<String, Object> margin(int asset) {
    MarginError error = fit.errors().get(asset);
    OutputFields fields =
        new OutputFields().with("name", error.name()).with("model", margins.get(asset).model());
    if (!rankings.isEmpty()) {
      HistoryFindings.figures(fields, rankings.get(asset).best());
    }
    return fields
        .with("cumulants", list(error.margin()))
        .with("cumulantErrors", list(error.cumulants()))
        .withAny("calibrationError", error.volatilityRmse())
        .map();
  }

  @Override
  public Map<String, TextTable> tables() {
    Map<String, TextTable> tables = new LinkedHashMap<>();
    tables.put(
        "Fit",
        new OutputFields()
            .with("assets", String.join(", ", names()))
            .withAny("from", history.flatMap(History::first))
            .withAny("to", history.flatMap(History::last))
            .withAny("observations", observations())
            .with("common factors", fit.commonFactors())
            .with("largest correlation error", Figure.error(correlationError()))
            .card());
    tables.put(
        "Margins: errors in yearly cumulants and in implied volatility",
        errors("c1 error", "c2 error", "c3 error", "c4 error", "calibration error"));
    TextTable pairs = new TextTable("asset", "with", "target correlation", "model's", "error");
    for (int j = 0; j < margins.size(); j++) {
      for (int l = j + 1; l < margins.size(); l++) {
        double target = fit.target().get(j, l);
        double own = fit.correlations().get(j, l);
        pairs.row(
            names().get(j),
            names().get(l),
            Figure.fixed(target, 4),
            Figure.fixed(own, 4),
            Figure.fixed(own - target, 4));
      }
    }
    tables.put("Correlations", pairs);
    return tables;
  }

  @Override
  public TextTable csv() {
    return errors(
        "cumulantError1", "cumulantError2", "cumulantError3", "cumulantError4", "calibrationError");
  }

  private TextTable errors(String... headers) {
    TextTable table =
        new TextTable(
            Stream.concat(Stream.of("asset", "margin"), Arrays.stream(headers))
                .toArray(String[]::new));
    for (int j = 0; j < margins.size(); j++) {
      MarginError error = fit.errors().get(j);
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(error.name(), margins.get(j).model().type()));
      list(error.cumulants()).forEach(value -> cells.add(Figure.significant(value, 2)));
      cells.add(error.volatilityRmse().stream().mapToObj(Figure::error).findFirst().orElse(null));
      table.row(cells.toArray());
    }
    return table;
  }

  @Override
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    double[] targets =
        rows(fit.target()).stream()
            .flatMap(List::stream)
            .mapToDouble(Double::doubleValue)
            .toArray();
    double[] own =
        rows(fit.correlations()).stream()
            .flatMap(List::stream)
            .mapToDouble(Double::doubleValue)
            .toArray();
    double[] ends = {Math.min(0, Arrays.stream(targets).min().orElseThrow()), 1};
    charts.add(
        new Chart("Correlations", "The model's own against their targets.")
            .axes("target", "model")
            .points("pairs", targets, own)
            .dashed("diagonal", ends, ends));
    rankings.forEach(ranking -> charts.addAll(ReturnCharts.of(ranking.best())));
    return charts;
  }

  @Override
  public List<Message> warnings() {
    List<Message> warnings =
        new ArrayList<>(Warnings.messages(history.map(History::warnings).orElse(List.of())));
    for (Ranking ranking : rankings) {
      String lead = "Margin of " + ranking.best().returns().name() + ": ";
      Warnings.messages(ranking.best().warnings())
          .forEach(warning -> warnings.add(Message.of(lead, warning)));
    }
    warnings.addAll(Warnings.messages(fit.warnings()));
    return warnings;
  }

  private List<String> names() {
    return margins.stream().map(Margin::name).toList();
  }

  private Optional<Integer> observations() {
    return history.map(read -> read.series().get(0).size());
  }

  private double correlationError() {
    return fit.correlations().distance(fit.target());
  }

  private static List<List<Double>> rows(Correlations matrix) {
    return IntStream.range(0, matrix.size())
        .mapToObj(j -> IntStream.range(0, matrix.size()).mapToObj(l -> matrix.get(j, l)).toList())
        .toList();
  }

  private static List<Double> list(Cumulants cumulants) {
    return List.of(cumulants.mean(), cumulants.variance(), cumulants.third(), cumulants.fourth());
  }
}
