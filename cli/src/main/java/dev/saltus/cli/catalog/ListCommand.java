package dev.saltus.cli.catalog;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.Registration;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.SaltusCommand;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.CatalogText;
import dev.saltus.formats.text.Excerpts;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes the plugins. */
@Command(
    name = "list",
    description = "List the models, contracts, methods and other plugins, with their keys.",
    footer = {"", "Examples:", "  saltus list cgmy", "  saltus list contracts"})
public final class ListCommand extends SaltusCommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "Only this plugin, or only this kind of plugin.")
  private @Nullable String name;

  /** Creates the command. */
  public ListCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    List<Registration> all = saltus().registrations();
    Map<String, List<Registration>> byKind =
        CatalogText.byKind(name == null ? all : select(name, all), Registration::kind);
    List<Registration> listed = byKind.values().stream().flatMap(List::stream).toList();
    switch (format()) {
      case TABLE -> byKind.forEach(this::print);
      case JSON ->
          out().println(DocumentWriter.json(listed.stream().map(ListCommand::json).toList()));
      case CSV -> csv(listed).printCsv(out());
    }
    return ExitCode.DONE;
  }

  private static List<Registration> select(String wanted, List<Registration> all) {
    List<Registration> selected =
        all.stream().filter(plugin -> names(plugin).anyMatch(wanted::equalsIgnoreCase)).toList();
    if (selected.isEmpty()) {
      String start = wanted.substring(0, Math.min(wanted.length(), 2)).toLowerCase(Locale.ROOT);
      String alike =
          all.stream()
              .flatMap(plugin -> Stream.of(plugin.factory().name(), plugin.kind()))
              .filter(known -> known.startsWith(start))
              .distinct()
              .collect(Collectors.joining(", "));
      String advice = alike.isEmpty() ? "'saltus list' shows them all" : "try " + alike;
      throw new InvalidInputException(
          "", "no plugin is named " + Excerpts.quoted(wanted) + "; " + advice);
    }
    return selected;
  }

  private static Stream<String> names(Registration plugin) {
    return Stream.of(plugin.factory().name(), plugin.kind(), plugin.kind() + "s");
  }

  private void print(String kind, List<Registration> plugins) {
    for (Registration plugin : plugins) {
      Factory<?> factory = plugin.factory();
      String title = kind + " " + factory.name() + " (" + plugin.origin() + ")";
      print(title + ": " + factory.summary(), factory.parameters());
    }
    List<Parameter<?>> shared = Descriptions.sharedKeys(plugins);
    if (!shared.isEmpty()) {
      print("further keys of a " + kind + ":", shared);
    }
  }

  private void print(String title, Collection<Parameter<?>> parameters) {
    out().println(Text.harmless(title));
    if (!parameters.isEmpty()) {
      Descriptions.table(List.copyOf(parameters)).print(out(), "  ");
    }
    out().println();
  }

  private static Map<String, Object> json(Registration plugin) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", plugin.kind());
    json.put("name", plugin.factory().name());
    json.put("summary", plugin.factory().summary());
    json.put("jar", plugin.origin());
    json.put("parameters", plugin.parameters().stream().map(ListCommand::json).toList());
    return json;
  }

  private static Map<String, Object> json(Parameter<?> parameter) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", parameter.name());
    json.put("type", parameter.type().name().toLowerCase(Locale.ROOT));
    json.put("range", Descriptions.values(parameter));
    json.put("required", parameter.isRequired());
    CatalogText.writtenDefault(parameter).ifPresent(value -> json.put("default", value));
    json.put("help", parameter.help());
    return json;
  }

  private static TextTable csv(List<Registration> plugins) {
    TextTable table = new TextTable("kind", "name", "jar", "parameter", "range", "default", "help");
    for (Registration plugin : plugins) {
      String type = plugin.factory().name();
      table.row(plugin.kind(), type, plugin.origin(), null, null, null, plugin.factory().summary());
      for (Parameter<?> key : plugin.parameters()) {
        String range = Descriptions.values(key);
        String fallback = Descriptions.fallback(key);
        table.row(plugin.kind(), type, plugin.origin(), key.name(), range, fallback, key.help());
      }
    }
    return table;
  }
}
