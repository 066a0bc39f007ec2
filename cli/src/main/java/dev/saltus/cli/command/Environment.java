package dev.saltus.cli.command;

import dev.saltus.assembly.Saltus;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.output.Version;
import java.io.PrintWriter;
import java.util.function.UnaryOperator;

/**
 * Where a command runs.
 *
 * @param out for results
 * @param err for progress, warnings and errors
 * @param setup applied to the builder of {@link Saltus} after the command's own options
 */
public record Environment(PrintWriter out, PrintWriter err, UnaryOperator<Saltus.Builder> setup) {
  /** Prints a warning on one line. */
  public void warn(String sentence) {
    tell("warning: " + sentence);
  }

  /** Prints an error on one line. */
  public void error(String message) {
    tell("error: " + message);
  }

  /** Prints the stack trace of what should never have happened. */
  public void defect(String trace) {
    error("this is a defect in Saltus; please report it with what follows");
    tell(Version.line());
    trace.lines().forEach(line -> tell(line.replace("\t", "    ")));
  }

  /** Prints one line that is not a result, after the results so far. */
  public void tell(String line) {
    out.flush();
    err.println(Text.harmless(line));
    err.flush();
  }
}
