package dev.saltus.cli.catalog;

import dev.saltus.assembly.export.JobSchema;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.SaltusCommand;
import picocli.CommandLine.Command;

/** Prints the JSON Schema of job files. */
@Command(
    name = "schema",
    description = {
      "Print a JSON Schema of job files, for editors.",
      "It covers the plugins that are loaded, and is JSON in every format."
    },
    footer = {"", "Example:", "  saltus schema > saltus.schema.json"})
public final class SchemaCommand extends SaltusCommand {
  /** Creates the command. */
  public SchemaCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    out().println(JobSchema.json(saltus()));
    return ExitCode.DONE;
  }
}
