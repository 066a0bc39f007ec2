package dev.saltus.cli.calibrate;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Factory;
import dev.saltus.assembly.export.ModelFile;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.Flags;
import dev.saltus.cli.command.SaltusCommand;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.cli.report.HtmlReport;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.table.Conventions.DateOrder;
import dev.saltus.formats.table.Conventions.DecimalMark;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.WholeFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * What the commands that fit a model share: holding parameters, reading tables, and giving results.
 */
abstract class FittingCommand extends SaltusCommand {

  /** Characters: about a screen. */
  private static final int LONGEST_MODEL = 4000;

  @Option(
      names = "--fix",
      paramLabel = "NAME=VALUE",
      split = ",",
      order = 50,
      description = "Hold a parameter at a value.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--free",
      paramLabel = "NAME",
      split = ",",
      order = 51,
      description = "Fit an optional parameter too, such as cgmy's sigma.")
  private List<String> freed = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 59,
      description = "The sheet of an .xlsx workbook, by name or position, if several have data.")
  private @Nullable String sheet;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = 60,
      description = "dmy, mdy or ymd, if the file's dates do not show it.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 61,
      description = "point or comma, if the file's numbers do not show it.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--output",
      paramLabel = "MODEL.yaml",
      order = 70,
      description =
          "Save a file that a job can name as its model; from a chain, as its market too.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      order = 71,
      description = "Write a page with the fit in pictures.")
  private @Nullable Path report;

  /** Reads a flag's date. */
  static final class IsoDate implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text.strip());
      } catch (DateTimeParseException e) {
        throw new TypeConversionException(
            "it must be a date such as 2020-12-18, got " + Excerpts.quoted(text));
      }
    }
  }

  FittingCommand(Environment environment) {
    super(environment);
  }

  final @Nullable String sheet() {
    return sheet;
  }

  final Conventions conventions() {
    return new Conventions(decimalMark, dateOrder);
  }

  final void checkOutputs(List<Path> inputs) {
    checkOutput(output, inputs);
    checkOutput(report, inputs);
    if (output != null
        && report != null
        && output.toAbsolutePath().normalize().equals(report.toAbsolutePath().normalize())) {
      throw new InvalidInputException("", "--output and --report name the same file, " + output);
    }
  }

  /** Returns the families of some types, each with those of --fix and --free that it has. */
  final List<ModelFamily> families(List<String> types) {
    return constrained(types.stream().map(this::family).toList(), name -> true);
  }

  /** Applies --fix and --free to some families, for the parameters' names that pass a test. */
  final List<ModelFamily> constrained(List<ModelFamily> plain, Predicate<String> applies) {
    List<ModelFamily> families = new ArrayList<>(plain);
    assignments("--fix", fixed)
        .forEach(
            (name, value) -> {
              if (applies.test(name)) {
                change(families, name, family -> family.fixing(name, value));
              }
            });
    freed.stream()
        .map(String::strip)
        .filter(applies)
        .forEach(name -> change(families, name, family -> family.freeing(name)));
    return families;
  }

  /** If no family has the parameter, the first is asked all the same, and refuses. */
  private static void change(
      List<ModelFamily> families, String name, UnaryOperator<ModelFamily> change) {
    boolean known = families.stream().anyMatch(family -> family.parameter(name).isPresent());
    families.replaceAll(
        family -> !known || family.parameter(name).isPresent() ? change.apply(family) : family);
  }

  /** Splits each NAME=VALUE of a flag, and refuses a name that comes twice. */
  static Map<String, String> assignments(String flag, List<String> texts) {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String text : texts) {
      int equals = text.indexOf('=');
      Checks.require(equals > 0, flag, Excerpts.quoted(text), "be NAME=VALUE");
      String name = text.substring(0, equals).strip();
      if (values.put(name, text.substring(equals + 1).strip()) != null) {
        throw new InvalidInputException(name, flag + " gives " + Excerpts.quoted(name) + " twice");
      }
    }
    return values;
  }

  /** Returns all the models of a type. */
  final ModelFamily family(String type) {
    List<Factory<Model>> factories = saltus().catalog().factories(Model.class);
    return factories.stream()
        .filter(factory -> factory.name().equalsIgnoreCase(type.strip()))
        .findFirst()
        .map(ModelFamily::of)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "model",
                    "--model must be one of "
                        + factories.stream().map(Factory::name).collect(Collectors.joining(", "))
                        + ", got "
                        + Excerpts.quoted(type)));
  }

  /** Warns, prints the findings, and writes the files that were asked for. */
  final void give(String command, Findings findings) {
    List<String> warnings =
        Stream.concat(
                findings.warnings().stream(),
                output == null ? Stream.empty() : findings.fileWarnings().stream())
            .map(Flags::text)
            .distinct()
            .toList();
    warnings.forEach(environment()::warn);
    switch (format()) {
      case JSON -> out().println(json(findings, warnings).strip());
      case CSV -> findings.csv().printCsv(out());
      case TABLE -> printTables(findings);
    }
    if (output != null) {
      modelFile(command, findings, warnings).write(output);
    }
    if (report != null) {
      WholeFile.write(report, page(command, findings, warnings));
    }
  }

  private void printTables(Findings findings) {
    for (TextTable table : findings.tables().values()) {
      table.print(out());
      out().println();
    }
    String model = DocumentWriter.inline(findings.model());
    out()
        .println(
            "model: "
                + (model.length() <= LONGEST_MODEL
                    ? model
                    : "too long to show; --output saves it"));
  }

  private static String json(Findings findings, List<String> warnings) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("model", findings.model());
    fields.putAll(findings.details());
    fields.put("warnings", warnings);
    return DocumentWriter.json(fields);
  }

  private static ModelFile modelFile(String command, Findings findings, List<String> warnings) {
    OutputFields provenance = new OutputFields().with("command", command);
    findings.provenance().forEach(provenance::with);
    provenance.withAny("warnings", Optional.of(warnings).filter(list -> !list.isEmpty()));
    return new ModelFile(findings.model(), provenance.map(), findings.market());
  }

  private static String page(String command, Findings findings, List<String> warnings) {
    HtmlReport page =
        new HtmlReport("saltus " + command + ": " + findings.model().type()).warnings(warnings);
    List<Map.Entry<String, TextTable>> tables = List.copyOf(findings.tables().entrySet());
    tables.stream()
        .limit(findings.leadingTables())
        .forEach(table -> page.heading(table.getKey()).table(table.getValue()));
    page.heading("Against the data").charts(findings.charts());
    List<Chart> residuals = findings.residualCharts();
    if (!residuals.isEmpty()) {
      page.heading("Residuals").charts(residuals);
    }
    tables.stream()
        .skip(findings.leadingTables())
        .forEach(table -> page.heading(table.getKey()).table(table.getValue()));
    return page.heading("Model file").code(modelFile(command, findings, List.of()).yaml()).html();
  }
}
