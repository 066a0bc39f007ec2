package dev.saltus.api.market;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.Range;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Continuously compounded zero rates by time. Between pillars the forward rate is constant (rate ×
 * time is linear); before the first and after the last pillar the zero rate is.
 */
public final class Curve {
  /** Times this close, relative to their size, are one time that was rounded in two ways. */
  private static final double SAME_TIME = 1e-12;

  /** Forward rates this close differ by rounding alone. */
  private static final double SAME_RATE = 1e-10;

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

  /**
   * Returns the curve through zero rates at increasing times from 0 on. A pillar of today discounts
   * nothing, so its rate counts only if it is the only one.
   */
  public static Curve of(double[] times, double[] rates) {
    Checks.require(
        times.length > 0 && times.length == rates.length,
        "rate",
        rates.length + " rates for " + times.length + " times",
        "have one value for each of at least one time");
    for (int i = 0; i < times.length; i++) {
      (i == 0 ? Range.nonNegative() : Range.above(times[i - 1])).check("time", times[i]);
      Checks.finite("rate", rates[i]);
    }
    if (times[0] > 0) {
      return new Curve(times.clone(), rates.clone());
    }
    return times.length == 1
        ? flat(rates[0])
        : new Curve(
            Arrays.copyOfRange(times, 1, times.length), Arrays.copyOfRange(rates, 1, rates.length));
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

  /** Returns whether a time is that of a pillar at which the forward rate changes. */
  @Experimental
  public boolean bendsAt(double time) {
    int next = pillarFrom(time);
    return next < times.length
        && times[next] <= time * (1 + SAME_TIME)
        && Math.abs(forwardUpTo(next + 1) - forwardUpTo(next)) > SAME_RATE;
  }

  /**
   * Returns the curve on which each of some times, once it is {@code elapsed} years nearer, has
   * moved along the tangent of rate × time just before it. Until a time passes a pillar its rate is
   * that of this curve; unlike that, it stays smooth in {@code elapsed} afterwards.
   */
  @Experimental
  public Curve alongTangents(double[] at, double elapsed) {
    if (isFlat()) {
      return this;
    }
    TreeMap<Double, Double> moved = new TreeMap<>();
    for (double[] knots : List.of(times, at)) {
      for (double time : knots) {
        if (time > 0 && time > elapsed) {
          double accrued = rate(time) * time - elapsed * forwardUpTo(pillarFrom(time));
          moved.put(time - elapsed, accrued / (time - elapsed));
        }
      }
    }
    return moved.isEmpty()
        ? this
        : new Curve(
            moved.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            moved.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Returns the times of the pillars at which the forward rate changes. */
  @Experimental
  public double[] bends() {
    return Arrays.stream(times).filter(this::bendsAt).toArray();
  }

  /**
   * Returns the curve that is this one up to a time above 0, and keeps the forward rate that it has
   * just before that time for as long again.
   */
  @Experimental
  public Curve straightBeyond(double time) {
    if (isFlat()) {
      return this;
    }
    int next = pillarFrom(time);
    double[] keptTimes = Arrays.copyOf(times, next + 1);
    double[] keptRates = Arrays.copyOf(rates, next + 1);
    keptTimes[next] = 2 * time;
    keptRates[next] = (rate(time) + forwardUpTo(next)) / 2;
    return new Curve(keptTimes, keptRates);
  }

  /** Returns the first pillar at or after a time, or their number if there is none. */
  private int pillarFrom(double time) {
    int found = Arrays.binarySearch(times, time * (1 - SAME_TIME));
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the forward rate just before a pillar, or after the last if given their number. */
  private double forwardUpTo(int pillar) {
    if (pillar == 0 || pillar == times.length) {
      return rates[Math.min(pillar, times.length - 1)];
    }
    return (rates[pillar] * times[pillar] - rates[pillar - 1] * times[pillar - 1])
        / (times[pillar] - times[pillar - 1]);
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
