package dev.saltus.cli.price;

import dev.saltus.assembly.JobReader;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.Flags;
import dev.saltus.cli.command.SaltusCommand;
import dev.saltus.cli.command.SetOption;
import dev.saltus.cli.output.Format;
import dev.saltus.formats.text.Hint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prices the jobs in files. */
@Command(
    name = "price",
    description = "Price the jobs in YAML or JSON files.",
    footer = {
      "",
      "Examples:",
      "  saltus price job.yaml --check --report job.html",
      "  saltus price job.yaml --set method.tolerance=1e-5 --set greeks=[delta,gamma]",
      "  saltus price job.yaml --set contract.strike=90:110:5 --format csv    (a ladder; or 90,100,110)"
    })
public final class PriceCommand extends SaltusCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A job, a list of jobs, or a book of contracts.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SetOption settings = new SetOption();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 50,
      description = "The sheet of a book's .xlsx workbook, by name or position.")
  private @Nullable String sheet;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 51,
      description = "Threads to use; all cores by default. Results do not depend on it.")
  private @Nullable Integer threads;

  @Option(
      names = "--check",
      order = 52,
      description = "Also price by every independent method, and exit 3 if they disagree.")
  private boolean check;

  @Option(
      names = "--totals",
      order = 53,
      description = "In JSON and CSV, add an entry with each book's totals after its trades.")
  private boolean totals;

  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      order = 54,
      description = "Also write a self-contained page with charts.")
  private @Nullable Path report;

  /** Creates the command. */
  public PriceCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    checkOutput(report, files);
    Saltus saltus = saltus();
    JobReader reader = settings.reader(saltus);
    Worklist work =
        Worklist.read(
            sheet == null ? reader : reader.withSheet(sheet, Flags.of(Hint.SHEET)), files);
    List<Printer> printers = new ArrayList<>(List.of(printer(work)));
    if (report != null) {
      printers.add(new ReportPrinter(saltus, work, report));
    }
    return new PricingRun(environment(), work, printers, format()).execute(saltus, check);
  }

  @Override
  protected Saltus.Builder configure(Saltus.Builder builder) {
    return threads == null ? builder : builder.threads(threads);
  }

  private Printer printer(Worklist work) {
    if (format() == Format.TABLE) {
      return work.size() == 1 ? new CardPrinter(out()) : new RowPrinter(out(), work);
    }
    Printer printer =
        format() == Format.JSON ? new JsonPrinter(out()) : new CsvPrinter(out(), work, check);
    return totals ? printer : new TotalsAside(printer, environment());
  }
}
