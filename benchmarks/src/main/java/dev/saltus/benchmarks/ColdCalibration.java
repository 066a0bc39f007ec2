package dev.saltus.benchmarks;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.models.affine.Bates;
import dev.saltus.models.affine.Heston;
import dev.saltus.numerics.Smile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Times the whole default calibration against the main command. The chain is as large as the
 * S&amp;P 500's, and its quotes are a Bates model's, rounded to a tick.
 */
final class ColdCalibration {
  private static final Bates MODEL =
      new Bates(new Heston(0.08, 2, 0.07, 1, -0.75), 0.5, -0.15, 0.2);
  private static final LocalDate TODAY = LocalDate.of(2020, 1, 2);
  private static final int EXPIRIES = 35;
  private static final int STRIKES = 270;
  private static final double SPOT = 3400;
  private static final double TICK = 0.05;

  private ColdCalibration() {}

  static RatioTable.Times measure() {
    try {
      Path chain = Files.writeString(Path.of("benchmarks", "target", "chain.csv"), chain());
      return Stopwatch.compare(
          ColdStart.printing("volatility RMSE", "./saltus", "calibrate", chain.toString()),
          ColdStart.command("./saltus", "price", "examples/asian-cgmy.yaml"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String chain() {
    StringBuilder text =
        new StringBuilder("date,spot,expiry,strike,call bid,call ask,put bid,put ask\n");
    double[] strikes = IntStream.range(0, STRIKES).mapToDouble(k -> 2000 + 10 * k).toArray();
    for (int e = 0; e < EXPIRIES; e++) {
      int days = 4 + 2 * e + e * e * e / 50;
      Smile smile = Smile.of(MODEL.logReturn(days / 365.0), SPOT, strikes, 1e-6);
      for (int k = 0; k < STRIKES; k++) {
        text.append(TODAY + "," + SPOT + "," + TODAY.plusDays(days) + "," + strikes[k])
            .append(bidAndAsk(smile.price(OptionType.CALL, k)))
            .append(bidAndAsk(smile.price(OptionType.PUT, k)))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** The spread is 2% of the price, widened to whole ticks. */
  private static String bidAndAsk(double price) {
    return String.format(
        Locale.ROOT,
        ",%.2f,%.2f",
        TICK * Math.floor(0.99 * price / TICK),
        TICK * Math.ceil(1.01 * price / TICK));
  }
}
