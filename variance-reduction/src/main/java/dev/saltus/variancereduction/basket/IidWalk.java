package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.Moments;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A random walk of identically distributed steps that stays close to sign × the only asset's
 * log-return. It spreads the drift evenly over the steps. Where the path's own steps differ in law,
 * it cuts their sum into equal parts, as any infinitely divisible law allows, and draws those from
 * the path's uniforms. Otherwise it is the path itself.
 */
final class IidWalk {
  private final SimulationRequest request;
  private final TimedSteps steps;
  private final int sign;
  private final boolean isPathItself;
  private final CharacteristicFunction law;
  private @Nullable QuantileTable equalStep;

  IidWalk(SimulationRequest request, ExtremeSide side) {
    this.request = request;
    this.steps = TimedSteps.of(request);
    this.sign = side.sign;
    this.isPathItself = steps.areIdenticallyDistributed(request.increments());
    this.law = steps.total(request, 0);
  }

  int steps() {
    return steps.count();
  }

  /** Returns the certain part of one step. */
  double drift() {
    return sign * law.shift() / steps.count();
  }

  /** Returns log E[exp(zY)] for one step Y. */
  Complex logMgf(Complex z) {
    return law.logMgf(z.multiply(sign)).divide(steps.count()).add(z.multiply(drift()));
  }

  /** Returns the z at which E[exp(zY)] ceases to exist. */
  double highestMoment() {
    return law.strip().scaled(sign).upper();
  }

  double cone() {
    return law.cone();
  }

  /** Returns the standard deviation of the whole walk, or a like width. */
  double width() {
    return Moments.of(law).width();
  }

  /** Returns the work to find the peak of one path. */
  double cost() {
    return steps.count() * (2 * UnitCosts.PASS + (isPathItself ? 0 : 1));
  }

  /** Returns the work before the first path: for steps of its own, a table. */
  double setupCost() {
    return isPathItself ? 0 : 20 * UnitCosts.INTEGRAL;
  }

  /** Returns a bound on the bias that a table of its own adds to a function of size 1. */
  double bias() {
    return isPathItself ? 0 : steps.count() * table().errorBound();
  }

  private synchronized QuantileTable table() {
    if (equalStep == null) {
      StepLaw whole = steps.merged(request.increments()).law(0, 0);
      equalStep = request.tabulate(new StepLaw(whole.process(), whole.time() / steps.count()));
    }
    return equalStep;
  }

  /** Returns a finder, for one thread, that raises zeros to the peak of each path's walk. */
  BiConsumer<SampleBlock, double[]> peaks() {
    return isPathItself ? this::raiseAlongPaths : new Redrawn();
  }

  private void raiseAlongPaths(SampleBlock block, double[] peaks) {
    double offset = 0;
    for (int date = steps.first(); date <= steps.last(); date++) {
      offset += drift() - sign * request.increments().drift(0, date);
      RowArithmetic.raise(sign, block.paths().logReturns(0, date), offset, peaks, block.count());
    }
  }

  private final class Redrawn implements BiConsumer<SampleBlock, double[]> {
    private final QuantileTable table = table();
    private double[] moves = new double[0];
    private double[] unusedGrowth = new double[0];
    private double[] levels = new double[0];

    @Override
    public void accept(SampleBlock block, double[] peaks) {
      int count = block.count();
      moves = RowArithmetic.zeroed(moves, count);
      unusedGrowth = RowArithmetic.zeroed(unusedGrowth, count);
      levels = RowArithmetic.zeroed(levels, count);
      double loading = sign * request.increments().loading(0, 0);
      for (int date = steps.first(); date <= steps.last(); date++) {
        table.quantiles(block.uniforms(date, 0), moves, unusedGrowth, count);
        RowArithmetic.advance(loading, moves, drift(), levels, count);
        RowArithmetic.raise(1, levels, 0, peaks, count);
      }
    }
  }
}
