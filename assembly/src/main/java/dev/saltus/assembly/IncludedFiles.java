package dev.saltus.assembly;

import dev.saltus.api.plugin.Catalog;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces the paths in one file's jobs by what those files hold. Each is read once. */
final class IncludedFiles {
  private static final String MODEL = "model";
  private static final String MARKET = "market";

  private final Catalog catalog;
  private final Path jobFile;
  private final List<String> warnings;
  private final Map<Path, Node.Mapping> files = new HashMap<>();
  private final Map<TableSource, BookTable> tables = new HashMap<>();

  private record TableSource(Path file, @Nullable String sheet) {}

  IncludedFiles(Catalog catalog, Path jobFile, List<String> warnings) {
    this.catalog = catalog;
    this.jobFile = jobFile;
    this.warnings = warnings;
  }

  /** Returns what was guessed in reading the job file, and a table that it names. */
  List<String> warnings(Optional<BookTable> table) {
    return Stream.concat(warnings.stream(), table.stream().flatMap(t -> t.warnings().stream()))
        .toList();
  }

  /** Returns the job with the model and the market that it names, and that model's provenance. */
  Node.Mapping withSections(Node.Mapping job) {
    Node.Mapping merged = job;
    for (String key : List.of(MODEL, MARKET)) {
      Optional<Node> section = file(key, job).flatMap(file -> file.find(key));
      merged = section.isPresent() ? merged.with(key, section.get()) : merged;
    }
    Optional<Node> provenance = file(MODEL, job).flatMap(file -> file.find("provenance"));
    return provenance.isPresent() ? merged.with("provenance", provenance.get()) : merged;
  }

  /** Returns what a job's model and market were fitted to; the job may be a fitted file itself. */
  FittedQuotes fittedQuotes(Node.Mapping job) {
    return new FittedQuotes(
        QuotedRange.ofModel(file(MODEL, job).orElse(job)),
        QuotedRange.ofMarket(file(MARKET, job).orElse(job)));
  }

  /** Returns the file that a job names in place of a section, if it names one. */
  private Optional<Node.Mapping> file(String key, Node.Mapping job) {
    if (!(job.find(key).orElse(null) instanceof Node.Scalar written) || !isPath(written.text())) {
      return Optional.empty();
    }
    Path path = resolve(key, written);
    Node.Mapping file = files.computeIfAbsent(path, unused -> read(key, path));
    if (key.equals(MARKET) && file.find(MARKET).isEmpty()) {
      throw written
          .place()
          .error(
              key,
              "market names the file "
                  + shown(path)
                  + ", which has no key market; save it again with calibrate, or write the market in the job");
    }
    NodeValues.mapping(key, JobKeys.fields("a " + key + " file", file).get(key));
    return Optional.of(file);
  }

  /** Returns the table that a job's {@code contracts} names, if it names one. */
  Optional<BookTable> table(Node.Mapping job) {
    Optional<Node> sheet = job.find("sheet");
    if (!(job.find("contracts").orElse(null) instanceof Node.Scalar path)) {
      if (sheet.isPresent()) {
        throw sheet
            .get()
            .place()
            .error("sheet", "sheet needs contracts to be the path of a workbook");
      }
      return Optional.empty();
    }
    TableSource source =
        new TableSource(
            resolve("contracts", path),
            sheet.map(name -> NodeValues.text("sheet", name)).orElse(null));
    return Optional.of(
        tables.computeIfAbsent(source, each -> BookTable.read(each.file(), each.sheet(), catalog)));
  }

  /** A type is a kebab-case word, so anything with a dot or a slash is a path. */
  private static boolean isPath(String text) {
    return text.chars().anyMatch(c -> c == '.' || c == '/' || c == '\\');
  }

  /** A path in a file starts from that file's folder, and one in a flag from the working one. */
  private Path resolve(String key, Node.Scalar written) {
    Path path;
    try {
      path =
          written.place().line() == 0
              ? Path.of(written.text())
              : jobFile.resolveSibling(written.text());
    } catch (InvalidPathException e) {
      throw NodeValues.refusal(key, written, "be the path of a file");
    }
    if (!Files.isRegularFile(path)) {
      throw written
          .place()
          .error(key, key + " names the file " + shown(path) + ", but there is no such file");
    }
    return path;
  }

  private static String shown(Path path) {
    return path.toString().replaceAll("\\p{Cc}", " ");
  }

  private static Node.Mapping read(String key, Path path) {
    List<Node> documents = Documents.read(path);
    if (documents.size() != 1) {
      throw new Place(path.toString(), 0)
          .error(key, "a " + key + " file must hold one document, got " + documents.size());
    }
    return asJob(NodeValues.mapping("a " + key + " file", documents.get(0)));
  }

  /** Returns a file that holds a model's keys alone as a job with that model. */
  static Node.Mapping asJob(Node.Mapping file) {
    if (file.find("type").isEmpty() || file.find("model").isPresent()) {
      return file;
    }
    Node.Mapping job = new Node.Mapping(List.of(), file.place());
    Node.Mapping model = file;
    for (String key : List.of("version", "provenance")) {
      Optional<Node> value = file.find(key);
      job = value.isPresent() ? job.with(key, value.get()) : job;
      model = model.without(key);
    }
    return job.with("model", model);
  }
}
