package dev.saltus.formats.document;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML 1.2, and so JSON. Anchors, aliases and the merge key {@code <<} work. Tags are
 * refused, so no document can name a class.
 */
public final class Documents {
  /** The size of the largest file. */
  public static final int MAX_MEGABYTES = 16;

  /** The parser copies its window for each refill, so a small one is quadratic in a long value. */
  private static final int MAX_WINDOW = 1 << 20;

  /** Quoted text within one line, or else, as group 1, a space that YAML does not know as one. */
  private static final Pattern QUOTED_OR_ODD_SPACE =
      Pattern.compile(
          "(?<![^\\s\\p{Zs}\\[{,:])(?:\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+)*+\"|(?:'[^'\\n]*+')++)"
              + "|([\\p{Zs}&&[^ ]])");

  private Documents() {}

  /**
   * Returns the documents of a file, empty ones left out.
   *
   * @throws InvalidInputException if it cannot be read, breaks the syntax or passes a limit
   */
  public static List<Node> read(Path file) {
    TextFile text = TextFile.read(file, MAX_MEGABYTES);
    return parse(text.content(), text.name());
  }

  /**
   * Returns the documents of a text, which messages call {@code source}.
   *
   * @throws InvalidInputException if it breaks the syntax or passes a limit
   */
  public static List<Node> parse(String text, String source) {
    return parse(TextFile.of(source, text).content(), line -> new Place(source, line));
  }

  /**
   * Returns the one value that a flag or a table's cell spells. Only brackets, braces and quotes
   * have a meaning there; any other text is a scalar as it stands.
   */
  public static Node value(String text, Place place) {
    String value = text.strip();
    if (value.isEmpty() || "[{\"'".indexOf(value.charAt(0)) < 0) {
      return new Node.Scalar(value, false, place);
    }
    List<Node> documents = parse(value, line -> place);
    if (documents.size() != 1) {
      throw place.error("", "expected one value, got " + Excerpts.quoted(value));
    }
    return documents.get(0);
  }

  private static List<Node> parse(String text, IntFunction<Place> places) {
    if (text.length() > MAX_MEGABYTES << 20) {
      throw places.apply(0).error("", "is larger than the limit of " + MAX_MEGABYTES + " MB");
    }
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(text.length() + 2, MAX_WINDOW))
            .build();
    String spaced = withPlainSpaces(untabbed(text));
    try {
      return new TreeBuilder(new Parse(settings).parseString(spaced).iterator(), places)
          .documents();
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e, places);
    } catch (ReaderException e) {
      int offset = Math.max(0, text.indexOf(e.getCodePoint()));
      int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
      String character = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
      throw places.apply(line).error("", "the character " + character + " is not allowed");
    } catch (YamlEngineException | NumberFormatException e) {
      throw places.apply(0).error("", "syntax error: " + oneLine(e.getMessage()));
    }
  }

  /** JSON may be indented with tabs, and has none inside its strings; YAML may not. */
  private static String untabbed(String text) {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[") ? text.replace('\t', ' ') : text;
  }

  /** Text pasted from a page or a mail has no-break spaces, which YAML would take for letters. */
  private static String withPlainSpaces(String text) {
    if (text.chars().noneMatch(c -> c != ' ' && Character.isSpaceChar(c))) {
      return text;
    }
    return QUOTED_OR_ODD_SPACE
        .matcher(text)
        .replaceAll(found -> found.group(1) == null ? "$0" : " ");
  }

  private static InvalidInputException syntaxError(
      MarkedYamlEngineException error, IntFunction<Place> places) {
    int line = line(error.getProblemMark().or(error::getContextMark));
    int opened = line(error.getContextMark());
    String problem = oneLine(error.getProblem());
    if (problem.contains("(TAB)")) {
      problem = "YAML is indented with spaces, and this line has a tab";
    } else if (opened != 0 && opened != line && error.getContext() != null) {
      problem += " (" + oneLine(error.getContext()) + " that starts on line " + opened + ")";
    }
    return places.apply(line).error("", "syntax error: " + problem);
  }

  static int line(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }

  private static String oneLine(@Nullable String message) {
    String line = String.valueOf(message).replaceAll("\\p{Cc}+", " ").strip();
    return line.length() > 200 ? line.substring(0, 200) + "..." : line;
  }
}
