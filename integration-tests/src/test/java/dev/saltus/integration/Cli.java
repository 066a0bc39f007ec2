package dev.saltus.integration;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line in this process: its exit code and what it printed. */
record Cli(int exitCode, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command; each argument is turned into text, so paths and numbers may be given. */
  static Cli run(Object... args) {
    return runWith(UnaryOperator.identity(), args);
  }

  /** Runs a command on a Saltus that is set up further, as with a plugin. */
  static Cli runWith(UnaryOperator<Saltus.Builder> setup, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code = Main.run(words, new PrintWriter(out), new PrintWriter(err), setup);
    return new Cli(code, out.toString(), err.toString());
  }

  /** Returns a file of the project's examples folder. */
  static Path example(String name) {
    return Path.of("..", "examples", name);
  }

  /** Returns standard output, which must be one JSON value. */
  JsonNode json() {
    try {
      return JSON.readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + this, e);
    }
  }

  /** Returns standard output, which must be CSV with a header. */
  List<CSVRecord> csv() {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(out, format)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new AssertionError("not CSV: " + this, e);
    }
  }
}
