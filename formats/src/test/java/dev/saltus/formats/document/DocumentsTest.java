package dev.saltus.formats.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Spec;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static Node.Mapping map(String text) {
    return (Node.Mapping) Documents.parse(text, "f.yaml").get(0);
  }

  private static String text(Node.Mapping map, String key) {
    return ((Node.Scalar) map.find(key).orElseThrow()).text();
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> Documents.parse(text, "f.yaml"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }

  @Test
  void valuesKeepTheirLineAndTheirSpelling() {
    Node.Mapping map = map("# note\na: 010\n\nB:\n  - no\n");
    assertThat(text(map, "A")).isEqualTo("010");
    assertThat(map.find("b").orElseThrow().place()).hasToString("f.yaml:5");
  }

  @Test
  void jsonMayHaveTabsAndEscapes() {
    Node.Mapping map = map("{\r\n\t\"a\":\"x\\/\\u00e9\\ud83d\\ude00\",\r\n\t\"b\":\tnull}");
    assertThat(text(map, "a")).isEqualTo("x/é" + Character.toString(0x1F600));
    assertThat(map.find("b")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(chars = {'\u00a0', '\u202f', '\u2009', '\u3000'})
  void anySpaceIsASpaceOutsideQuotes(char space) {
    String pasted = "a:~it's~#~note\nb~:\n~~c:~{d:~2,~e:~\"x\\\"~$1\",~f:~'y''~z'}~\n";
    Node.Mapping map = map(pasted.replace('~', space));
    Node.Mapping outer = (Node.Mapping) map.find("b").orElseThrow();
    Node.Mapping inner = (Node.Mapping) outer.find("c").orElseThrow();
    assertThat(text(map, "a")).isEqualTo("it's");
    assertThat(text(inner, "d")).isEqualTo("2");
    assertThat(text(inner, "e")).isEqualTo("x\"" + space + "$1");
    assertThat(text(inner, "f")).isEqualTo("y'" + space + "z");
  }

  @Test
  void emptyDocumentsAreLeftOut() {
    assertThat(Documents.parse("---\na: 1\n---\n# none\n---\nb: 2\n---\n", "f")).hasSize(2);
  }

  @Test
  void ownKeysWinOverMergedOnes() {
    Node.Mapping map = map("a: &base {x: 1, y: 2}\nb: {<<: *base, Y: 3}");
    Node.Mapping merged = (Node.Mapping) map.find("b").orElseThrow();
    assertThat(merged.distinct()).hasSize(2);
    assertThat(text(merged, "x") + text(merged, "y")).isEqualTo("13");
  }

  @Test
  void aRepeatedKeyNamesBothLines() {
    assertThatThrownBy(() -> map("a: 1\nb: 2\nA: 3").distinct())
        .hasMessage("f.yaml:3: the key \"A\" is repeated, first on line 1");
  }

  @Test
  void syntaxErrorsNameTheirLine() {
    assertRefused("a: 1\nb: {c: 2\nd: 3\n", "f.yaml:3: syntax error", "line 2");
    assertRefused("a:\n\tb: 1\n", "f.yaml:2", "tab");
    assertRefused("a: 1\nb: \u0080\n", "f.yaml:2", "U+0080");
  }

  @Test
  void tagsAreRefused() {
    assertRefused("a: !!java.io.File [x]", "f.yaml:1", "tags are not allowed");
  }

  @Test
  void nestingAndAliasesAreBounded() {
    assertRefused("[".repeat(100_000), "nested deeper");
    assertRefused("a: &a [*a]", "no such anchor");
    StringBuilder wide = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder deep = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 40; i++) {
      wide.append("a%d: &a%1$d [%s]\n".formatted(i, ("*a" + (i - 1) + " ,").repeat(9)));
      deep.append("a%d: &a%1$d [*a%d ]\n".formatted(i, i - 1));
    }
    assertRefused(wide.toString(), "aliases expand");
    assertRefused(deep.toString(), "nested deeper");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "no",
        "1e5",
        "a: b",
        "#x",
        " x ",
        "a\nb",
        "\"\\",
        "*a",
        "é\u2028\u0085"
      })
  void writtenTextComesBackAsText(String text) {
    Map<String, Object> data = Map.of("key", text);
    for (String written :
        List.of(
            DocumentWriter.yaml(data), DocumentWriter.json(data), DocumentWriter.inline(data))) {
      assertThat(map(written).find("key").orElseThrow())
          .isInstanceOfSatisfying(Node.Scalar.class, node -> assertThat(node.quoted()).isTrue());
      assertThat(text(map(written), "key")).isEqualTo(text);
    }
  }

  @Test
  void specsAreWrittenInJobSyntax() {
    Spec spec =
        Spec.of("m")
            .with("x", 1e-5)
            .with("source", Spec.of("sobol"))
            .with("rows", List.of(List.of(1.0, 0.1 + 0.2)));
    assertThat(DocumentWriter.inline(spec))
        .isEqualTo("{type: m, x: 1.0e-5, source: sobol, rows: [[1, 0.30000000000000004]]}");
    assertThat(DocumentWriter.yaml(Map.of("model", spec)))
        .isEqualTo(
            """
            model:
              type: m
              x: 1.0e-5
              source: sobol
              rows:
                - [1, 0.30000000000000004]
            """);
  }
}
