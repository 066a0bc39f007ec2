package dev.saltus.cli.calibrate;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.Excerpts;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The file that holds an asset's model. */
record MarginFile(String name, Path path) {
  /** Reads NAME=FILE, or FILE alone, whose name without its extension is then the asset's. */
  static MarginFile parse(String text) {
    int equals = text.indexOf('=');
    try {
      Path path = Path.of(text.substring(equals + 1));
      String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
      return new MarginFile(equals > 0 ? text.substring(0, equals).strip() : stem, path);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "margin", "--margin must name a file, got " + Excerpts.quoted(text));
    }
  }
}
