package dev.saltus.pricers.montecarlo.internal.clock;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.Moments;
import dev.saltus.numerics.special.ComplexMath;
import dev.saltus.numerics.table.FastNormal;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * Draws a Lévy process after any time τ, from one uniform, continuously in τ. Immutable.
 *
 * <p>Its rows are the job's quantile tables at times on a geometric ladder. At a fixed uniform, (x
 * − mean)/√τ is interpolated in log τ through six rows. Below the shortest time τ₀, a share τ/τ₀ of
 * the uniforms draws at τ₀, and the rest gives 0.
 */
public final class LevyOnClock {
  /** The work of one draw, in table steps. */
  public static final double COST = 12;

  private static final int STENCIL = 6;

  /** The rows of a stencil below the cell that it serves. */
  private static final int BELOW = STENCIL / 2 - 1;

  // Smooth laws need the fewest rows an octave; a quantile with a kink that moves needs more.
  private static final int FEWEST_ROWS = 2;
  private static final int MOST_ROWS = 16;

  // The error is measured between rows, once an octave, this far below and above the typical time.
  private static final double LOWEST_PROBE = 1.0 / 64;
  private static final double HIGHEST_PROBE = 8;

  // Its integral over the uniform runs over so many normal scores, this far out.
  private static final int PROBE_SCORES = 512;
  private static final double PROBE_REACH = 6;

  private final LevyModel process;
  private final TimeRange range;
  private final int perOctave;
  private final int firstRung;
  private final QuantileTable[] tables;
  private final double[] times;
  private final double[] reciprocalRoots;
  private final double yearlyMean;
  private final double width;

  private LevyOnClock(
      LevyModel process,
      TimeRange range,
      int perOctave,
      Function<StepLaw, QuantileTable> tabulation) {
    this.process = process;
    this.range = range;
    this.perOctave = perOctave;
    this.firstRung = (int) Math.floor(rung(range.shortest())) - BELOW;
    this.times = new double[(int) Math.ceil(rung(range.longest())) + BELOW + 1 - firstRung];
    Arrays.setAll(times, row -> Math.pow(2, (double) (firstRung + row) / perOctave));
    this.reciprocalRoots = Arrays.stream(times).map(time -> 1 / Math.sqrt(time)).toArray();
    this.tables =
        Arrays.stream(times)
            .mapToObj(time -> tabulation.apply(new StepLaw(process, time)))
            .toArray(QuantileTable[]::new);
    Moments typical = Moments.of(new StepLaw(process, range.typical()));

    this.yearlyMean = typical.centre() / range.typical();
    this.width = typical.width();
  }

  /**
   * Returns the coarsest ladder whose {@link #interpolationError} meets a goal, or else the finest.
   *
   * @param power the largest multiple of the process that a log-price takes
   * @param jump the contract's largest jump, as a share of its scale
   */
  public static LevyOnClock of(
      LevyModel process,
      TimeRange range,
      Function<StepLaw, QuantileTable> tabulation,
      double power,
      double jump,
      double goal) {
    LevyOnClock ladder = new LevyOnClock(process, range, FEWEST_ROWS, tabulation);
    while (ladder.perOctave < MOST_ROWS && ladder.interpolationError(power, jump) > goal) {
      ladder = new LevyOnClock(process, range, 2 * ladder.perOctave, tabulation);
    }
    return ladder;
  }

  /** Returns the same ladder for a process that a Greek may have moved. */
  public LevyOnClock movedTo(LevyModel moved, Function<StepLaw, QuantileTable> tabulation) {
    return moved.equals(process) ? this : new LevyOnClock(moved, range, perOctave, tabulation);
  }

  private double rung(double time) {
    return Math.log(time) * (perOctave / Math.log(2));
  }

  /** Writes the process after each time, without its drift. */
  public void draw(double[] shown, double[] uniforms, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = quantile(shown[i], uniforms[i]);
    }
  }

  private double quantile(double time, double u) {
    if (time < times[BELOW]) {
      double tail = Math.min(u, 1 - u) * times[BELOW];
      return tail < 0.5 * time
          ? tables[BELOW].quantile(u < 0.5 ? tail / time : 1 - tail / time)
          : 0;
    }
    double place = Math.min(rung(time) - firstRung, times.length - 1 - BELOW);
    int first = Math.max(0, Math.min((int) place - BELOW, times.length - STENCIL));
    double t = place - first;
    double low = t * (t - 1);
    double middle = (t - 2) * (t - 3);
    double high = (t - 4) * (t - 5);
    double sum =
        middle * high * (5 * t * row(first + 1, u) - (t - 1) * row(first, u))
            + 10 * low * high * ((t - 2) * row(first + 3, u) - (t - 3) * row(first + 2, u))
            + low * middle * ((t - 4) * row(first + 5, u) - 5 * (t - 5) * row(first + 4, u));
    return yearlyMean * time + Math.sqrt(time) * sum * (1.0 / 120);
  }

  private double row(int row, double u) {
    return (tables[row].quantile(u) - yearlyMean * times[row]) * reciprocalRoots[row];
  }

  /** Returns a bound on the error of the tables in one draw; six weights add up to below 1.4. */
  public double tableError() {
    return 1.4 * Arrays.stream(tables).mapToDouble(QuantileTable::errorBound).max().orElse(0);
  }

  /**
   * Returns the bias that interpolation gives a price over all steps, as a share of its scale. It
   * is measured between rows, in the mean of the price, and in the transform at the frequency of a
   * typical step, which stands for a kink or a jump in the payoff. The arguments are those of
   * {@link #of}.
   */
  public double interpolationError(double power, double jump) {
    double worst = 0;
    for (int row = BELOW; row + STENCIL - BELOW <= times.length; row++) {
      double time = Math.sqrt(times[row] * times[row + 1]);
      boolean probed = Math.floorMod(firstRung + row, perOctave) == 0 || row == BELOW;
      if (probed
          && time > LOWEST_PROBE * range.typical()
          && time < HIGHEST_PROBE * range.typical()) {
        double inMean = transformError(row, time, Complex.ofCartesian(power, 0));
        double inShape = transformError(row, time, Complex.ofCartesian(0, 1 / width));
        worst =
            Math.max(
                worst,
                (inMean + Math.max(Math.abs(power) * width, jump) * inShape)
                    / (time + range.typical()));
      }
    }
    return 2 * range.total() * worst;
  }

  /**
   * Returns the error in E[exp(zX)] midway above a row, over E[exp(X Re z)]. The same mix of the
   * rows' own values, whose mean is known, takes the error of the quadrature out.
   */
  private double transformError(int row, double time, Complex z) {
    double[] weights = {3, -25, 150, 150, -25, 3};
    double logScale = time * process.logMgf(z.getReal());
    Complex exponent = process.logMgf(z);
    Complex error = exponent.multiply(time).subtract(logScale).exp().negate();
    for (int j = 0; j < STENCIL; j++) {
      weights[j] /= 256;
      error =
          error.add(
              exponent
                  .multiply(times[row - BELOW + j])
                  .subtract(logScale)
                  .exp()
                  .multiply(weights[j]));
    }
    double spacing = 2 * PROBE_REACH / PROBE_SCORES;
    for (double score = spacing / 2 - PROBE_REACH; score < PROBE_REACH; score += spacing) {
      double u = FastNormal.cdf(score);
      double logWeight = Math.log(spacing / Math.sqrt(2 * Math.PI)) - score * score / 2 - logScale;
      for (int j = -1; j < STENCIL; j++) {
        double x = j < 0 ? quantile(time, u) : tables[row - BELOW + j].quantile(u);
        error =
            error.add(
                ComplexMath.exp(logWeight + z.getReal() * x, z.getImaginary() * x)
                    .multiply(j < 0 ? 1 : -weights[j]));
      }
    }
    return error.abs();
  }
}
