package dev.saltus.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WholeFileTest {
  @TempDir Path folder;

  @Test
  void replacesAFileAndLeavesNothingBeside() throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), "a much longer old text");
    WholeFile.write(file, "Lévy");
    assertThat(Files.readString(file)).isEqualTo("Lévy");
    assertThat(folder.toFile().list()).containsExactly("model.yaml");
  }

  @Test
  void keepsTheOldFileIfWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), "old");
    WholeFile.Content failing =
        out -> {
          out.write("half");
          out.flush();
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing))
        .hasMessageEndingWith("cannot be written (disk full)");
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("model.yaml");
  }

  @Test
  void refusesAFolderAndAPathInNone() {
    assertThatThrownBy(() -> WholeFile.checkWritable(folder))
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> WholeFile.write(folder.resolve("no/file"), ""))
        .hasMessageContaining("its folder does not exist");
  }
}
