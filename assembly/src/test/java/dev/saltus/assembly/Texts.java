package dev.saltus.assembly;

import dev.saltus.formats.document.DocumentWriter;
import java.util.List;

/** Job files' text for the tests of this module. */
final class Texts {
  static final Saltus SALTUS = Saltus.builder().threads(3).build();

  static final String CALL =
      """
      model: {type: black-scholes, sigma: 0.2}
      market: {spot: 100, rate: 0.05}
      contract: {type: european, option: call, strike: 100, maturity: 1}
      """;

  private Texts() {}

  static JobReader reader(Saltus saltus, String... settings) {
    JobReader reader = saltus.reader();
    for (String setting : settings) {
      reader = reader.withSetting(setting);
    }
    return reader;
  }

  static List<Trade> trades(String text, String... settings) {
    return reader(SALTUS, settings).parse(text, "job.yaml");
  }

  static Job job(String text, String... settings) {
    return trades(text, settings).get(0).job();
  }

  static String section(Job job, String key) {
    return DocumentWriter.inline(job.definition().orElseThrow().values().get(key));
  }
}
