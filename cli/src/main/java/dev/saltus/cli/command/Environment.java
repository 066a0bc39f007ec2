package dev.saltus.cli.command;

import dev.saltus.cli.output.Text;
import java.io.PrintWriter;

/**
 * Where a command runs.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 */
public record Environment(PrintWriter out, PrintWriter err) {
  /** Prints a warning on one line. */
  public void warn(String sentence) {
    tell("warning: " + sentence);
  }

  /** Prints an error, with each of its lines made harmless. */
  public void error(String message) {
    for (String line : ("error: " + message).split("\n", -1)) {
      tell(line);
    }
  }

  /** Prints one line that is not a result, after the results so far. */
  public void tell(String line) {
    out.flush();
    err.println(Text.harmless(line));
    err.flush();
  }
}
