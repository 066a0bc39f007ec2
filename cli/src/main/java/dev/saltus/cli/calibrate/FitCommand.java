package dev.saltus.cli.calibrate;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.factor.Correlations;
import dev.saltus.calibration.factor.FactorFit;
import dev.saltus.calibration.factor.Margin;
import dev.saltus.calibration.history.History;
import dev.saltus.calibration.history.HistoryHints;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.HistoryHints.Unit;
import dev.saltus.calibration.history.Ranking;
import dev.saltus.calibration.history.Returns;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.formats.table.CellText;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code saltus fit}: from a history to a model of one asset, or from margins to a factor model.
 */
@Command(
    name = "fit",
    description =
        "Fit a model to a history of prices by maximum likelihood; several columns give a factor model.")
public final class FitCommand extends FittingCommand {
  @Parameters(
      paramLabel = "PRICES",
      arity = "0..1",
      description = "A table of prices or returns, with a row for each date or time.")
  private @Nullable Path prices;

  @Option(
      names = "--model",
      paramLabel = "TYPE",
      split = ",",
      order = 1,
      description = "The type of model; several are ranked by AIC.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      description =
          "The column of an asset, by header or position; may be repeated. The default is the close.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--returns", order = 3, description = "The cells are log-returns, not prices.")
  private boolean logReturns;

  @Option(names = "--simple-returns", order = 4, description = "The cells are simple returns.")
  private boolean simpleReturns;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 5,
      description = "fraction or percent, for returns without a percent sign.")
  private Unit unit = Unit.AUTO;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      converter = IsoDate.class,
      order = 6,
      description = "Use the rows from this date on.")
  private @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      converter = IsoDate.class,
      order = 7,
      description = "Use the rows up to this date.")
  private @Nullable LocalDate to;

  @Option(
      names = "--horizon",
      paramLabel = "YEARS",
      order = 8,
      description = "The time between rows; 1/250 if the dates are trading days.")
  private @Nullable Double horizon;

  @Option(
      names = "--drop-zeros",
      order = 9,
      description = "Leave out returns of exactly 0, as of holidays.")
  private boolean dropZeros;

  @Option(
      names = "--margin",
      paramLabel = "[NAME=]MODEL.yaml",
      order = 20,
      description =
          "An asset's fitted model, in place of --model and --column; repeat it for each asset.")
  private List<String> margins = new ArrayList<>();

  @Option(
      names = "--correlation",
      paramLabel = "FILE",
      order = 21,
      description = "A table of the assets' correlations, in place of those of the prices.")
  private @Nullable Path correlation;

  @Option(
      names = "--factors",
      paramLabel = "N",
      order = 22,
      description =
          "The number of common factors; the default is the fewest that meet the correlations to 0.01.")
  private @Nullable Integer factors;

  @Option(
      names = "--date-column",
      paramLabel = "NAME",
      order = 55,
      description = "The column of dates, by header or position.")
  private @Nullable String dateColumn;

  /** Creates the command. */
  public FitCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    List<MarginFile> marginFiles = margins.stream().map(MarginFile::parse).toList();
    checkOutputs(
        Stream.of(
                Stream.ofNullable(prices),
                Stream.ofNullable(correlation),
                marginFiles.stream().map(MarginFile::path))
            .flatMap(paths -> paths)
            .toList());
    return marginFiles.isEmpty() ? fitHistory() : joinMargins(marginFiles);
  }

  private int fitHistory() {
    Path file = prices;
    refuseIf(
        file == null || models.isEmpty(),
        "fit needs a file of prices and --model, or else a --margin for each asset");
    refuseIf(
        columns.size() < 2 && (correlation != null || factors != null),
        "--correlation and --factors need two or more assets; give a --column for each");
    List<ModelFamily> families = families(models.stream().distinct().toList());
    History history = read(Objects.requireNonNull(file), columns);
    Optional<Correlations> target =
        columns.size() < 2
            ? Optional.empty()
            : Optional.of(
                target(
                    history.series().stream().map(Returns::name).toList(), Optional.of(history)));
    List<Ranking> rankings =
        history.series().stream()
            .map(returns -> Ranking.of(families, dropZeros ? returns.without(0) : returns))
            .toList();
    if (target.isEmpty()) {
      give("fit", new HistoryFindings(file, history, rankings.get(0)));
    } else {
      List<Margin> fitted =
          rankings.stream()
              .map(
                  ranking ->
                      margin(ranking.best().returns().name(), ranking.best().model(), families))
              .toList();
      give(
          "fit",
          new FactorFindings(
              inputs(), Optional.of(history), fitted, rankings, join(fitted, target.get())));
    }
    List<String> failures =
        rankings.stream().flatMap(ranking -> ranking.failures().stream()).toList();
    failures.forEach(environment()::error);
    return failures.isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
  }

  private int joinMargins(List<MarginFile> files) {
    refuseIf(
        !models.isEmpty() || !columns.isEmpty() || dropZeros,
        "--margin gives an asset's model and its name, so leave out --model, --column and --drop-zeros");
    refuseIf(
        (prices == null) == (correlation == null),
        "--margin needs the correlations from one place: --correlation, or a file of prices");
    refuseIf(
        prices == null
            && (logReturns
                || simpleReturns
                || unit != Unit.AUTO
                || Stream.of(from, to, horizon, dateColumn, sheet()).anyMatch(Objects::nonNull)),
        "some flags describe a file of prices, but none is given");
    List<String> names = files.stream().map(MarginFile::name).toList();
    refuseIf(
        names.size() < 2 || names.stream().map(CellText::key).distinct().count() < names.size(),
        "--margin must be given for two or more assets with different names, got " + names);
    List<Spec> specs =
        files.stream().map(file -> saltus().reader().readLaw(file.path(), "1").model()).toList();
    List<ModelFamily> families = families(specs.stream().map(Spec::type).distinct().toList());
    List<Margin> given =
        IntStream.range(0, names.size())
            .mapToObj(j -> margin(names.get(j), specs.get(j), families))
            .toList();
    Optional<History> history = Optional.ofNullable(prices).map(file -> read(file, names));
    give(
        "fit",
        new FactorFindings(
            inputs(), history, given, List.of(), join(given, target(names, history))));
    return ExitCode.DONE;
  }

  private History read(Path file, List<String> names) {
    Content content =
        simpleReturns ? Content.SIMPLE_RETURNS : logReturns ? Content.LOG_RETURNS : Content.PRICES;
    return History.read(
        file,
        sheet(),
        new HistoryHints(
            conventions(),
            names.stream().map(String::strip).toList(),
            dateColumn,
            content,
            unit,
            from,
            to,
            horizon));
  }

  private Correlations target(List<String> names, Optional<History> history) {
    return correlation == null
        ? Correlations.of(history.orElseThrow().correlations())
        : Correlations.read(correlation, conventions(), names);
  }

  private FactorFit join(List<Margin> assets, Correlations target) {
    return factors == null ? FactorFit.of(assets, target) : FactorFit.of(assets, target, factors);
  }

  private Map<String, Object> inputs() {
    return new OutputFields()
        .withAny("file", Optional.ofNullable(prices))
        .withAny("correlationFile", Optional.ofNullable(correlation))
        .withAny("marginFiles", Optional.of(margins).filter(list -> !list.isEmpty()))
        .map();
  }

  private static Margin margin(String name, Spec model, List<ModelFamily> families) {
    return new Margin(
        name,
        families.stream()
            .filter(family -> family.name().equals(model.type()))
            .findFirst()
            .orElseThrow(),
        model);
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException("", message);
    }
  }
}
