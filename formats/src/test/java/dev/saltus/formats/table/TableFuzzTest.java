package dev.saltus.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.TextFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Seeded fuzzing: damage ends in a table or a refusal, and a mere change of habit in the same
 * values.
 */
final class TableFuzzTest {
  private static final List<String> KNOWN = List.of("date", "close");
  private static final String SAMPLE =
      "Prices,3426.96\nDate,Close,Change,Note\n01/30/2024,\"1,234.5\",+1.5%,\"a \"\"b\"\"\"\n01/31/2024,987.25,(2),N/A\n29 Feb 2024,1e3,-.5,x\nTotal,1,2,\n";
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "|",
          "\"",
          "\n",
          "\r",
          ".",
          "/",
          "-",
          "%",
          "e999",
          "sep=;\n",
          "0",
          "99999999999999999999",
          "Feb 30",
          "\0",
          "é",
          "Date",
          "1,".repeat(100),
          "9".repeat(5000));

  @Test
  void damagedBytesGiveATableOrARefusal() {
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    int runs = 2500;
    for (int run = 0; run < runs; run++) {
      try {
        readEveryCell(
            Table.of(TextFile.decode("f.csv", damaged(random)), Conventions.DETECT, KNOWN));
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).startsWith("f.csv:").hasSizeLessThan(400).doesNotContain("\n");
      }
    }
    assertThat(read).isBetween(runs / 20, runs - runs / 20);
  }

  @Test
  void anyHabitOfSavingGivesTheSameValuesOrAsksForAFlag() {
    SplittableRandom random = new SplittableRandom(2);
    int read = 0;
    int runs = 600;
    for (int run = 0; run < runs; run++) {
      LocalDate first = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(14_000));
      List<LocalDate> dates = first.datesUntil(first.plusDays(2 + random.nextInt(20))).toList();
      int decimals = random.nextInt(5);
      List<BigDecimal> values =
          dates.stream()
              .map(date -> BigDecimal.valueOf(random.nextLong(1, 20_000_000), decimals))
              .toList();
      String text = saved(random, dates, values);
      try {
        Table table = Table.of(TextFile.of("f.csv", text), Conventions.DETECT, KNOWN);
        assertThat(
                table.rows().stream().map(row -> table.column("close").number(row).orElseThrow()))
            .as(text)
            .containsExactlyElementsOf(values.stream().map(BigDecimal::doubleValue).toList());
        assertThat(table.rows().stream().map(row -> table.column("date").date(row).orElseThrow()))
            .as(text)
            .containsExactlyElementsOf(dates);
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .as(text)
            .containsAnyOf("Conventions.dateOrder", "Conventions.decimalMark");
      }
    }
    assertThat(read).isGreaterThan(runs * 3 / 4);
  }

  private static String saved(
      SplittableRandom random, List<LocalDate> dates, List<BigDecimal> values) {
    String separator = pick(random, List.of(",", ";", "\t", "|"));
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            pick(
                random,
                List.of(
                    "yyyy-MM-dd",
                    "M/d/yyyy",
                    "dd/MM/yyyy",
                    "dd.MM.yyyy",
                    "MM/dd/yy",
                    "dd/MM/yy",
                    "yy-MM-dd",
                    "yyyyMMdd",
                    "d-MMM-yy",
                    "MMMM d, yyyy",
                    "EEE MMM dd yyyy")),
            Locale.US);
    Locale locale = pick(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
    String grouping = pick(random, List.of("", ","));
    UnaryOperator<String> quoted = cell -> cell.contains(separator) ? '"' + cell + '"' : cell;
    StringJoiner lines = new StringJoiner(pick(random, List.of("\n", "\r\n", "\n\n")));
    lines
        .add(pick(random, List.of("", "Prices, daily; adjusted", "# Exported: 2024-02-01")))
        .add("Date" + separator + "Close");
    for (int i = 0; i < dates.size(); i++) {
      String number =
          String.format(locale, "%" + grouping + "." + values.get(i).scale() + "f", values.get(i));
      lines.add(quoted.apply(format.format(dates.get(i))) + separator + quoted.apply(number));
    }
    return lines.toString();
  }

  private static byte[] damaged(SplittableRandom random) {
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, Math.min(text.length(), at + random.nextInt(6)), pick(random, PIECES));
    }
    byte[] bytes =
        text.toString()
            .getBytes(
                Charset.forName(
                    pick(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"))));
    if (random.nextInt(4) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static void readEveryCell(Table table) {
    for (Row row : table.rows()) {
      for (Column column : table.columns().subList(0, Math.min(8, table.columns().size()))) {
        if (column.isNumber(row)) {
          assertThat(column.number(row).orElseThrow()).isFinite();
        }
        column.date(row).ifPresent(date -> assertThat(date.getYear()).isLessThan(10_000));
      }
    }
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
