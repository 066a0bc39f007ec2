package dev.saltus.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
  private final StringWriter text = new StringWriter();
  private final PrintWriter out = new PrintWriter(text);

  @Test
  void alignsNumbersRightAndTextLeft() {
    new TextTable("name", "value").row("a", 1.5).row("longer", null).row("b", 1234567L).print(out);
    assertThat(text.toString().lines())
        .containsExactly("name      value", "a           1.5", "longer", "b       1234567");
  }

  @Test
  void neverCutsACellThatIsTooWide() {
    FixedWidthColumns columns = new FixedWidthColumns().add(2, false).add(8, true);
    assertThat(columns.line(List.of("abcde", 1L))).isEqualTo("abcde      1");
    assertThat(columns.line(List.of("abcdefghijkl", 1L))).isEqualTo("abcdefghijkl  1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", "  =1"})
  void csvMarksFormulasAsText(String name) {
    Csv.row(out, List.of(name, -1.5));
    assertThat(text.toString()).isEqualTo("'" + name + ",-1.5\n");
  }

  @Test
  void csvKeepsEveryDigitAndOneLineForEachRow() {
    Csv.row(out, List.of("a,\"b\"\n=c", Figure.fixed(1.0 / 3, 2)));
    assertThat(text.toString()).isEqualTo("\"a,\"\"b\"\"\\n=c\",0.3333333333333333\n");
  }

  @Test
  void spellsOutWhatWouldSteerATerminal() {
    String escape = Character.toString(0x1b);
    String rightToLeft = Character.toString(0x202e);
    assertThat(Text.harmless(escape + "[2J\r" + rightToLeft + "é"))
        .isEqualTo("\\u001b[2J\\u000d\\u202eé");
  }
}
