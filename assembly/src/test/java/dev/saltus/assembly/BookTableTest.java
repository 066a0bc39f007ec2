package dev.saltus.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Books as spreadsheets save them. The prices are those of Black and Scholes's formula. */
final class BookTableTest {
  @TempDir Path folder;

  private List<Trade> book(String table) throws IOException {
    Files.writeString(folder.resolve("book.csv"), table);
    String job =
        """
        model: {type: black-scholes, sigma: 0.2}
        market: {spot: 100, rate: 0.05, valuationDate: 2029-12-20}
        contracts: book.csv
        """;
    return Texts.SALTUS.reader().read(Files.writeString(folder.resolve("job.yaml"), job));
  }

  private static void assertIsTheCallOfOneYear(Trade trade) {
    assertThat(Texts.SALTUS.price(trade.job()).price()).isCloseTo(10.4505836, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12/20/2030",
        "20/12/30",
        "20.12.2030",
        "20-Dec-30",
        "2030-12-20 00:00:00",
        "20301220",
        "47837"
      })
  void aDateMayHaveAnySpelling(String date) throws IOException {
    assertIsTheCallOfOneYear(book("type,option,strike,maturity\neuropean,call,100," + date).get(0));
  }

  @Test
  void anAmbiguousDateFailsAloneAndSaysWhy() throws IOException {
    List<Trade> trades =
        book(
            "type,option,strike,maturity\neuropean,call,100,03/04/2031\neuropean,call,100,2030-12-20");
    assertThatThrownBy(trades.get(0)::job)
        .hasMessageContainingAll("book.csv:2: maturity", "the day and the month");
    assertIsTheCallOfOneYear(trades.get(1));
  }

  @Test
  void otherColumnsAreLeftOutWithOneWarning() throws IOException {
    Trade trade =
        book(",Date,type,Notes,option,strike,maturity,Trader Name\n0,03/04/2029,european,a: [,call,100,1,#N/A")
            .get(0);
    assertIsTheCallOfOneYear(trade);
    assertThat(trade.job().fileWarnings())
        .singleElement()
        .asString()
        .endsWith("\"column 1\", \"Date\", \"Notes\", \"Trader Name\".");
  }

  @ParameterizedTest
  @CsvSource({
    "stirke, strike",
    "quantty, quantity",
    "Qty, quantity",
    "Amount, quantity",
    "Lower barrier, lower",
    "rebat, rebate"
  })
  void aNearMissIsAnError(String heading, String key) throws IOException {
    Trade trade =
        book("type,option,strike,maturity,dates,upper," + heading + "\nbarrier,call,100,1,4,130,80")
            .get(0);
    assertThatThrownBy(trade::job)
        .hasMessageContainingAll("book.csv:2: ", heading, "did you mean " + key);
  }

  @Test
  void aSaleIsNotPricedAsAPurchase() throws IOException {
    List<Trade> trades =
        book(
            """
        type,option,strike,maturity,quantity,Buy/Sell
        european,call,100,1,5,Sell
        european,call,100,1,-5,Sell
        european,call,100,1,5,Buy
        """);
    assertThatThrownBy(trades.get(0)::job)
        .hasMessageContainingAll("book.csv:2: ", "negative quantity");
    assertIsTheCallOfOneYear(trades.get(1));
    assertIsTheCallOfOneYear(trades.get(2));
  }

  @Test
  void aSpreadsheetsErrorIsNotTheDefault() throws IOException {
    Trade trade = book("type,option,strike,maturity,quantity\neuropean,call,100,1,#REF!").get(0);
    assertThatThrownBy(trade::job).hasMessageContaining("book.csv:2: quantity \"#REF!\"");
  }
}
