package dev.saltus.cli.command;

import dev.saltus.assembly.JobReader;
import dev.saltus.assembly.Saltus;
import dev.saltus.formats.text.Hint;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --set}, for the commands that read job files. */
public final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 50,
      description = "Override a key of every job, as in contract.strike=110. May be repeated.")
  private List<String> settings = new ArrayList<>();

  /** Returns a reader of job files that applies the settings. */
  public JobReader reader(Saltus saltus) {
    JobReader reader = saltus.reader();
    for (String setting : settings) {
      reader = reader.withSetting(setting, Flags.of(Hint.SETTING));
    }
    return reader;
  }
}
