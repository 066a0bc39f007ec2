package dev.saltus.cli.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.JobKeys;
import dev.saltus.assembly.Registration;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.text.CatalogText;
import dev.saltus.formats.text.Excerpts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds docs/reference.md to the parameter descriptions from which it is written. */
class ReferenceTest {
  private static final Path PAGE = Path.of("..", "docs", "reference.md");

  @Test
  void thePageMatchesTheDescriptions() throws IOException {
    String expected = page(CatalogText.byKind(Saltus.create().registrations(), Registration::kind));
    if (System.getenv("SALTUS_REGENERATE") != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readAllLines(PAGE))
        .as(
            "docs/reference.md; to write it again, run: SALTUS_REGENERATE=1 mvn -Dquick -pl cli -am"
                + " test -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false")
        .containsExactlyElementsOf(expected.lines().toList());
  }

  private static String page(Map<String, List<Registration>> byKind) {
    StringBuilder page = new StringBuilder("# Reference\n\n");
    page.append("Every key of a job file and every built-in plugin. This page is generated from")
        .append(" the descriptions that also drive\nvalidation, `saltus list` and `saltus schema`.")
        .append(" [Job files](job-files.md) explains the format.\n\n")
        .append(markdown(contents(byKind)));
    page.append("\n## job\n\n").append(keys(JobKeys.job()));
    page.append("\n### market\n\n").append(keys(JobKeys.market()));
    page.append("\n### Each of market.assets\n\n").append(keys(JobKeys.asset()));
    page.append("\n### Further keys of any contract\n\n").append(keys(JobKeys.trade()));
    page.append("\n### A date rule\n\n").append(keys(JobKeys.dateRule()));
    byKind.forEach((kind, plugins) -> section(page, kind, plugins));
    return page.toString();
  }

  private static TextTable contents(Map<String, List<Registration>> byKind) {
    TextTable table = new TextTable("kind", "types");
    byKind.forEach(
        (kind, plugins) ->
            table.row(
                "[" + kind + "](#" + kind.replace(' ', '-') + ")",
                plugins.stream()
                    .map(plugin -> "`" + plugin.factory().name() + "`")
                    .collect(Collectors.joining(", "))));
    return table;
  }

  private static void section(StringBuilder page, String kind, List<Registration> plugins) {
    page.append("\n## ").append(kind).append('\n');
    List<Parameter<?>> shared = Descriptions.sharedKeys(plugins);
    if (!shared.isEmpty()) {
      page.append("\nBeside each type's own keys:\n\n");
      page.append(markdown(Descriptions.table(shared)));
    }
    for (Registration plugin : plugins) {
      Factory<?> factory = plugin.factory();
      page.append("\n### ").append(kind).append(": ").append(factory.name()).append("\n\n");
      String summary = Excerpts.withoutFullStop(escape(factory.summary()));
      page.append(Character.toUpperCase(summary.charAt(0)))
          .append(summary.substring(1))
          .append(".\n");
      if (!factory.parameters().isEmpty()) {
        page.append('\n').append(markdown(Descriptions.table(factory.parameters())));
      }
    }
  }

  private static String keys(List<JobKeys.Key> keys) {
    TextTable table = new TextTable("key", "meaning");
    keys.forEach(key -> table.row(key.name(), key.help()));
    return markdown(table);
  }

  private static String markdown(TextTable table) {
    return line(table.header())
        + "|---".repeat(table.header().size())
        + "|\n"
        + table.shownRows().stream().map(ReferenceTest::line).collect(Collectors.joining());
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(ReferenceTest::escape)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
