package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The decoded content of a file.
 *
 * <p>UTF-8, UTF-16 and UTF-32 are known by a byte-order mark, and the first two without one too.
 * Bytes that are none of these are read as Windows-1252. The code pages agree on digits and
 * punctuation, so that guess can misspell a name but never change a number.
 *
 * @param name how messages call the file
 * @param content without a byte-order mark, and with {@code \n} as its only line end
 * @param guessedEncoding whether it was read as Windows-1252 for want of a better sign
 */
public record TextFile(String name, String content, boolean guessedEncoding) {
  private static final int MEGABYTE = 1 << 20;

  /** Returns text that came from no file. */
  public static TextFile of(String name, String content) {
    return new TextFile(name, Decoding.tidy(content), false);
  }

  /**
   * Reads a file or a pipe.
   *
   * @throws InvalidInputException if it is missing, unreadable, larger than the limit or not text
   */
  public static TextFile read(Path path, int maxMegabytes) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InvalidInputException("", name + ": is a folder, not a file");
    }
    int limit = Math.multiplyExact(maxMegabytes, MEGABYTE);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw new InvalidInputException(
            "", name + ": is larger than the limit of " + maxMegabytes + " MB");
      }
      return decode(name, bytes);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("", name + ": no such file");
    } catch (IOException e) {
      throw new InvalidInputException("", name + ": cannot be read (" + Failures.reason(e) + ")");
    }
  }

  /**
   * Decodes the bytes of a file.
   *
   * @throws InvalidInputException if they are not text
   */
  public static TextFile decode(String name, byte[] bytes) {
    return Decoding.decode(name, bytes);
  }

  /** Returns a sentence for the user if the encoding was guessed. */
  public Optional<String> warning() {
    return guessedEncoding
        ? Optional.of(
            name
                + " is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8.")
        : Optional.empty();
  }
}
