package dev.saltus.cli;

import dev.saltus.api.InvalidInputException;
import dev.saltus.cli.calibrate.CalibrateCommand;
import dev.saltus.cli.calibrate.FitCommand;
import dev.saltus.cli.catalog.ListCommand;
import dev.saltus.cli.catalog.SchemaCommand;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.law.DistributionCommand;
import dev.saltus.cli.law.SimulateCommand;
import dev.saltus.cli.output.Version;
import dev.saltus.cli.price.PriceCommand;
import dev.saltus.formats.text.Numbers;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The commands, and the parser for them. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "price",
          "distribution",
          "simulate",
          "calibrate",
          "fit",
          "list",
          "schema",
          "completion",
          "help");
  private static final int HELP_WIDTH = 100;

  private Commands() {}

  private static Object create(String name, Environment environment, CommandSpec root) {
    return switch (name) {
      case "price" -> new PriceCommand(environment);
      case "distribution" -> new DistributionCommand(environment);
      case "simulate" -> new SimulateCommand(environment);
      case "calibrate" -> new CalibrateCommand(environment);
      case "fit" -> new FitCommand(environment);
      case "list" -> new ListCommand(environment);
      case "schema" -> new SchemaCommand(environment);
      case "completion" -> completion(environment, root);
      default -> new HelpCommand();
    };
  }

  /** Returns a parser that knows only the command in use, if it needs no other, to start sooner. */
  static CommandLine parser(String[] args, Environment environment) {
    String first = args.length == 0 ? "" : args[0];
    boolean alone = NAMES.contains(first) && !first.equals("help") && !first.equals("completion");
    CommandSpec root = root();
    CommandLine parser = new CommandLine(root);
    for (String name : alone ? List.of(first) : NAMES) {
      CommandLine command = new CommandLine(create(name, environment, root));
      if (!name.equals("help")) {
        addHelp(command.getCommandSpec());
      }
      parser.addSubcommand(name, command);
    }
    return parser
        .registerConverter(double.class, Commands::number)
        .registerConverter(Double.class, Commands::number)
        .registerConverter(long.class, Commands::whole)
        .registerConverter(Long.class, Commands::whole)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setOut(environment.out())
        .setErr(environment.err());
  }

  private static CommandSpec root() {
    CommandSpec root = CommandSpec.create().name("saltus").version(Version.line());
    addHelp(root);
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .order(Integer.MAX_VALUE)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .customSynopsis("saltus COMMAND [ARGUMENTS]")
        .description("Prices options under Lévy models, with error bars that hold.")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Try:",
            "  saltus price examples/asian-cgmy.yaml",
            "  saltus list cgmy",
            "",
            "Exit codes: 0 done; 2 bad input, and no result; 3 some jobs failed, missed their",
            "tolerance or failed --check, or a file could not be written; 1 a defect in Saltus.");
    return root;
  }

  private static void addHelp(CommandSpec command) {
    command.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .order(Integer.MAX_VALUE - 1)
            .description("Show this help.")
            .build());
    command
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n");
  }

  private static CommandSpec completion(Environment environment, CommandSpec root) {
    Callable<Integer> print =
        () -> {
          environment.out().print(AutoComplete.bash(root.name(), root.commandLine()));
          return ExitCode.DONE;
        };
    CommandSpec command = CommandSpec.wrapWithoutInspection(print);
    command.usageMessage().description("Print a completion script for bash and zsh.");
    return command;
  }

  private static double number(String text) {
    try {
      return Numbers.parse("it", text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static long whole(String text) {
    try {
      return Numbers.parseWhole("it", text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
