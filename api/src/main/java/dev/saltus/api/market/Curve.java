package dev.saltus.api.market;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Continuously compounded zero rates by time. Between pillars the forward rate is constant (rate ×
 * time is linear); before the first and after the last pillar the zero rate is.
 */
public final class Curve {
  private final double[] times;
  private final double[] rates;

  private Curve(double[] times, double[] rates) {
    this.times = times;
    this.rates = rates;
  }

  /** Returns the curve with one rate for all times. */
  public static Curve flat(double rate) {
    return new Curve(new double[] {1}, new double[] {Checks.finite("rate", rate)});
  }

  /** Returns the curve through zero rates at positive, increasing times. */
  public static Curve of(double[] times, double[] rates) {
    Checks.require(
        times.length > 0 && times.length == rates.length,
        "rate",
        rates.length + " rates for " + times.length + " times",
        "have one value for each of at least one time");
    for (int i = 0; i < times.length; i++) {
      Range.above(i == 0 ? 0 : times[i - 1]).check("time", times[i]);
      Checks.finite("rate", rates[i]);
    }
    return new Curve(times.clone(), rates.clone());
  }

  /** Returns the zero rate to a time. */
  public double rate(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return rates[Math.min(next, times.length - 1)];
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return ((1 - share) * rates[next - 1] * times[next - 1] + share * rates[next] * times[next])
        / time;
  }

  /** Returns exp(−rate × time). */
  public double discount(double time) {
    return Math.exp(-rate(time) * time);
  }

  /** Returns whether all rates are the same. */
  public boolean isFlat() {
    return Arrays.stream(rates).allMatch(rate -> rate == rates[0]);
  }

  /** Returns the curve with every zero rate raised by {@code amount}. */
  public Curve plus(double amount) {
    return new Curve(times, Arrays.stream(rates).map(rate -> rate + amount).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && Arrays.equals(times, curve.times)
        && Arrays.equals(rates, curve.rates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.hashCode(rates);
  }

  @Override
  public String toString() {
    return Arrays.toString(rates) + " at " + Arrays.toString(times);
  }
}
