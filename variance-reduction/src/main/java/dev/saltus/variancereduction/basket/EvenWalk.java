package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.Moments;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A random walk of identically distributed steps that stays close to sign × the only asset's
 * log-return. It spreads the drift evenly over the steps, and on uneven dates it draws steps of the
 * mean length from the path's own uniforms. Otherwise it is the path itself.
 */
final class EvenWalk {
  private final SimulationRequest request;
  private final Steps steps;
  private final int sign;
  private final boolean even;
  private final CharacteristicFunction law;
  private @Nullable QuantileTable evenStep;

  EvenWalk(SimulationRequest request, Side side) {
    this.request = request;
    this.steps = Steps.of(request);
    this.sign = side.sign;
    this.even = steps.areEven(request.dynamics());
    this.law = steps.total(request.valuation(), 0);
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
    return steps.count() * (2 * Work.PASS + (even ? 0 : 1));
  }

  /** Returns the work before the first path: on uneven dates, a table. */
  double setupCost() {
    return even ? 0 : 20 * Work.INTEGRAL;
  }

  /** Returns a bound on the bias that a table of its own adds to a function of size 1. */
  double bias() {
    return even ? 0 : steps.count() * table().errorBound();
  }

  private synchronized QuantileTable table() {
    if (evenStep == null) {
      evenStep = request.tabulate(request.dynamics().factors().get(0), steps.length());
    }
    return evenStep;
  }

  /** Returns a finder, for one thread, that raises zeros to the peak of each path's walk. */
  BiConsumer<SampleBlock, double[]> peaks() {
    return even ? this::raiseAlongPaths : new Redrawn();
  }

  private void raiseAlongPaths(SampleBlock block, double[] peaks) {
    double offset = 0;
    for (int date = steps.first(); date <= steps.last(); date++) {
      offset += drift() - sign * request.dynamics().drift(0, date);
      Rows.raise(sign, block.paths().logReturns(0, date), offset, peaks, block.count());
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
      moves = Rows.zeroed(moves, count);
      unusedGrowth = Rows.zeroed(unusedGrowth, count);
      levels = Rows.zeroed(levels, count);
      double loading = sign * request.dynamics().loading(0, 0);
      for (int date = steps.first(); date <= steps.last(); date++) {
        table.quantiles(block.uniforms(date, 0), moves, unusedGrowth, count);
        Rows.advance(loading, moves, drift(), levels, count);
        Rows.raise(1, levels, 0, peaks, count);
      }
    }
  }
}
