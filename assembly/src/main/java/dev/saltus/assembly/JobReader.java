package dev.saltus.assembly;

import com.google.common.collect.Lists;
import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.TimeReader;
import dev.saltus.assembly.internal.wiring.PluginFailureGuard;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Reads job files. A file that cannot be parsed at all is refused at once; any other fault belongs
 * to one trade, and shows when that trade's {@link Trade#job job} is asked for. Immutable.
 */
public final class JobReader {
  private static final int MAX_TRADES = 250_000;

  private final Catalog catalog;
  private final PluginFailureGuard failures;
  private final List<List<JobSetting>> ladders;

  JobReader(Catalog catalog, PluginFailureGuard failures, List<List<JobSetting>> ladders) {
    this.catalog = catalog;
    this.failures = failures;
    this.ladders = ladders;
  }

  /**
   * Returns a reader that sets a key in every job, as {@code --set} does.
   *
   * @param assignment such as {@code contract.strike=110}; {@code 90,100,110} or {@code 90:110:5}
   *     gives a trade for each value, and several such ladders give every combination
   */
  public JobReader withSetting(String assignment) {
    return withSetting(assignment, Hint.SETTING.inJava());
  }

  /**
   * Does the same for an assignment that messages call {@code source}, such as a program's flag.
   */
  public JobReader withSetting(String assignment, String source) {
    List<List<JobSetting>> more = new ArrayList<>(ladders);
    more.add(JobSetting.parse(source, assignment));
    double rungs = more.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    Checks.require(
        rungs <= JobSetting.MAX_RUNGS,
        source,
        rungs,
        "give at most " + JobSetting.MAX_RUNGS + " rungs");
    return new JobReader(catalog, failures, List.copyOf(more));
  }

  /** Returns a reader that takes each book from this sheet of its workbook, by name or position. */
  public JobReader withSheet(String sheet) {
    return withSheet(sheet, "sheet");
  }

  /** Does the same for a choice of sheet that messages call {@code source}. */
  public JobReader withSheet(String sheet, String source) {
    Node value = new Node.Scalar(sheet, true, new Place(source, 0));
    List<List<JobSetting>> more = new ArrayList<>(ladders);
    more.add(List.of(new JobSetting("sheet", List.of("sheet"), sheet, value)));
    return new JobReader(catalog, failures, List.copyOf(more));
  }

  /**
   * Returns the trades of a YAML or JSON file. A job with no name takes the file's.
   *
   * @throws InvalidInputException if the file is unreadable, breaks the syntax or holds no job
   */
  public List<Trade> read(Path file) {
    TextFile text = TextFile.read(file, Documents.MAX_MEGABYTES);
    IncludedFiles includes = new IncludedFiles(catalog, file, text.warning().stream().toList());
    return trades(Documents.parse(text.content(), text.name()), text.name(), includes);
  }

  /** Returns the trades of a text that messages call {@code source}, as {@link #read} would. */
  public List<Trade> parse(String text, String source) {
    return trades(Documents.parse(text, source), source, inWorkingFolder());
  }

  /** Returns the job that has this {@link Job#definition}. */
  public Job job(Spec definition) {
    List<Trade> trades = trades(List.of(Node.of(definition)), "", inWorkingFolder());
    Checks.require(trades.size() == 1, "definition", trades.size(), "give one trade");
    return trades.get(0).job();
  }

  /**
   * Returns the job of a model in job syntax, such as a fit gives, under the {@code measure} that
   * it names. In all else it is like {@link Job#of}.
   */
  public Job job(Spec model, Market market, Payoff payoff) {
    ModelSection section =
        ModelSection.of(
            Node.of(model), new ComponentReader(catalog, TimeReader.UNDATED, market), catalog);
    return new Job(section.parameters(), section.measure(), market, payoff, JobSource.JAVA);
  }

  /**
   * Returns, in job syntax, the model of a model file or of a file's first job, such as a fit takes
   * for its template.
   *
   * @param market in job syntax; it stands in for the file's, and gives the times of any dates
   */
  public Spec readModel(Path file, Spec market) {
    Node first = jobs(Documents.read(file), file.toString()).get(0);
    Node.Mapping job =
        IncludedFiles.asJob(NodeValues.mapping("a model file", first)).without("market");
    Node.Mapping whole =
        expansion(new IncludedFiles(catalog, file, List.of()), List.of()).withoutContracts(job);
    MarketSection section = MarketSection.of(Node.of(market));
    ComponentReader components =
        new ComponentReader(catalog, section.timeReader(), section.market());
    Node model = JobKeys.fields("a model file", whole).get("model");
    return failures.guard(
        new JobSource(whole, Optional.empty(), List.of())::mentions,
        () -> ModelSection.of(model, components, catalog).spec());
  }

  /**
   * Returns the law of the log-return under the model of a file's first job, which needs no
   * contract: risk-neutral if the job has a market, and otherwise the model as it is given.
   *
   * @param time in years, or an ISO date if the market has a valuation date
   */
  public LogReturn readLaw(Path file, String time) {
    return readLaw(file, time, "");
  }

  /** Returns the law for one of several assets, given by its name or its position from 1. */
  public LogReturn readLaw(Path file, String time, String asset) {
    List<List<JobSetting>> rungs = Lists.cartesianProduct(ladders);
    if (rungs.size() != 1) {
      throw new HintedException(
          Hint.SETTING.inJava(),
          Hint.SETTING,
          " must give one value for a law, got " + rungs.size() + " rungs");
    }
    Node first = jobs(Documents.read(file), file.toString()).get(0);
    Node.Mapping job =
        expansion(new IncludedFiles(catalog, file, List.of()), rungs.get(0))
            .withoutContracts(first);
    JobSource source = new JobSource(job, Optional.empty(), List.of());
    return failures.guard(source::mentions, () -> LogReturnReader.of(source, time, asset, catalog));
  }

  private IncludedFiles inWorkingFolder() {
    return new IncludedFiles(catalog, Path.of("job"), List.of());
  }

  private List<Trade> trades(List<Node> documents, String source, IncludedFiles includes) {
    List<Node> jobs = jobs(documents, source);
    String stem = source.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.(ya?ml|json)$", "");
    List<Trade> trades = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      String name = jobs.size() == 1 ? stem : stem + " #" + (i + 1);
      for (List<JobSetting> rung : Lists.cartesianProduct(ladders)) {
        trades.addAll(expansion(includes, rung).trades(jobs.get(i), name));
        if (trades.size() > MAX_TRADES) {
          throw new Place(source, 0)
              .error("", "gives more than the limit of " + MAX_TRADES + " trades");
        }
      }
    }
    return List.copyOf(trades);
  }

  private static List<Node> jobs(List<Node> documents, String source) {
    List<Node> jobs = documents.stream().flatMap(node -> NodeValues.items(node).stream()).toList();
    if (jobs.isEmpty()) {
      throw new Place(source, 0).error("", "holds no job");
    }
    return jobs;
  }

  private JobExpansion expansion(IncludedFiles includes, List<JobSetting> rung) {
    StringJoiner suffix = new StringJoiner(", ", " [", "]").setEmptyValue("");
    for (int i = 0; i < rung.size(); i++) {
      if (ladders.get(i).size() > 1) {
        suffix.add(rung.get(i).key() + "=" + rung.get(i).text());
      }
    }
    return new JobExpansion(catalog, failures, includes, rung, suffix.toString());
  }
}
