package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.JobReader;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.Trade;
import java.util.List;

/** Prices job files' text through the library. */
final class Jobs {
  static final Saltus SALTUS = Saltus.create();

  private Jobs() {}

  /** Returns the trades of a text, after settings such as {@code contract.strike=110}. */
  static List<Trade> trades(String yaml, String... settings) {
    JobReader reader = SALTUS.reader();
    for (String setting : settings) {
      reader = reader.withSetting(setting);
    }
    return reader.parse(yaml, "job.yaml");
  }

  /** Returns the only job of a text. */
  static Job job(String yaml, String... settings) {
    List<Trade> trades = trades(yaml, settings);
    assertThat(trades).hasSize(1);
    return trades.get(0).job();
  }

  /** Prices the only job of a text; a fault is thrown. */
  static Result price(String yaml, String... settings) {
    return SALTUS.price(job(yaml, settings));
  }

  /** Prices every trade of a text; the first fault is thrown. */
  static List<Result> priceAll(String yaml, String... settings) {
    return trades(yaml, settings).stream().map(trade -> SALTUS.price(trade.job())).toList();
  }

  /** Returns the text of a job from its sections, each a map or a name in YAML's flow style. */
  static String of(String model, String market, String contract, String method) {
    return "model: %s\nmarket: %s\ncontract: %s\nmethod: %s\n"
        .formatted(model, market, contract, method);
  }
}
