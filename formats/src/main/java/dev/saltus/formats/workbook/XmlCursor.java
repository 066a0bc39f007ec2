package dev.saltus.formats.workbook;

import dev.saltus.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of one XML part. It expands no entity, and bounds all that the parser keeps:
 * the open elements, the distinct names, and the size of one tag or text.
 */
final class XmlCursor {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NAMES = 5_000;

  /** Well above the 32,767 characters that a cell can hold. */
  private static final int MAX_TOKEN = 1 << 20;

  /** How a workbook spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final Rationed bytes;
  private final XMLStreamReader reader;
  private final Set<String> names = new HashSet<>();
  private int depth;

  /** Seems to end once one token has taken more than its ration. */
  private static final class Rationed extends ByteArrayInputStream {
    Rationed(byte[] bytes, int start) {
      super(bytes, start, MAX_TOKEN);
    }

    void renew() {
      count = Math.min(buf.length, pos + MAX_TOKEN);
    }
  }

  XmlCursor(String file, byte[] part) {
    this.file = file;
    int first = part.length < 3 ? 0 : part[0] & 0xFF;
    this.bytes = new Rationed(part, first == 0xEF ? 3 : 0);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      // Given bytes, the parser would print its complaints about them on standard error.
      this.reader =
          factory.createXMLStreamReader(
              new InputStreamReader(
                  bytes, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    } catch (XMLStreamException e) {
      throw damaged();
    }
  }

  /** Returns the number of open elements, the current one included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the open one at a depth; 0 stands for the whole part. */
  boolean next(int within) {
    while (depth >= within) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  boolean is(String element) {
    return reader.getLocalName().equals(element);
  }

  /** Returns an attribute of the current element, in any namespace, or an empty string. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  /** Returns the text in the current element, and moves to its end. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        append(text, reader.getText());
      }
    }
    return text.toString();
  }

  /** Returns the runs of the current string joined, without their phonetic guides. */
  String richText() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; next(own); ) {
      if (is("t")) {
        append(text, text());
      } else if (is("rPh")) {
        text();
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Returns a count or a position that the part gives. */
  int whole(String digits) {
    try {
      int value = Integer.parseInt(digits.strip());
      if (value < 0) {
        throw damaged();
      }
      return value;
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private void append(StringBuilder text, String more) {
    if (text.append(more).length() > MAX_TOKEN) {
      throw new InvalidInputException("", file + ": has a text that is longer than a cell can be");
    }
  }

  private int advance() {
    bytes.renew();
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the wording for some faults in a document type.
      throw damaged();
    }
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> enter();
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(reader.getPITarget());
      case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
          throw new InvalidInputException(
              "", file + ": declares an XML document type or entities, which no workbook does");
      default -> {}
    }
    return event;
  }

  private void enter() {
    if (++depth > MAX_DEPTH) {
      throw damaged();
    }
    count(reader.getPrefix(), reader.getLocalName());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      count(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
    }
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      count(reader.getNamespacePrefix(i), String.valueOf(reader.getNamespaceURI(i)));
    }
  }

  private void count(@Nullable String prefix, String name) {
    count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
  }

  private void count(String name) {
    if (names.add(name) && names.size() > MAX_NAMES) {
      throw damaged();
    }
  }

  InvalidInputException damaged() {
    return new InvalidInputException("", file + ": is a workbook whose XML is damaged");
  }
}
