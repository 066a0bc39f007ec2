package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the encoding of a file's bytes. */
final class Decoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final int SNIFFED_BYTES = 4096;

  private Decoding() {}

  static TextFile decode(String name, byte[] bytes) {
    refuseKnownBinaries(name, bytes);
    Optional<Charset> marked = marked(bytes).or(() -> unmarkedUtf16(bytes));
    Optional<String> exact = strictly(marked.orElse(StandardCharsets.UTF_8), bytes);
    if (exact.isEmpty() && marked.isPresent()) {
      throw new InvalidInputException(
          "", name + ": starts as " + marked.get() + " text, but is damaged or cut short");
    }
    String content = tidy(exact.orElseGet(() -> new String(bytes, WINDOWS)));
    refuseControlCharacters(name, content);
    return new TextFile(name, content, exact.isEmpty());
  }

  /** Drops byte-order marks at the start and DOS's mark at the end, and unifies line ends. */
  static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Text that is mostly ASCII has, in UTF-16, a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (2 * Math.abs(zeros[1] - zeros[0]) <= pairs) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static Optional<String> strictly(Charset charset, byte[] bytes) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static void refuseKnownBinaries(String name, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new InvalidInputException(
          "",
          name
              + ": is a workbook or an archive, not text; a workbook serves only as a chain, a history or a job's contracts, and not through a pipe");
    }
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          "",
          name
              + ": is an old .xls workbook, or one with a password; save it as .xlsx without a password, or as CSV");
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new InvalidInputException("", name + ": is compressed with gzip; unpack it first");
    }
  }

  private static void refuseControlCharacters(String name, String content) {
    int line = 1;
    for (int i = 0; i < content.length(); i++) {
      char c = content.charAt(i);
      if (c == '\n') {
        line++;
      } else if (c < ' ' && c != '\t' && c != '\f') {
        throw new InvalidInputException(
            "",
            String.format(
                Locale.ROOT,
                "%s:%d: is not a text file: it holds the control character U+%04X",
                name,
                line,
                (int) c));
      }
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
