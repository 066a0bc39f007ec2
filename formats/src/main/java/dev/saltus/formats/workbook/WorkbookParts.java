package dev.saltus.formats.workbook;

import dev.saltus.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The unzipped files of a workbook. Sizes are counted as bytes arrive, since headers can lie. */
final class WorkbookParts {
  /** A workbook has a few parts for each sheet, chart and picture. */
  private static final int MAX_PARTS = 10_000;

  private final String name;
  private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** A reference from one part to another, whose kind is the last word of its type. */
  record Link(String kind, String part) {}

  WorkbookParts(Path path, SheetLimits limits) {
    this.name = path.toString();
    String limit = "the limit of " + limits.megabytes() + " MB";
    try {
      if (Files.size(path) > limits.bytes()) {
        throw error("is larger than " + limit);
      }
      try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
        if (zip.size() > MAX_PARTS) {
          throw error("is beyond the limit of " + MAX_PARTS + " parts in a workbook");
        }
        int room = limits.bytes();
        for (ZipEntry entry : zip.stream().toList()) {
          try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(room);
            if (in.read() >= 0) {
              throw error("unzips to more than " + limit + "; save the sheet alone, or as CSV");
            }
            room -= bytes.length;
            keep(entry, bytes);
          }
        }
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  private void keep(ZipEntry entry, byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw damaged();
    }
    parts.put(entry.getName().replace('\\', '/'), bytes);
  }

  XmlCursor open(String part) {
    byte[] bytes = parts.get(part);
    if (bytes == null) {
      throw damaged();
    }
    return new XmlCursor(name, bytes);
  }

  /** Returns the links of a part by their ids; those of "" are the whole file's. */
  Map<String, Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (parts.containsKey(list)) {
      XmlCursor xml = open(list);
      while (xml.next(0)) {
        if (xml.is("Relationship")) {
          String type = xml.attribute("Type");
          String target = xml.attribute("Target");
          links.put(
              xml.attribute("Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  target.startsWith("/") ? target.substring(1) : folder + target));
        }
        checkCount(links.size());
      }
    }
    return links;
  }

  /** Refuses a list of links or sheets that is longer than the parts can be many. */
  void checkCount(int count) {
    if (count > MAX_PARTS) {
      throw damaged();
    }
  }

  InvalidInputException error(String problem) {
    return new InvalidInputException("", name + ": " + problem);
  }

  InvalidInputException damaged() {
    return error("starts as a workbook, but is damaged or cut short");
  }
}
