package dev.saltus.cli;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.Flags;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.WriteFailedException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
public final class Main {
  private static final int BUFFER_BYTES = 1 << 16;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    prepareProcess();
    System.exit(run(args, UnaryOperator.identity()));
  }

  /** Shortens the start in ways that affect the whole process, and so are not for {@link #run}. */
  static void prepareProcess() {
    // picocli would look up these types by reflection at every start, and no option has them.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    // Guice would generate a class for each factory, only to call its constructor once.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Saltus.preload();
  }

  /**
   * Runs a command on this process's standard streams, in UTF-8, and returns its exit code.
   *
   * @param setup has the last word on how {@link Saltus} is built, as by giving it an executor
   */
  public static int run(String[] args, UnaryOperator<Saltus.Builder> setup) {
    return run(args, writer(FileDescriptor.out), writer(FileDescriptor.err), setup);
  }

  /** Runs a command with the given streams for results and for messages. */
  public static int run(
      String[] args, PrintWriter out, PrintWriter err, UnaryOperator<Saltus.Builder> setup) {
    Environment environment = new Environment(out, err, setup);
    int code = execute(args, environment);
    if (out.checkError()) {
      environment.error("standard output was closed or is full, so the results are incomplete");
      return Math.max(code, ExitCode.INCOMPLETE);
    }
    return code;
  }

  private static int execute(String[] args, Environment environment) {
    try {
      CommandLine parser = Commands.parser(args, environment);
      if (args.length == 0) {
        parser.usage(environment.err());
        return ExitCode.BAD_INPUT;
      }
      return new CommandLine.RunLast().execute(parser.parseArgs(args));
    } catch (ParameterException e) {
      return misuse(e, environment);
    } catch (ExecutionException e) {
      return failure(Objects.requireNonNullElse(e.getCause(), e), environment);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return failure(e, environment);
    }
  }

  private static int misuse(ParameterException problem, Environment environment) {
    environment.error(
        problem instanceof UnmatchedArgumentException unmatched
            ? describe(unmatched)
            : String.valueOf(problem.getMessage()));
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    environment.tell("See '" + command + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static String describe(UnmatchedArgumentException problem) {
    String word = Excerpts.quoted(problem.getUnmatched().get(0));
    List<String> near = problem.getSuggestions();
    String advice = near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?";
    if (problem.getCommandLine().getParent() != null) {
      return (problem.isUnknownOption() ? "unknown option " : "unexpected argument ")
          + word
          + advice;
    }
    String usage = "; the command comes first, as in 'saltus price FILE --format json'";
    return "unknown command " + word + (advice.isEmpty() ? usage : advice);
  }

  private static int failure(Throwable problem, Environment environment) {
    if (problem instanceof InvalidInputException || problem instanceof PricingException) {
      environment.error(
          problem instanceof HintedException hinted
              ? Flags.text(hinted.message())
              : String.valueOf(problem.getMessage()));
      return problem instanceof PricingException || problem instanceof WriteFailedException
          ? ExitCode.INCOMPLETE
          : ExitCode.BAD_INPUT;
    }
    if (problem instanceof OutOfMemoryError) {
      environment.error("out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
      return ExitCode.INCOMPLETE;
    }
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    environment.defect(trace.toString());
    return ExitCode.DEFECT;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    OutputStream bytes = new BufferedOutputStream(new FileOutputStream(stream), BUFFER_BYTES);
    return new PrintWriter(bytes, false, StandardCharsets.UTF_8);
  }
}
