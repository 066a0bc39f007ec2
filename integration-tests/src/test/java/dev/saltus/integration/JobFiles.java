package dev.saltus.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small job files for tests of the command line, with their values in closed form. */
final class JobFiles {
  /** Black and Scholes's value of {@link #CALL}. */
  static final double CALL_PRICE = 10.450583572185565;

  /** The value of the put with the same terms, by parity. */
  static final double PUT_PRICE = CALL_PRICE - 100 + 100 * Math.exp(-0.05);

  static final double CALL_DELTA = 0.6368306511756191;

  static final String MODEL_AND_MARKET =
      """
      model: {type: black-scholes, sigma: 0.2}
      market: {spot: 100, rate: 0.05}
      """;

  static final String CALL =
      MODEL_AND_MARKET + "contract: {type: european, option: call, strike: 100, maturity: 1}\n";

  /** Two calls, a bad row and three sold puts, under names that are not to be trusted. */
  static final String BOOK =
      MODEL_AND_MARKET
          + """
          greeks: [delta]
          contracts:
            - {id: "=1+1", type: european, option: call, strike: 100, maturity: 1, quantity: 2}
            - {id: bad, type: european, option: call, strik: 100, maturity: 1}
            - {id: "<script>\\e", type: european, option: put, strike: 100, maturity: 1, quantity: -3}
          """;

  private JobFiles() {}

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
