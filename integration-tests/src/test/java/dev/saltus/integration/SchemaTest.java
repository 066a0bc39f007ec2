package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.assembly.JobReader;
import dev.saltus.assembly.Trade;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
  private static final SchemaCheck SCHEMA = new SchemaCheck(Cli.run("schema").json());

  /** The job files, apart from those of the example plugin, which need its jar. */
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Cli.example(""))) {
      return files
          .filter(file -> file.toString().matches(".*\\.(yaml|json)"))
          .filter(file -> !file.startsWith(Cli.example("plugin")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsValidAndReadable(Path example) {
    List<Node> documents = Documents.read(example);
    assertThat(documents).isNotEmpty().allMatch(SCHEMA::accepts);
    if (documents.get(0) instanceof Node.Mapping job
        && job.find("contract").or(() -> job.find("contracts")).isEmpty()) {
      assertThat(Jobs.SALTUS.reader().readLaw(example, "1", "1").time()).isEqualTo(1);
      return;
    }
    JobReader reader = Jobs.SALTUS.reader();
    if (documents.get(0) instanceof Node.Mapping job
        && job.find("model").orElseThrow() instanceof Node.Scalar) {
      // The example tells its reader to fit that file first.
      reader =
          reader
              .withSetting("model={type: black-scholes, sigma: 0.2}")
              .withSetting("market={spot: 100, rate: 0.04}");
    }
    for (Trade trade : reader.read(example)) {
      assertThat(Jobs.SALTUS.support(trade.job()).objection()).as(trade.name()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sigma: 0.2    | sigma: 20%, horizon: 1/250, measure: esscher | true
          rate: 0.05    | rate: [[0.5, 3%], [2, 0.04]]                 | true
          maturity: 1   | maturity: 2030-01-31, id: 7, quantity: -2    | true
          seed: 1       | method: {tolerance: 1e-4, source: random}    | true
          seed: 1       | method: {sampler: {interpolation: linear}}   | true
          seed: 1       | method: {type: monte-carlo, controls: none}  | true
          seed: 1       | method: {sampler: subordination}             | true
          sigma: 0.2    | sigma: -0.2                                  | false
          sigma: 0.2    | sigma: high                                  | false
          sigma: 0.2    | sigma: 0.2, alpha: 1                         | false
          black-scholes | black                                        | false
          strike: 100,  | ''                                           | false
          option: call  | option: cal                                  | false
          rate: 0.05    | rate: [[0.5]]                                | false
          seed: 1       | sead: 1                                      | false
          seed: 1       | method: {type: fourier, source: random}      | false
          seed: 1       | method: {source: {type: sobol, scramble: x}} | false
          """)
  void tellsValidJobsFromInvalidOnes(String from, String to, boolean valid) {
    String job = (JobFiles.CALL + "seed: 1").replace(from, to);
    assertThat(SCHEMA.accepts(Documents.parse(job, "job").get(0))).isEqualTo(valid);
  }
}
