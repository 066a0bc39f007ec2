package dev.saltus.formats.workbook;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.TextFile;
import dev.saltus.formats.workbook.WorkbookParts.Link;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An {@code .xlsx} file, whose sheets are read as text. Messages call one {@code file[sheet]}. */
public final class Workbook {
  private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};
  private static final int SHEETS_LISTED = 12;

  private final Path path;
  private final SheetLimits limits;
  private final WorkbookParts parts;
  private final Map<String, Link> links;
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean from1904;

  private record Sheet(String name, String part, boolean visible) {}

  /** What a sheet holds, from least to most like a table. */
  private enum Filling {
    NOTHING,
    WORDS,
    NUMBERS
  }

  /** Returns whether a regular file starts as a workbook does, whatever its name. */
  public static boolean isAt(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
    } catch (IOException unreadable) {
      // Whoever reads it as text says what is wrong with it.
      return false;
    }
  }

  /**
   * Unzips a workbook.
   *
   * @throws InvalidInputException if it is none, is damaged or is beyond the limits
   */
  public Workbook(Path path, SheetLimits limits) {
    this.path = path;
    this.limits = limits;
    this.parts = new WorkbookParts(path, limits);
    String main =
        linked(parts.links(""), "officeDocument")
            .filter(part -> part.endsWith(".xml"))
            .orElseThrow(
                () ->
                    parts.error(
                        "is an archive, but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV"));
    this.links = parts.links(main);
    XmlCursor xml = parts.open(main);
    while (xml.next(0)) {
      if (xml.is("workbookPr")) {
        from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
      } else if (xml.is("sheet")) {
        addSheet(xml);
      }
    }
    if (sheets.isEmpty()) {
      throw parts.error("has no worksheet");
    }
  }

  private void addSheet(XmlCursor xml) {
    Link link = links.get(xml.attribute("id"));
    if (link == null) {
      throw parts.damaged();
    }
    if (link.kind().equals("worksheet")) {
      boolean visible = List.of("", "visible").contains(xml.attribute("state"));
      sheets.add(new Sheet(xml.attribute("name").replaceAll("\\p{Cc}", " "), link.part(), visible));
      parts.checkCount(sheets.size());
    }
  }

  /**
   * Returns a sheet as text.
   *
   * @param sheet its name, or its position from 1; null for the only visible one with numbers
   * @param howToChoose what to tell a user who must name one
   */
  public TextFile text(@Nullable String sheet, Message howToChoose) {
    Sheet chosen = sheet == null ? onlyTable(howToChoose) : named(sheet.strip());
    SharedStrings strings =
        linked(links, "sharedStrings")
            .map(parts::open)
            .map(SharedStrings::read)
            .orElse(SharedStrings.NONE);
    List<CellFormat> styles =
        linked(links, "styles").map(parts::open).map(CellFormat::ofStyles).orElse(List.of());
    return new SheetText(path + "[" + chosen.name() + "]", strings, styles, from1904, limits)
        .read(parts.open(chosen.part()));
  }

  private Sheet named(String name) {
    return sheets.stream()
        .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                name.matches("[1-9]\\d{0,3}")
                    ? sheets.stream().skip(Integer.parseInt(name) - 1).findFirst()
                    : Optional.empty())
        .orElseThrow(
            () ->
                parts.error(
                    "has no sheet " + Excerpts.quoted(name) + "; its sheets are " + list(sheets)));
  }

  private Sheet onlyTable(Message howToChoose) {
    List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
    if (visible.size() == 1) {
      return visible.get(0);
    }
    Map<String, Filling> byPart = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    visible.forEach(sheet -> byPart.computeIfAbsent(sheet.part(), this::filling));
    Filling most = byPart.values().stream().max(Comparator.naturalOrder()).orElse(Filling.NOTHING);
    if (most == Filling.NOTHING) {
      throw parts.error("is empty");
    }
    List<Sheet> tables =
        visible.stream().filter(sheet -> byPart.get(sheet.part()) == most).toList();
    if (tables.size() > 1) {
      throw new HintedException(
          "", path + ": has data on several sheets, " + list(tables) + "; ", howToChoose);
    }
    return tables.get(0);
  }

  private Filling filling(String part) {
    XmlCursor xml = parts.open(part);
    Filling filling = Filling.NOTHING;
    boolean numeric = false;
    while (xml.next(0)) {
      if (xml.is("c")) {
        numeric = List.of("", "n").contains(xml.attribute("t"));
      } else if (xml.is("v") || xml.is("is")) {
        if (numeric) {
          return Filling.NUMBERS;
        }
        filling = Filling.WORDS;
      }
    }
    return filling;
  }

  private static Optional<String> linked(Map<String, Link> links, String kind) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind))
        .map(Link::part)
        .findFirst();
  }

  private static String list(List<Sheet> sheets) {
    return sheets.stream()
            .limit(SHEETS_LISTED)
            .map(sheet -> Excerpts.quoted(sheet.name()))
            .collect(Collectors.joining(", "))
        + (sheets.size() > SHEETS_LISTED ? " and more" : "");
  }
}
