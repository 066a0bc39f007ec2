package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chains, histories and books in {@code .xlsx} workbooks. */
final class WorkbookTest {
  /** 15 January 2024, counted from 1900 and from 1904. */
  private static final int SERIAL = 45_306;

  private static final int SERIAL_1904 = 43_844;
  private static final String SMALL =
      "Date,Close\n"
          + Xlsx.styled(1, SERIAL)
          + ",1.5\n"
          + Xlsx.styled(3, SERIAL + 1.5)
          + ","
          + Xlsx.styled(2, 0.25);

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("w.xlsx");
  }

  private Table read(byte[] bytes) throws IOException {
    return Table.read(Files.write(file(), bytes), Conventions.DETECT, List.of("date", "close"));
  }

  private static byte[] smallWith(String part, String xml) throws IOException {
    Map<String, String> parts = new Xlsx().sheet("Data", SMALL).parts();
    parts.put(part, xml);
    return Xlsx.zip(parts);
  }

  @Test
  void cellsReadAsAUserSeesThem() throws IOException {
    String cells =
        String.join(
            ",",
            Xlsx.styled(1, SERIAL),
            Xlsx.styled(3, SERIAL + ".395833333336"),
            Xlsx.styled(2, "4.1000000000000002E-2"),
            Xlsx.styled(4, 30),
            "<c><f>A1*2</f><v>1.7040672E+12</v></c>",
            "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
            "",
            "<c t='b'><v>1</v></c>",
            "<c t='inlineStr'><is><r><t>a_x000A_\"b\"</t></r><r><t>;&amp;</t></r><rPh><t>c</t></rPh></is></c>",
            "1.234");
    Table table =
        read(Xlsx.zip(new Xlsx().sheet("Data", "A title\n\nDate,Close\n" + cells).parts()));
    Row row = table.rows().get(0);
    assertThat(row.cells())
        .startsWith(
            "2024-01-15",
            "2024-01-15 09:30:00",
            "4.1%",
            "30",
            "1704067200000",
            "#DIV/0!",
            "",
            "TRUE",
            "a \"b\";&");
    assertThat(table.column("10").number(row)).hasValue(1.234);
    assertThat(table.place(row)).endsWith("w.xlsx[Data]:4: ");
  }

  private static String history(IntFunction<String> date) {
    return IntStream.range(0, 20)
        .mapToObj(i -> date.apply(i) + "," + (100.125 + i * 7 % 5))
        .collect(Collectors.joining("\n", "Date,Close\n", "\n"));
  }

  @Test
  void aHistoryFitsAsItsTextDoesInEitherSystemOfDates() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("h.csv"),
            history(i -> LocalDate.of(2024, 1, 15).plusDays(i).toString()));
    Cli expected = Cli.run("fit", text, "--model", "black-scholes");
    assertThat(expected.out()).contains("2024-01-15", "sigma");
    new Xlsx()
        .sheet("Notes", "Words alone")
        .sheet("Data", history(i -> Xlsx.styled(1, SERIAL + i)))
        .write(file());
    assertThat(Cli.run("fit", file(), "--model", "black-scholes")).isEqualTo(expected);
    new Xlsx()
        .from1904()
        .sheet("Other", SMALL)
        .sheet("Data", history(i -> Xlsx.styled(1, SERIAL_1904 + i)))
        .write(file());
    assertThat(Cli.run("fit", file(), "--model", "black-scholes", "--sheet", "data"))
        .isEqualTo(expected);
    assertThat(Cli.run("fit", file(), "--model", "black-scholes", "--sheet", 2))
        .isEqualTo(expected);
    assertThat(Cli.run("fit", file(), "--model", "black-scholes").err())
        .contains("\"Other\", \"Data\"; name one with --sheet");
    assertThat(Cli.run("fit", file(), "--model", "black-scholes", "--sheet", "x").err())
        .contains("has no sheet \"x\"; its sheets are");
    assertThat(Cli.run("fit", text, "--model", "black-scholes", "--sheet", "x").err())
        .contains("not a workbook");
  }

  @Test
  void aChainOfVolatilitiesInPercentCells() throws IOException {
    String chain =
        IntStream.range(0, 9)
            .mapToObj(
                i ->
                    Xlsx.styled(1, SERIAL + 180)
                        + ","
                        + (90 + 2.5 * i)
                        + ",call,"
                        + Xlsx.styled(2, 0.25))
            .collect(Collectors.joining("\n", "expiry,strike,type,implied volatility\n", "\n"));
    new Xlsx().sheet("Other", SMALL).sheet("Quotes", chain).write(file());
    Cli run =
        Cli.run(
            "calibrate",
            file(),
            "--sheet",
            "Quotes",
            "--model",
            "black-scholes",
            "--date",
            "2024-01-15",
            "--spot",
            100,
            "--rate",
            0,
            "--dividend",
            0,
            "--format",
            "json");
    assertThat(run.json().at("/model/sigma").asDouble())
        .as(run.err())
        .isCloseTo(0.25, within(1e-6));
  }

  @Test
  void aBookNamesItsSheetAndWarnsOnce() throws IOException {
    String call = "european,call,100," + Xlsx.styled(1, SERIAL + 365) + ",Bank\n";
    new Xlsx()
        .sheet("Other", SMALL)
        .sheet(
            "Trades",
            "type,option,strike,maturity,Counterparty\n" + call + call + call.replace("100", "-1"))
        .write(file());
    String text =
        """
        model: {type: black-scholes, sigma: 0.2}
        market: {spot: 100, rate: 0.05, valuationDate: 2024-01-15}
        contracts: w.xlsx
        """;
    Path open = Files.writeString(folder.resolve("open.yaml"), text);
    Path named = Files.writeString(folder.resolve("named.yaml"), text + "sheet: Trades");
    assertThat(Cli.run("price", open).err()).contains("name one with the job's key sheet");
    for (Cli run :
        List.of(
            Cli.run("price", named, "--format", "json"),
            Cli.run("price", open, "--sheet", "Trades", "--format", "json"))) {
      // Black and Scholes's formula.
      assertThat(run.json().at("/1/price").asDouble()).isCloseTo(10.4505836, within(1e-7));
      assertThat(run.err()).containsOnlyOnce("Counterparty").contains("w.xlsx[Trades]:4: strike");
    }
  }

  @Test
  void otherFilesGetTheirRealReason() {
    byte[] old = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
    assertThatThrownBy(() -> read(old)).hasMessageContaining("old .xls workbook");
    assertThatThrownBy(() -> read(Xlsx.zip(Map.of("prices.csv", "1"))))
        .hasMessageContaining("is an archive, but no .xlsx");
    assertThatThrownBy(
            () -> read(Xlsx.zip(new Xlsx().sheet("Data", "Close\n<c><f>1+1</f><v/></c>").parts())))
        .hasMessageContaining("[Data]:2: a formula has no saved value");
  }

  @Test
  void whatUnzipsPastTheLimitIsRefusedWhateverItsHeaderSays() throws IOException {
    byte[] bytes = smallWith(Xlsx.STRINGS, " ".repeat((Table.MAX_MEGABYTES << 20) + 1));
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("unzips to more than the limit");
    // The directory's last entry is that of the strings, and has their size at its byte 24.
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 100);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("unzips to more than the limit");
  }

  @Test
  void whatWouldSwellInMemoryIsRefused() {
    Map<String, String> many =
        IntStream.range(0, 10_001).boxed().collect(Collectors.toMap(i -> "part" + i, i -> ""));
    assertThatThrownBy(() -> read(Xlsx.zip(many))).hasMessageContaining("limit of 10000 parts");
    Map<String, String> reasons =
        Map.of(
            "<!DOCTYPE w [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><w>&b;</w>",
            "entities",
            "<w>".repeat(200) + "</w>".repeat(200),
            "damaged",
            "<w><!--" + "x".repeat(3 << 20) + "--></w>",
            "damaged",
            IntStream.range(0, 6000)
                .mapToObj(i -> "<a" + i + "/>")
                .collect(Collectors.joining("", "<w>", "</w>")),
            "damaged",
            "<w><row r='1000001'><c><v>1</v></c></row></w>",
            "beyond the limit",
            "<w>" + "<row><c r='XFD'><v>1</v></c></row>".repeat(400) + "</w>",
            "beyond the limit");
    reasons.forEach(
        (xml, reason) ->
            assertThatThrownBy(() -> read(smallWith(Xlsx.FIRST_SHEET, xml)))
                .hasMessageContaining(reason));
    Map<String, String> repeated =
        new Xlsx().sheet("Data", "<c t='s'><v>0</v></c>\n".repeat(2100)).parts();
    repeated.put(Xlsx.STRINGS, "<sst><si><t>" + "x".repeat(32_000) + "</t></si></sst>");
    assertThatThrownBy(() -> read(Xlsx.zip(repeated)))
        .hasMessageContaining("text of the cells is larger than the limit");
  }

  @Test
  void damageGivesATableOrARefusal() throws IOException {
    List<String> pieces =
        List.of(
            "",
            "<",
            "'",
            "-1",
            "0",
            "99999999999",
            "1e999",
            "NaN",
            "&a;",
            "&#0;",
            "<c>",
            "<row>",
            "ZZZZ",
            "_x0000_",
            "../",
            "%",
            "<!DOCTYPE a [\1");
    SplittableRandom random = new SplittableRandom(5);
    int read = 0;
    int runs = 600;
    for (int run = 0; run < runs; run++) {
      Map<String, String> parts = new Xlsx().sheet("Data", SMALL).sheet("Notes", "Words").parts();
      String part =
          run % 2 == 0
              ? Xlsx.FIRST_SHEET
              : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      String xml = Objects.requireNonNull(parts.get(part));
      List<MatchResult> words = Pattern.compile("[\\w.]+").matcher(xml).results().toList();
      MatchResult word = words.get(random.nextInt(words.size()));
      if (run % 3 != 0) {
        parts.put(
            part,
            xml.substring(0, word.start())
                + pieces.get(random.nextInt(pieces.size()))
                + xml.substring(word.end()));
      }
      byte[] bytes = Xlsx.zip(parts);
      if (run % 3 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        Table table = read(bytes);
        if (run % 3 == 0) {
          assertThat(table.rows().get(1).cells()).containsExactly("2024-01-16 12:00:00", "25%");
        }
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).startsWith(file().toString()).doesNotContain("\n");
      }
    }
    assertThat(read).isBetween(runs / 20, runs - runs / 20);
  }
}
