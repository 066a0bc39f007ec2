package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.calibration.internal.ModelSmile;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The mid volatilities of one expiry, by rising strike. Nobody changes its arrays. */
public final class MarketSmile {
  private final double time;
  private final double forward;
  private final double[] strikes;
  private final double[] mids;

  /** Takes a volatility for each strike. */
  public MarketSmile(double time, double forward, double[] strikes, double[] mids) {
    this.time = time;
    this.forward = forward;
    this.strikes = strikes;
    this.mids = mids;
  }

  /**
   * Returns at most {@code count} positions in a list, evenly spread from the first to the last.
   */
  static IntStream spread(int size, int count) {
    return size <= count
        ? IntStream.range(0, size)
        : IntStream.range(0, count).map(k -> (int) Math.round(k * (size - 1.0) / (count - 1)));
  }

  int size() {
    return strikes.length;
  }

  /** Returns a copy with at most this many of the quotes. */
  MarketSmile thinned(int count) {
    return new MarketSmile(
        time,
        forward,
        spread(size(), count).mapToDouble(i -> strikes[i]).toArray(),
        spread(size(), count).mapToDouble(i -> mids[i]).toArray());
  }

  ModelSmile under(MarginalModel model) {
    return new ModelSmile(model, time, forward, strikes);
  }

  /** Returns the model's volatilities less the mids. */
  DoubleStream errors(MarginalModel model) {
    return Arrays.stream(MathArrays.ebeSubtract(under(model).volatilities(), mids));
  }
}
