package dev.saltus.cli.calibrate;

import dev.saltus.api.plugin.Spec;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.formats.text.Message;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcome of a fit, in every form in which a command gives it. */
interface Findings {
  /** Returns the fitted model in job syntax. */
  Spec model();

  /** Returns what the model was fitted to and how well, for its file. */
  Map<String, Object> provenance();

  /** Returns the fields of the JSON object, but for the model and the warnings. */
  Map<String, @Nullable Object> details();

  /** Returns the tables for people, by their headings. */
  Map<String, TextTable> tables();

  /** Returns the one table for a spreadsheet. */
  TextTable csv();

  List<Chart> charts();

  List<Message> warnings();
}
