package dev.saltus.integration;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of a small workbook, which a test may then change or damage. */
final class Xlsx {
  static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";
  static final String STRINGS = "xl/sharedStrings.xml";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Style 1 is a date, 2 a percentage, 3 a date and time, and 4 a number with a word after it. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]dd/mm/yy\\ h:mm;@"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days %&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
      """;

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private boolean from1904;

  Xlsx from1904() {
    from1904 = true;
    return this;
  }

  /** Adds a sheet from lines of cells between commas: numbers, words, or a cell's own XML. */
  Xlsx sheet(String name, String lines) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int row = 0;
    for (String line : lines.lines().toList()) {
      row++;
      if (!line.isEmpty()) {
        xml.append("<row r='").append(row).append("'>");
        String[] cells = line.split(",", -1);
        for (int i = 0; i < cells.length; i++) {
          xml.append(cell(cells[i]).replaceFirst("<c", "<c r='" + (char) ('A' + i) + row + "'"));
        }
        xml.append("</row>");
      }
    }
    sheets.put(name, xml + "</sheetData></worksheet>");
    return this;
  }

  static String styled(int style, Object value) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  private String cell(String text) {
    if (text.isEmpty() || text.startsWith("<c")) {
      return text;
    }
    if (text.matches("-?[\\d.]+(E-?\\d+)?")) {
      return styled(0, text);
    }
    strings.add("<si><t>" + text + "</t></si>");
    return "<c t='s'><v>" + (strings.size() - 1) + "</v></c>";
  }

  Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            link("styles", "styles", "styles.xml")
                + link("strings", "sharedStrings", "/" + STRINGS));
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      String id = "sheet" + (parts.size() + 1);
      parts.put("xl/worksheets/" + id + ".xml", sheet.getValue());
      list.append("<sheet name='%s' r:id='%s'/>".formatted(sheet.getKey(), id));
      links.append(link(id, "worksheet", "worksheets/" + id + ".xml"));
    }
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("book", "officeDocument", "xl/workbook.xml") + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
            .formatted(LINKS, from1904, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(STRINGS, "<sst>" + String.join("", strings) + "</sst>");
    return parts;
  }

  private static String link(String id, String kind, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, kind, target);
  }

  Path write(Path file) throws IOException {
    return Files.write(file, zip(parts()));
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
