package dev.saltus.cli.calibrate;

import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.history.History;
import dev.saltus.calibration.history.Ranking;
import dev.saltus.calibration.history.ReturnFit;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One or more models fitted to the returns of one asset. The best is the one that is saved. */
record HistoryFindings(Path file, History history, Ranking ranking) implements Findings {
  @Override
  public Spec model() {
    return ranking.best().pricingModel();
  }

  @Override
  public Map<String, Object> provenance() {
    ReturnFit best = ranking.best();
    return new OutputFields()
        .with("file", file)
        .with("column", best.returns().name())
        .withAny("from", history.first())
        .withAny("to", history.last())
        .with("observations", best.returns().size())
        .with("logLikelihood", best.logLikelihood())
        .map();
  }

  @Override
  public Map<String, @Nullable Object> details() {
    ReturnFit best = ranking.best();
    OutputFields fields =
        figures(new OutputFields(), best)
            .with("column", best.returns().name())
            .withAny("from", history.first())
            .withAny("to", history.last());
    if (ranking.fits().size() + ranking.failures().size() > 1) {
      fields.with(
          "ranking",
          ranking.fits().stream()
              .map(fit -> figures(new OutputFields().with("model", fit.pricingModel()), fit).map())
              .toList());
      fields.with("errors", ranking.failures());
    }
    return new LinkedHashMap<>(fields.map());
  }

  static OutputFields figures(OutputFields fields, ReturnFit fit) {
    return fields
        .with("observations", fit.returns().size())
        .with("logLikelihood", fit.logLikelihood())
        .with("aic", fit.aic())
        .with("parameters", EstimateTables.json(fit.parameters()));
  }

  @Override
  public Map<String, TextTable> tables() {
    ReturnFit best = ranking.best();
    Map<String, TextTable> tables = new LinkedHashMap<>();
    tables.put(
        "Returns",
        new OutputFields()
            .with("column", best.returns().name())
            .withAny("from", history.first())
            .withAny("to", history.last())
            .with("observations", Figure.count(best.returns().size()))
            .with("horizon", Figure.significant(best.returns().horizon(), EstimateTables.DIGITS))
            .card());
    TextTable ranks = new TextTable("model", "log-likelihood", "AIC", "above the best");
    ranking
        .fits()
        .forEach(
            fit ->
                ranks.row(
                    fit.model().type(),
                    Figure.fixed(fit.logLikelihood(), 3),
                    Figure.fixed(fit.aic(), 2),
                    Figure.fixed(fit.aic() - best.aic(), 2)));
    tables.put("Likelihood", ranks);
    tables.put(
        "Parameters of " + best.model().type() + ", for one step",
        EstimateTables.table(best.parameters()));
    return tables;
  }

  @Override
  public TextTable csv() {
    TextTable csv = EstimateTables.csv("model", "observations", "logLikelihood", "aic", "horizon");
    for (ReturnFit fit : ranking.fits()) {
      EstimateTables.addRows(
          csv,
          fit.parameters(),
          fit.model().type(),
          (long) fit.returns().size(),
          fit.logLikelihood(),
          fit.aic(),
          fit.returns().horizon());
    }
    return csv;
  }

  @Override
  public List<Chart> charts() {
    return ReturnCharts.of(ranking.best());
  }

  @Override
  public List<Message> warnings() {
    return Stream.concat(
            Stream.of(history.warnings()), ranking.fits().stream().map(ReturnFit::warnings))
        .flatMap(each -> Warnings.messages(each).stream())
        .toList();
  }
}
