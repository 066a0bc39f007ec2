package dev.saltus.cli.command;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.output.Format;
import dev.saltus.formats.text.WholeFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command with the options that all of them take. Its {@link #call} returns an {@link ExitCode},
 * or throws {@link InvalidInputException} or {@link PricingException} with the message for the
 * user.
 */
public abstract class SaltusCommand implements Callable<Integer> {
  private final Environment environment;
  private final Set<Path> reportedFolders = new HashSet<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 100,
      description = "table (the default), json or csv.")
  private Format format = Format.TABLE;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 101,
      description = "Load the plugin jars in this folder. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  /** Creates the command. */
  protected SaltusCommand(Environment environment) {
    this.environment = environment;
  }

  /** Returns the streams, and the way to warn. */
  protected final Environment environment() {
    return environment;
  }

  /** Returns where results go. */
  protected final PrintWriter out() {
    return environment.out();
  }

  /** Returns the form in which results are wanted. */
  protected final Format format() {
    return format;
  }

  /** Finds and wires the plugins: the built-ins, the installation's and those of the option. */
  protected final Saltus saltus() {
    Saltus.Builder builder = Saltus.builder();
    String installed = System.getProperty("saltus.plugins", "");
    if (!installed.isEmpty()) {
      builder = builder.pluginDirectory(Path.of(installed));
    }
    for (Path folder : plugins) {
      builder = builder.pluginDirectory(folder);
    }
    Saltus saltus = environment.setup().apply(configure(builder)).build();
    for (Path folder : saltus.emptyPluginDirectories()) {
      if (plugins.contains(folder) && reportedFolders.add(folder)) {
        environment.warn(
            "--plugins "
                + folder
                + " holds no plugin; a plugin is a jar in that folder, or in a folder directly under it.");
      }
    }
    return saltus;
  }

  /** Applies the command's own options to the builder of {@link #saltus}. */
  protected Saltus.Builder configure(Saltus.Builder builder) {
    return builder;
  }

  /**
   * Refuses, before any work is done, an output file that cannot be written or that is one of the
   * inputs. An option that was not given is null.
   */
  protected static void checkOutput(@Nullable Path output, List<Path> inputs) {
    if (output == null) {
      return;
    }
    WholeFile.checkWritable(output);
    for (Path input : inputs) {
      if (isSameFile(output, input)) {
        throw new InvalidInputException(
            "", output + ": is an input of this command, and would be lost; name another file");
      }
    }
  }

  private static boolean isSameFile(Path output, Path input) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(output, input);
    } catch (IOException unreadable) {
      // Whoever reads the input says what is wrong with it.
      return false;
    }
  }
}
