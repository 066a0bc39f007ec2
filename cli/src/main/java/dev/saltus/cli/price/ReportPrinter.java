package dev.saltus.cli.price;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Registration;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.Total;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.HtmlReport;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.WholeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects the results, and at the end writes the page that {@code --report} asks for. */
final class ReportPrinter implements Printer {
  /** Each section builds tables of its own, so a book gets only its first few. */
  private static final int MOST_SECTIONS = 8;

  private final Saltus saltus;
  private final Path file;
  private final int jobs;
  private final ResultRows summary;
  private final TextTable overview;
  private final List<PricedTrade> sections = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  ReportPrinter(Saltus saltus, Worklist work, Path file) {
    this.saltus = saltus;
    this.file = file;
    this.jobs = work.size();
    this.summary = new ResultRows(work);
    this.overview = new TextTable(summary.header().toArray(String[]::new));
  }

  @Override
  public void priced(PricedTrade priced) {
    summary.rows(priced).forEach(row -> overview.row(row.toArray()));
    if (sections.size() < MOST_SECTIONS) {
      sections.add(priced);
    } else {
      priced.result().warnings().forEach(warning -> problems.add(priced.name() + ": " + warning));
    }
  }

  @Override
  public void failed(FailedTrade failed) {
    overview.row(summary.row(failed).toArray());
    problems.add(failed.name() + " failed: " + failed.error());
  }

  @Override
  public void total(Total total) {
    overview.row(summary.row(total).toArray());
  }

  @Override
  public void end() {
    boolean alone = jobs == 1 && sections.size() == 1;
    HtmlReport report = new HtmlReport(alone ? sections.get(0).name() : Text.counted(jobs, "job"));
    if (!alone) {
      report.table(overview).warnings(problems);
    }
    if (jobs > MOST_SECTIONS) {
      report.paragraph("Details follow for the first " + sections.size() + " that have a price.");
    }
    for (PricedTrade priced : sections) {
      describe(priced, alone ? report : report.heading(priced.name()));
    }
    report.subheading("Plugins").paragraph(plugins());
    WholeFile.write(file, report.html());
  }

  private void describe(PricedTrade priced, HtmlReport report) {
    Result result = priced.result();
    Job job = priced.trade().job();
    report.facts(ResultCells.headline(result)).warnings(result.warnings());
    new JobCharts(saltus, job, result).addTo(report);
    if (!result.greeks().isEmpty()) {
      report.subheading("Greeks").table(ResultCells.greeks(result));
    }
    priced.check().ifPresent(check -> describe(check, report));
    if (!result.details().isEmpty()) {
      report.subheading("Details");
      ResultCells.details(result).forEach((label, value) -> report.paragraph(label + ": " + value));
    }
    report.subheading("The job as resolved").code(resolved(job, result));
  }

  private static void describe(CrossCheck check, HtmlReport report) {
    report.subheading("Cross-check");
    if (!check.opinions().isEmpty()) {
      report.table(ResultCells.opinions(check));
    }
    check.notes().forEach(report::paragraph);
  }

  /** Returns a job file that gives this result again. */
  private static String resolved(Job job, Result result) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("version", 1));
    job.definition().ifPresent(definition -> keys.putAll(definition.values()));
    keys.put("method", result.method());
    keys.put("seed", result.seed());
    return keys.entrySet().stream()
        .map(key -> key.getKey() + ": " + DocumentWriter.inline(key.getValue()))
        .collect(Collectors.joining("\n"));
  }

  private String plugins() {
    return saltus.registrations().stream()
        .map(Registration::origin)
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
