package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.clock.AffineExponent;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.ClockDraws;
import dev.saltus.api.clock.ClockRequest;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.api.clock.PathClock;
import dev.saltus.api.clock.RateGenerator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** What every {@link Clock} must obey, and a {@link PathClock}'s stepper. */
public abstract class ClockContract {
  private static final int PATHS = 1 << 14;
  private static final int TRIALS = 60;
  private static final double[] STEPS = {0, 0.15, 0.35};
  private static final int[] SUBSTEPS = {0, 1, 3};

  /** The bias allowed in a sampled transform, beside what the clock declares. */
  private static final double BIAS = 1e-5;

  /** Creates the tests. */
  protected ClockContract() {}

  /** Returns the clock. */
  protected abstract Clock clock();

  /** The multiples of I, M and v′ in a transform. */
  private record Multiples(Complex a, Complex k, Complex b) {
    AffineExponent over(Clock clock, double step) {
      return clock.transform(step, a, k, b);
    }

    boolean haveMoment(Clock clock, double step) {
      return clock.hasMoment(step, a.getReal(), k.getReal(), b.getReal());
    }
  }

  /** Returns multiples of all sizes that have a moment over a step, with some room to spare. */
  private List<Multiples> multiples(double step) {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<Complex> draw =
        () ->
            Complex.ofCartesian(
                random.nextGaussian() * Math.exp(random.nextDouble(-3, 1)),
                random.nextGaussian() * Math.exp(random.nextDouble(-3, 3)));
    return Stream.generate(() -> new Multiples(draw.get(), draw.get(), draw.get()))
        .limit(TRIALS)
        .filter(each -> each.haveMoment(clock(), 1.1 * step))
        .toList();
  }

  /** A mean of 1 has the exponent 0, and what cannot grow has a mean. */
  @Test
  public final void isALaw() {
    AffineExponent one = clock().transform(1, Complex.ZERO, Complex.ZERO, Complex.ZERO);
    assertThat(one.constant().abs() + one.slope().abs()).as("the exponent at 0").isLessThan(1e-14);
    assertThat(clock().hasMoment(1, -1, 0, -1)).as("whether exp(-I - v) has a mean").isTrue();
    assertThat(clock().v0()).isNotNegative();
  }

  /** Many short steps make one long one, which finds a logarithm on the wrong branch. */
  @Test
  public final void stepsCompose() {
    int parts = 200;
    assertThat(multiples(3)).isNotEmpty();
    for (Multiples each : multiples(3)) {
      Complex constant = Complex.ZERO;
      Complex slope = each.b;
      for (int part = 0; part < parts; part++) {
        AffineExponent own = clock().transform(3.0 / parts, each.a, each.k, slope);
        constant = constant.add(own.constant());
        slope = own.slope();
      }
      AffineExponent whole = each.over(clock(), 3);
      assertThat(whole.constant().subtract(constant).abs() + whole.slope().subtract(slope).abs())
          .as("the gap at %s", each)
          .isLessThan(1e-8 * (1 + constant.abs() + slope.abs()));
    }
  }

  /** The declared multiple of I takes the rate out of the mean of exp(kM). */
  @Test
  public final void noiseExponentCompensates() {
    Complex a = Complex.ofCartesian(-clock().noiseExponent(-0.7), 0);
    assertThat(clock().transform(1, a, Complex.ofCartesian(-0.7, 0), Complex.ZERO).slope().abs())
        .isLessThan(1e-12);
  }

  /** A declared generator gives the slope of the transform at a step of 0. */
  @Test
  public final void generatorIsTheTransformsSlope() {
    RateGenerator g = clock().generator().orElse(null);
    double step = 1e-7;
    for (Multiples each : g == null ? List.<Multiples>of() : multiples(1)) {
      Objects.requireNonNull(g);
      Complex shock = each.k.multiply(g.noise()).add(each.b.multiply(g.volatility()));
      Complex slope =
          each.a.subtract(each.b.multiply(g.reversion())).add(shock.multiply(shock).divide(2));
      Complex jump = each.k.add(each.b).multiply(g.meanJump());
      Complex constant =
          each.b.multiply(g.inflow()).add(jump.divide(jump.subtractFrom(1)).multiply(g.jumpRate()));
      AffineExponent found = each.over(clock(), step);
      assertThat(
              found.constant().divide(step).subtract(constant).abs()
                  + found.slope().subtract(each.b).divide(step).subtract(slope).abs())
          .as("the gap at %s", each)
          .isLessThan(1e-3 * (1 + constant.abs() + slope.abs()));
    }
  }

  /** The paths of a clock that gives any have its transform. */
  @Test
  public final void pathsHaveTheTransform() {
    if (!(clock() instanceof PathClock clock)) {
      return;
    }
    ClockStepper stepper = clock.stepper(ClockRequest.of(STEPS, SUBSTEPS, 1e-9));
    ArrayClockDraws draws = new ArrayClockDraws(stepper.dimensions());
    stepper.advance(draws);
    double years = Arrays.stream(STEPS).sum();
    double size =
        clock
                .transform(years, Complex.I.multiply(1e-5), Complex.ZERO, Complex.ZERO)
                .at(clock.v0())
                .getImaginary()
            / 1e-5;
    for (double[] u : new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {2, -1, 0}, {-1, 1, -1}}) {
      double a = u[0] / size;
      double k = u[1] / Math.sqrt(size);
      double b = u[2] * years / size;
      Complex expected =
          clock
              .transform(years, Complex.I.multiply(a), Complex.I.multiply(k), Complex.I.multiply(b))
              .at(clock.v0())
              .exp();
      double[] phases = new double[PATHS];
      Arrays.setAll(
          phases,
          i ->
              b * draws.rates(STEPS.length - 1)[i]
                  + IntStream.range(0, STEPS.length)
                      .mapToDouble(step -> a * draws.times(step)[i] + k * draws.noises(step)[i])
                      .sum());
      double bias =
          BIAS + size * clock.substepError(STEPS[1], Complex.I.multiply(a), Complex.I.multiply(k));
      String name = " of the transform at " + Arrays.toString(u);
      SampleStatistics.of(PATHS, i -> Math.cos(phases[i]))
          .assertMean("the real part" + name, expected.getReal(), bias);
      SampleStatistics.of(PATHS, i -> Math.sin(phases[i]))
          .assertMean("the imaginary part" + name, expected.getImaginary(), bias);
    }
    assertThat(Arrays.stream(draws.times(0)).map(Math::abs).max().orElseThrow())
        .as("the time of a step of length 0")
        .isZero();
    assertThat(draws.rates(0)[0]).as("today's rate").isCloseTo(clock.v0(), within(1e-12));
  }

  /**
   * A Greek's scenario takes the same uniforms, and a small move of the dates moves the paths
   * little.
   */
  @Test
  public final void pathsMoveContinuously() {
    if (!(clock() instanceof PathClock clock)) {
      return;
    }
    ClockStepper stepper = clock.stepper(ClockRequest.of(STEPS, SUBSTEPS, 1e-9));
    double[] shorter = {STEPS[0], STEPS[1] * (1 - 1e-4), STEPS[2]};
    ClockStepper moved = clock.stepper(ClockRequest.of(shorter, SUBSTEPS, 1e-9).movedFrom(stepper));
    assertThat(moved.dimensions()).as("the uniforms of a scenario").isEqualTo(stepper.dimensions());
    ArrayClockDraws before = new ArrayClockDraws(stepper.dimensions());
    ArrayClockDraws after = new ArrayClockDraws(stepper.dimensions());
    stepper.advance(before);
    moved.advance(after);
    SampleStatistics times = SampleStatistics.of(before.times(2), PATHS);
    assertThat(SampleStatistics.of(PATHS, i -> after.times(2)[i] - before.times(2)[i]).deviation())
        .as("the deviation of a path's move")
        .isLessThan(2e-3 * (times.mean() + times.deviation()));
  }

  /** One block of seeded random numbers, and room for its paths. */
  private static final class ArrayClockDraws implements ClockDraws {
    private final double[][] uniforms;
    private final double[][] scores = new double[STEPS.length][PATHS];
    private final double[][][] written = new double[3][STEPS.length][PATHS];
    private final Map<Integer, double[]> scratch = new HashMap<>();

    ArrayClockDraws(int dimensions) {
      this.uniforms = ReferenceGeneration.points(dimensions, PATHS);
      SplittableRandom random = new SplittableRandom(20);
      Arrays.stream(scores).forEach(row -> Arrays.setAll(row, i -> random.nextGaussian()));
      Arrays.stream(written).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Double.NaN));
    }

    @Override
    public int count() {
      return PATHS;
    }

    @Override
    public double[] uniforms(int dimension) {
      return uniforms[dimension];
    }

    @Override
    public double[] scores(int step) {
      return scores[step];
    }

    @Override
    public double[] times(int step) {
      return written[0][step];
    }

    @Override
    public double[] noises(int step) {
      return written[1][step];
    }

    @Override
    public double[] rates(int step) {
      return written[2][step];
    }

    @Override
    public double[] scratch(int slot) {
      return scratch.computeIfAbsent(slot, unused -> new double[PATHS]);
    }
  }
}
