package dev.saltus.cli.calibrate;

import dev.saltus.api.plugin.Spec;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.formats.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of a fit, in every form in which a command gives it. */
interface Findings {
  /** Returns the fitted model in job syntax. */
  Spec model();

  /** Returns the market that the data imply, in job syntax, if they imply one. */
  default Optional<Spec> market() {
    return Optional.empty();
  }

  /** Returns what the model was fitted to and how well, for its file. */
  Map<String, Object> provenance();

  /** Returns the fields of the JSON object, but for the model and the warnings. */
  Map<String, @Nullable Object> details();

  /** Returns the tables for people, by their headings. */
  Map<String, TextTable> tables();

  /** Returns the one table for a spreadsheet. */
  TextTable csv();

  List<Chart> charts();

  /** Returns the pictures of what the model leaves unexplained. */
  default List<Chart> residualCharts() {
    return List.of();
  }

  /** Returns how many tables of a page, which hold the outcome, come before its pictures. */
  default int leadingTables() {
    return 2;
  }

  List<Message> warnings();

  /** Returns the warnings that matter only if the model's file is written. */
  default List<Message> fileWarnings() {
    return List.of();
  }
}
