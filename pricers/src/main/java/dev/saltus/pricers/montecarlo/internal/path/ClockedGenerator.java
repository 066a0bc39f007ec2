package dev.saltus.pricers.montecarlo.internal.path;

import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.addMultiple;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.addShifted;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.exponentiate;

import dev.saltus.api.clock.ClockDraws;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.path.PathDraws;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.montecarlo.internal.clock.LevyOnClock;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Paths under stochastic volatility: each clock's path, the process on it, and the independent
 * steps in calendar time. Immutable.
 *
 * <p>Each date has a coordinate for each process, and one for each clock that takes scores. Where
 * the process is Brownian the two are rotated, so that the first moves the price and the second
 * only the rate. The steps in calendar time follow, and then the clocks' further uniforms.
 */
final class ClockedGenerator implements PathGenerator {
  /** A clock without scores has so many of its own uniforms ahead of all: its two largest jumps. */
  private static final int LEADING = 4;

  // The work, in table steps, for a normal score, and for one asset's sums and price on a date.
  private static final double SCORE_COST = 1;
  private static final double DATE_COST = 1;

  private final Valuation valuation;
  private final ClockedSteps steps;
  private final List<DrawnClock> clocks;
  private final IndependentStepGenerator calendar;

  /** By clock, the coordinates of its process on each date, of its scores, and of its uniforms. */
  private final int[][] ofProcess;

  private final int[][] ofScores;
  private final int[][] ofUniforms;
  private final int dimensions;

  ClockedGenerator(PathRequest request, List<DrawnClock> clocks) {
    this.valuation = request.valuation();
    this.steps = valuation.clockedSteps().orElseThrow();
    this.clocks = clocks;
    this.ofProcess = new int[clocks.size()][steps.dates()];
    this.ofScores = new int[clocks.size()][];
    this.ofUniforms = new int[clocks.size()][];
    int next = 0;
    for (int c = 0; c < clocks.size(); c++) {
      ClockStepper stepper = clocks.get(c).stepper();
      ofScores[c] = new int[stepper.takesScores() ? steps.dates() : 0];
      ofUniforms[c] = new int[stepper.dimensions()];
      for (int d = 0; d < leading(c); d++) {
        ofUniforms[c][d] = next++;
      }
    }
    for (int date = 0; date < steps.dates(); date++) {
      for (int c = 0; c < clocks.size(); c++) {
        ofProcess[c][date] = next++;
        if (ofScores[c].length > 0) {
          ofScores[c][date] = next++;
        }
      }
    }
    this.calendar = IndependentStepGenerator.after(next, request, steps.calendar());
    next = calendar.dimensions();
    for (int c = 0; c < clocks.size(); c++) {
      for (int d = leading(c); d < ofUniforms[c].length; d++) {
        ofUniforms[c][d] = next++;
      }
    }
    this.dimensions = next;
  }

  private int leading(int clock) {
    return ofScores[clock].length > 0 ? 0 : Math.min(LEADING, ofUniforms[clock].length);
  }

  List<DrawnClock> clocks() {
    return clocks;
  }

  IndependentStepGenerator calendar() {
    return calendar;
  }

  /** Returns whether it leaves {@link GaussianSteps} in the buffer. */
  boolean hasGaussianSteps() {
    Decomposition<?> brownian = clocks.get(0).brownian();
    return steps.assets() == 1
        && clocks.size() == 1
        && brownian != null
        && brownian.variance() > 0
        && steps.timeChange(0, 0).scale() > 0;
  }

  @Override
  public int dimensions() {
    return dimensions;
  }

  @Override
  public int[][] stepCoordinates() {
    return Stream.of(ofProcess, ofScores, calendar.stepCoordinates())
        .flatMap(Arrays::stream)
        .filter(series -> series.length > 0)
        .toArray(int[][]::new);
  }

  @Override
  public void generate(PathDraws draws) {
    ClockRows rows = ((PathBuffer) draws).clockRows();
    int count = draws.count();
    startFromCalendar(draws, rows);
    for (int c = 0; c < clocks.size(); c++) {
      addClock(draws, rows, c);
    }
    double[] zeros = draws.scratch(0);
    Arrays.fill(zeros, 0);
    for (int asset = 0; asset < steps.assets(); asset++) {
      for (int date = 0; date < steps.dates(); date++) {
        double[] logReturns = draws.logReturns(asset, date);
        addShifted(
            date == 0 ? zeros : draws.logReturns(asset, date - 1),
            rows.moves(asset, date),
            0,
            logReturns,
            count);
        if (hasGaussianSteps()) {
          addProduct(1, rows.deviations(date), rows.scores(date), logReturns, count);
        }
        exponentiate(logReturns, valuation.market().spot(asset), draws.prices(asset, date), count);
      }
    }
  }

  /** Sets each move to the drift and the step in calendar time. */
  private void startFromCalendar(PathDraws draws, ClockRows rows) {
    int count = draws.count();
    boolean random = calendar.isRandom();
    if (random) {
      calendar.generate(draws);
    }
    for (int asset = 0; asset < steps.assets(); asset++) {
      for (int date = 0; date < steps.dates(); date++) {
        double[] moves = rows.moves(asset, date);
        Arrays.fill(
            moves,
            0,
            count,
            steps.drift(asset, date) - (random ? steps.calendar().drift(asset, date) : 0));
        if (random) {
          addMultiple(1, draws.logReturns(asset, date), moves, count);
          if (date > 0) {
            addMultiple(-1, draws.logReturns(asset, date - 1), moves, count);
          }
        }
      }
    }
  }

  private void addClock(PathDraws draws, ClockRows rows, int c) {
    int count = draws.count();
    DrawnClock clock = clocks.get(c);
    Decomposition<?> brownian = clock.brownian();
    LevyOnClock ladder = clock.ladder();
    ClockDraws path = rows.drawsOf(c, draws, ofUniforms[c]);
    for (int date = 0; date < steps.dates(); date++) {
      if (brownian != null) {
        draws.normals(ofProcess[c][date], rows.scores(date));
      }
      if (ofScores[c].length > 0) {
        draws.normals(ofScores[c][date], path.scores(date));
      }
    }
    if (brownian != null && ofScores[c].length > 0) {
      double correlation = correlation(DrawnClock.widest(steps, c), brownian.variance());
      for (int date = 0; date < steps.dates(); date++) {
        rotate(correlation, rows.scores(date), path.scores(date), count);
      }
    }
    clock.stepper().advance(path);
    for (int date = 0; date < steps.dates(); date++) {
      double[] own = rows.deviations(date);
      if (brownian != null) {
        double scale = hasGaussianSteps() ? steps.timeChange(0, 0).scale() : 1;
        roots(scale * scale * brownian.variance(), path.times(date), own, count);
      } else if (ladder != null) {
        ladder.draw(path.times(date), draws.uniforms(ofProcess[c][date]), own, count);
      }
      for (int asset = 0; asset < steps.assets(); asset++) {
        TimeChange change = steps.timeChange(asset, c);
        double[] moves = rows.moves(asset, date);
        addMultiple(
            change.drift() + (brownian == null ? 0 : change.scale() * brownian.mean()),
            path.times(date),
            moves,
            count);
        addMultiple(change.leverage(), path.noises(date), moves, count);
        if (ladder != null) {
          addMultiple(change.scale(), own, moves, count);
        } else if (brownian != null && !hasGaussianSteps()) {
          addProduct(change.scale(), own, rows.scores(date), moves, count);
        }
      }
    }
  }

  /** Returns that of a Brownian process plus its leverage with the clock's Brownian noise. */
  private static double correlation(TimeChange change, double variance) {
    double shared = 2 * change.clock().noiseExponent(change.leverage());
    double own = variance * change.scale() * change.scale();
    return shared > 0
        ? Math.copySign(Math.sqrt(shared / (shared + own)), change.leverage() * change.scale())
        : 0;
  }

  private static void rotate(double correlation, double[] ofProcess, double[] ofClock, int count) {
    double rest = Math.sqrt((1 - correlation) * (1 + correlation));
    for (int i = 0; i < count; i++) {
      double ofPrice = ofProcess[i];
      ofProcess[i] = rest * ofPrice - correlation * ofClock[i];
      ofClock[i] = correlation * ofPrice + rest * ofClock[i];
    }
  }

  private static void roots(double variance, double[] times, double[] deviations, int count) {
    for (int i = 0; i < count; i++) {
      deviations[i] = Math.sqrt(variance * times[i]);
    }
  }

  private static void addProduct(
      double factor, double[] left, double[] right, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * left[i] * right[i];
    }
  }

  @Override
  public boolean isWeighted() {
    return calendar.isWeighted();
  }

  @Override
  public double cost() {
    double cost =
        (calendar.isRandom() ? calendar.cost() : 0) + DATE_COST * steps.assets() * steps.dates();
    for (int c = 0; c < clocks.size(); c++) {
      cost +=
          clocks.get(c).stepper().cost()
              + SCORE_COST * ofScores[c].length
              + steps.dates() * (clocks.get(c).ladder() == null ? SCORE_COST : LevyOnClock.COST);
    }
    return cost;
  }

  @Override
  public List<String> warnings() {
    return calendar.warnings();
  }

  /** Returns whether the paths are those of another generator but for the spots. */
  boolean followsInProportion(ClockedGenerator other) {
    return valuation.model().equals(other.valuation.model())
        && valuation.schedule().equals(other.valuation.schedule())
        && calendar.followsInProportion(other.calendar);
  }

  @Override
  public OptionalDouble errorBound() {
    return plus(
        calendar.errorBound(),
        clocks.stream()
            .mapToDouble(clock -> clock.schemeError() + steps.dates() * clock.tableError())
            .sum());
  }

  /** Returns the bound for the tables that are not also the other generator's. */
  @SuppressWarnings("ReferenceEquality") // A ladder that a Greek has not moved is the same object.
  OptionalDouble errorBoundApartFrom(ClockedGenerator other) {
    return plus(
        calendar.errorBoundApartFrom(other.calendar),
        IntStream.range(0, clocks.size())
            .filter(c -> clocks.get(c).ladder() != other.clocks.get(c).ladder())
            .mapToDouble(c -> steps.dates() * clocks.get(c).tableError())
            .sum());
  }

  private static OptionalDouble plus(OptionalDouble bound, double more) {
    return bound.isPresent() ? OptionalDouble.of(bound.getAsDouble() + more) : bound;
  }
}
