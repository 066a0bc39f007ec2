package dev.saltus.cli.law;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.ClockedFactors;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.Trade;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.Progress;
import dev.saltus.cli.command.SaltusCommand;
import dev.saltus.cli.command.SetOption;
import dev.saltus.cli.output.Format;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.WholeFile;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams a job's paths to a file. */
@Command(
    name = "simulate",
    customSynopsis = "saltus simulate FILE --paths N --output OUT.csv [OPTIONS]",
    description = {
      "Write risk-neutral paths on a job's dates as CSV.",
      "Each row is a path, and each column a time in years. The job's seed, source and sampler apply."
    },
    footer = {"", "Example:", "  saltus simulate job.yaml --paths 1e4 --output paths.csv"})
public final class SimulateCommand extends SaltusCommand {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  @Parameters(paramLabel = "FILE", description = "A job.")
  private Path file = Path.of("");

  @Option(names = "--paths", paramLabel = "N", required = true, description = "How many paths.")
  private long paths;

  @Option(
      names = "--output",
      paramLabel = "OUT.csv",
      required = true,
      description = "The file, written whole or not at all; - for standard output.")
  private Path output = STANDARD_OUTPUT;

  @Option(
      names = "--variance",
      description =
          "Under stochastic volatility, add the variance, or the clock's rate, on each date.")
  private boolean variance;

  @Mixin private SetOption settings = new SetOption();

  /** Creates the command. */
  public SimulateCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    Checks.require(paths > 0, "--paths", paths, "be at least 1");
    boolean toFile = !output.equals(STANDARD_OUTPUT);
    Checks.require(
        toFile || format() != Format.JSON, "--format", format(), "be csv with --output -");
    checkOutput(toFile ? output : null, List.of(file));
    Saltus saltus = saltus();
    List<Trade> trades = settings.reader(saltus).read(file);
    Job job = trades.get(0).job();
    if (trades.size() > 1) {
      environment().warn(file + " has " + trades.size() + " jobs; only the first is simulated");
    }
    if (toFile) {
      WholeFile.write(output, writer -> write(saltus, job, writer));
      printSummary(job);
    } else {
      write(saltus, job, out());
    }
    return ExitCode.DONE;
  }

  private void write(Saltus saltus, Job job, Writer writer) {
    PathRows rows = new PathRows(job.market(), job.payoff().schedule(), clocks(job), writer);
    try (Progress progress = Progress.start(environment(), "paths")) {
      if (output.equals(STANDARD_OUTPUT)) {
        progress.makeWayForOutput();
      }
      saltus.simulate(
          job,
          paths,
          block -> {
            rows.write(block);
            progress.update(rows.count(), paths, "");
          });
    }
  }

  private List<Clock> clocks(Job job) {
    if (!variance) {
      return List.of();
    }
    Checks.require(
        ClockedFactors.existFor(job.model()),
        "--variance",
        "a model without one",
        "go with a model on a clock, such as heston");
    return ClockedFactors.of(job.model()).timeChanges().get(0).stream()
        .map(TimeChange::clock)
        .toList();
  }

  private void printSummary(Job job) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("output", output.toString());
    summary.put("paths", paths);
    summary.put("dates", job.payoff().schedule().size());
    summary.put("assets", job.market().assets().size());
    summary.put("seed", job.seed());
    TextTable table =
        new TextTable(summary.keySet().toArray(String[]::new)).row(summary.values().toArray());
    switch (format()) {
      case TABLE -> table.print(out());
      case JSON -> out().println(DocumentWriter.json(summary));
      case CSV -> table.printCsv(out());
    }
  }
}
