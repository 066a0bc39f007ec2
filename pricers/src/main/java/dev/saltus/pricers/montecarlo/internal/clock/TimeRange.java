package dev.saltus.pricers.montecarlo.internal.clock;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.Clock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The times that a clock shows over the steps of a job, from Chernoff's bounds on its transform.
 *
 * @param shortest below it a process may be drawn at this time or not at all, by lot
 * @param typical the mean over all steps
 * @param longest a time that next to no step exceeds
 * @param total the mean of the sum over all steps
 * @param lotError the bias of that lot, as a share of a contract's scale
 */
public record TimeRange(
    double shortest, double typical, double longest, double total, double lotError) {
  /** Minus the log of the chance that a step exceeds the longest time. */
  private static final double LOG_ODDS = 25;

  /**
   * The shortest time lies at most so many octaves below a step's mean, where the lot errs by
   * 1e-10.
   */
  private static final int MOST_OCTAVES = 15;

  /** The bounds try rates in these octaves about one over the time. */
  private static final int RATE_OCTAVES = 12;

  /**
   * Returns the range for steps of these lengths, one at least above 0.
   *
   * @param goal the bias that the lot may add
   */
  public static TimeRange of(Clock clock, double[] lengths, double goal) {
    double[] starts = new double[lengths.length + 1];
    Arrays.setAll(starts, step -> step == 0 ? 0 : starts[step - 1] + lengths[step - 1]);
    int[] moving = IntStream.range(0, lengths.length).filter(step -> lengths[step] > 0).toArray();
    int[] byLength =
        Arrays.stream(moving)
            .boxed()
            .sorted(Comparator.comparingDouble(step -> lengths[step]))
            .mapToInt(step -> step)
            .toArray();
    double total = new ClockPeriod(clock, 0, starts[lengths.length]).mean();
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    double error = 0;
    // Laws change steadily with the start and the length, so the extremes are among these steps.
    for (int step :
        IntStream.of(moving[0], moving[moving.length - 1], byLength[0], byLength[moving.length - 1])
            .distinct()
            .toArray()) {
      ClockPeriod period = new ClockPeriod(clock, starts[step], lengths[step]);
      double mean = Math.max(period.mean(), Math.scalb(total / moving.length, -MOST_OCTAVES));
      double low = mean;
      double lot = Double.POSITIVE_INFINITY;
      for (int octave = 0; octave < MOST_OCTAVES && lot > goal; octave++) {
        low /= 2;
        // The lot adds a variance of up to low²/4 to the time, where the exponent is 1/mean.
        lot = moving.length * period.chanceBelow(low) * Math.pow(low / mean, 2) / 8;
      }
      shortest = Math.min(shortest, low);
      longest = Math.max(longest, Math.max(period.ceiling(mean), mean));
      error = Math.max(error, lot);
    }
    return new TimeRange(shortest, total / moving.length, longest, total, error);
  }

  /** Returns the mean of the time that a clock shows from today until some years on. */
  public static double meanTime(Clock clock, double years) {
    return new ClockPeriod(clock, 0, years).mean();
  }

  private record ClockPeriod(Clock clock, double start, double length) {
    /** A frequency so low that the phase of the transform is that times the mean. */
    private static final double LOW_FREQUENCY = 1e-5;

    double mean() {
      Complex a = Complex.ofCartesian(0, LOW_FREQUENCY);
      return SubstepBias.logMean(clock, start, length, a, Complex.ZERO).getImaginary()
          / LOW_FREQUENCY;
    }

    double logMgf(double rate) {
      Complex a = Complex.ofCartesian(rate, 0);
      boolean finite =
          clock.hasMoment(length, rate, 0, 0)
              && clock.hasMoment(
                  start,
                  0,
                  0,
                  clock.transform(length, a, Complex.ZERO, Complex.ZERO).slope().getReal());
      return finite
          ? SubstepBias.logMean(clock, start, length, a, Complex.ZERO).getReal()
          : Double.POSITIVE_INFINITY;
    }

    double chanceBelow(double time) {
      double log = 0;
      for (int octave = 0; octave <= RATE_OCTAVES / 2; octave++) {
        double rate = Math.scalb(1 / time, octave);
        log = Math.min(log, logMgf(-rate) + rate * time);
      }
      return Math.exp(log);
    }

    double ceiling(double mean) {
      double least = Double.POSITIVE_INFINITY;
      for (int octave = RATE_OCTAVES;
          octave >= -RATE_OCTAVES || Double.isInfinite(least);
          octave--) {
        double rate = Math.scalb(1 / mean, octave);
        Checks.require(rate > 0, "clock", "none", "show a time with an exponential moment");
        least = Math.min(least, (logMgf(rate) + LOG_ODDS) / rate);
      }
      return least;
    }
  }
}
