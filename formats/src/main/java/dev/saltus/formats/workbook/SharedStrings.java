package dev.saltus.formats.workbook;

import java.util.Optional;
import java.util.stream.IntStream;

/** The texts to which cells refer by number, in one string, so that millions take little room. */
final class SharedStrings {
  static final SharedStrings NONE = new SharedStrings("", new int[] {0});

  private final String joined;
  private final int[] starts;

  private SharedStrings(String joined, int[] starts) {
    this.joined = joined;
    this.starts = starts;
  }

  static SharedStrings read(XmlCursor xml) {
    StringBuilder joined = new StringBuilder();
    IntStream.Builder starts = IntStream.builder().add(0);
    while (xml.next(0)) {
      if (xml.is("si")) {
        starts.add(joined.append(xml.richText()).length());
      }
    }
    return new SharedStrings(joined.toString(), starts.build().toArray());
  }

  Optional<String> get(int index) {
    return index < starts.length - 1
        ? Optional.of(joined.substring(starts[index], starts[index + 1]))
        : Optional.empty();
  }
}
