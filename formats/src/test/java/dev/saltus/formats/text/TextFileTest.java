package dev.saltus.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TextFileTest {
  private static final String TEXT = "name: Société €\nspot: 100\n";
  private static final String MARK = Character.toString(0xFEFF);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String encoding) {
    TextFile file = TextFile.decode("f", (MARK + TEXT).getBytes(Charset.forName(encoding)));
    assertThat(file.content()).isEqualTo(TEXT);
    assertThat(file.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void needsNoMark(String encoding) {
    TextFile file = TextFile.decode("f", TEXT.getBytes(Charset.forName(encoding)));
    assertThat(file.content()).isEqualTo(TEXT);
    assertThat(file.warning().isPresent()).isEqualTo(encoding.startsWith("windows"));
  }

  @Test
  void unifiesLineEnds() {
    assertThat(TextFile.of("f", "a\r\nb\rc\n\032").content()).isEqualTo("a\nb\nc\n");
  }

  @Test
  void saysWhatABinaryFileIs() {
    assertThatThrownBy(() -> TextFile.decode("a.xlsx", new byte[] {'P', 'K', 3, 4}))
        .hasMessageContaining("workbook");
    assertThatThrownBy(() -> TextFile.decode("a.gz", new byte[] {0x1F, (byte) 0x8B}))
        .hasMessageContaining("gzip");
    assertThatThrownBy(() -> TextFile.decode("a", new byte[] {'a', '\n', 'b', 1}))
        .hasMessageStartingWith("a:2: is not a text file");
    assertThatThrownBy(() -> TextFile.decode("a", new byte[] {-1, -2, 'a'}))
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesWhatItCannotRead(@TempDir Path folder) throws IOException {
    Path exact = Files.writeString(folder.resolve("exact"), "x".repeat(1 << 20));
    Path large = Files.writeString(folder.resolve("large"), "x".repeat((1 << 20) + 1));
    assertThat(TextFile.read(exact, 1).content()).hasSize(1 << 20);
    assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageEndingWith("limit of 1 MB");
    assertThatThrownBy(() -> TextFile.read(folder, 1)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("none"), 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("no such file");
  }
}
