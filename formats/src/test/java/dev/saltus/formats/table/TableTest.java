package dev.saltus.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions.DateOrder;
import dev.saltus.formats.table.Conventions.DecimalMark;
import dev.saltus.formats.text.TextFile;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TableTest {
  private static Table table(String text, Conventions conventions) {
    return Table.of(TextFile.of("t.csv", text), conventions, List.of("date", "close"));
  }

  private static Table table(String text) {
    return table(text, Conventions.DETECT);
  }

  private static List<Double> closes(Table table) {
    return table.rows().stream()
        .map(row -> table.column("close").number(row).orElse(Double.NaN))
        .toList();
  }

  private static List<String> dates(Table table) {
    return table.rows().stream()
        .map(row -> table.column("date").date(row).map(LocalDate::toString).orElse("none"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,Close\n2024-01-30,1234.5\n2024-01-31,987.25",
        "DATE ; CLOSE\n30.01.2024 ; 1.234,5\n31.01.2024 ; 987,25\n;;\n",
        "date\tclose\n1/30/24\t$1,234.50\n\n1/31/24\t$987.25\n",
        "sep=;\nDate;Close\n30/01/2024;1 234,5\n31/01/2024;987,25 €\n",
        "Prices, daily\nExported,2024-02-01\n\n\"Close*\",\"Date\",\n\"1,234.5\",\"Jan 30, 2024\",\n9.8725E2,\"Jan 31, 2024\",\nSource: a vendor",
        "Date|Close\n20240130|1'234.5\nDate|Close\n20240131|987.25\nTotal|2221.75\n",
        "```csv\nDate,Close\n45321,1234.5\n45322,９８７.２５\n```\n",
        "Date,Close\n2024-01-30 16:00:00-05:00,1234.5\nWed 31-Jan-2024,987.25\n"
      })
  void readsTheSameTableHoweverItWasSaved(String text) {
    assertThat(closes(table(text))).containsExactly(1234.5, 987.25);
    assertThat(dates(table(text))).containsExactly("2024-01-30", "2024-01-31");
  }

  @Test
  void readsSignsPercentagesAndGaps() {
    Table table = table("n,close\n1,(1.5)\n2,1.5-\n3,−1.5\n4,-$1.5\n5,+4.1%\n6,N/A\n7,null\n8,\n");
    assertThat(closes(table))
        .containsExactly(-1.5, -1.5, -1.5, -1.5, 0.041, Double.NaN, Double.NaN, Double.NaN);
  }

  @Test
  void keepsASingleColumnOfDecimalCommasWhole() {
    assertThat(closes(table("Close\n1,5\n2,25\n"))).containsExactly(1.5, 2.25);
    Table bare = table("1,5\n2,25\n");
    assertThat(bare.columns()).hasSize(1);
    assertThat(bare.column("1").number(bare.rows().get(1))).hasValue(2.25);
  }

  @Test
  void takesTheDecimalMarkFromOtherColumnsOrAsksForIt() {
    assertThat(closes(table("open;close\n1,5;1.234\n"))).containsExactly(1234.0);
    assertThat(closes(table("open;close\n1.5;1.234\n"))).containsExactly(1.234);
    String doubtful = "open;close\n1;1.234\n";
    assertThatThrownBy(() -> closes(table(doubtful)))
        .hasMessageStartingWith("t.csv:2: close \"1.234\"")
        .hasMessageContaining("Conventions.decimalMark");
    assertThat(closes(table(doubtful, new Conventions(DecimalMark.COMMA, null))))
        .containsExactly(1234.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"about 3", "1.2.3", "\"1,23\"", "Infinity", "1e999", "0x1F", "-(1)", "1 5"})
  void refusesACellThatIsNoNumberWithItsLine(String cell) {
    Table table = table("note,close\n\"two\nlines\",1.5\n\nb,2.5\nc," + cell + "\nd,3.5\n");
    assertThatThrownBy(() -> closes(table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("t.csv:6: close");
  }

  @Test
  void asksForTheOrderOfDayAndMonthOnlyIfNoDateShowsIt() {
    String doubtful = "date,close\n03/04/2020,1\n03/05/2020,2\n";
    assertThatThrownBy(() -> dates(table(doubtful)))
        .hasMessageContaining(
            "Conventions.dateOrder dmy for 2020-04-03 or Conventions.dateOrder mdy for 2020-03-04");
    assertThat(dates(table(doubtful, new Conventions(null, DateOrder.DMY))))
        .containsExactly("2020-04-03", "2020-05-03");
    assertThat(dates(table(doubtful + "03/13/2020,3\n"))).startsWith("2020-03-04");
    assertThat(dates(table("date,settled\n03/04/2020,14/04/2020\n"))).containsExactly("2020-04-03");
  }

  @Test
  void neverReadsOneColumnInTwoOrders() {
    assertThat(dates(table("date,close\n13/01/2020,1\n14/01/2020,1\n01/15/2020,1\n")))
        .containsExactly("2020-01-13", "2020-01-14", "none");
    assertThatThrownBy(() -> dates(table("date,close\n20/01/14,1\n20/01/15,1\n")))
        .hasMessageContaining("Conventions.dateOrder ymd");
  }

  @Test
  void carriesTwoDigitYearsAcrossCenturies() {
    assertThat(dates(table("date,close\n12/30/27,1\n12/30/68,1\n12/30/99,1\n12/30/03,1\n")))
        .containsExactly("1927-12-30", "1968-12-30", "1999-12-30", "2003-12-30");
  }

  @Test
  void trustsNoCellOfARowThatIsTooWide() {
    Table table = table("date,close\n2024-01-30,999.5\n2024-01-31,1,234.5\n");
    assertThat(table.column("close").number(table.rows().get(0))).hasValue(999.5);
    assertThatThrownBy(() -> closes(table)).hasMessageStartingWith("t.csv:3: this row has 3 cells");
  }

  @Test
  void saysWhatItLeftOut() {
    Table table = table("date,open,close\n2024-01-30,1,2\n2024-01-31,1\nDownloaded today\n");
    assertThat(table.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.startsWith("t.csv:3: "))
        .anyMatch(warning -> warning.contains("Downloaded today"));
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> table(" \n,,\n")).hasMessage("t.csv: is empty");
    assertThatThrownBy(() -> table("date,close\n")).hasMessageContaining("no rows");
    assertThatThrownBy(() -> table("date,close\n1,2\n\"3,4\n5,6\n"))
        .hasMessageStartingWith("t.csv:3: a quotation mark");
    assertThatThrownBy(() -> table("a,".repeat(6000) + "\n1")).hasMessageContaining("5000 columns");
    assertThatThrownBy(() -> table("\n".repeat(1_000_001))).hasMessageContaining("1,000,000 rows");
    assertThatThrownBy(() -> table("a,a\n1,2").column("A")).hasMessageContaining("1 or 2");
  }
}
