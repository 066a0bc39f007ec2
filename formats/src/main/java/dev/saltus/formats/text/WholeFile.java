package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/**
 * Writes a UTF-8 file whole or not at all. The text goes to a draft in the same folder, which then
 * takes the file's place in one step, so a failure leaves any earlier file as it was.
 */
public final class WholeFile {
  /** Text that is produced as it is written. */
  @FunctionalInterface
  public interface Content {
    /** Writes all the text. */
    void writeTo(Writer out) throws IOException;
  }

  private WholeFile() {}

  /** Writes the text, as {@link #write(Path, Content)} does. */
  public static void write(Path path, String text) {
    write(path, out -> out.write(text));
  }

  /**
   * Writes the content. A link is followed; a device or a pipe is written to directly.
   *
   * @throws InvalidInputException if the file cannot be written; it is a {@link
   *     WriteFailedException} if that shows only in writing
   */
  public static void write(Path path, Content content) {
    checkWritable(path);
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        stream(path, content, StandardOpenOption.WRITE);
      }
    } catch (IOException e) {
      throw new WriteFailedException(cannotWrite(path, Failures.reason(e)));
    } catch (UncheckedIOException e) {
      throw new WriteFailedException(
          cannotWrite(path, Failures.reason(Objects.requireNonNull(e.getCause()))));
    }
  }

  /**
   * Refuses a path that plainly cannot be written, so that a command can say so before its work.
   *
   * @throws InvalidInputException if it is a folder, is read-only or lies in no folder
   */
  public static void checkWritable(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refusal(path, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(path, "its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refusal(path, "permission denied");
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".saltus-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      stream(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void stream(Path path, Content content, StandardOpenOption option)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(path, StandardCharsets.UTF_8, option)) {
      content.writeTo(out);
    }
  }

  private static InvalidInputException refusal(Path path, String reason) {
    return new InvalidInputException("", cannotWrite(path, reason));
  }

  private static String cannotWrite(Path path, String reason) {
    return path + ": cannot be written (" + reason + ")";
  }
}
