package dev.saltus.pricers.fourier;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** An {@link EarlyExercise}: on each date, the better of exercise and of waiting. */
record ExerciseProblem(Valuation valuation, Profile profile) implements GridProblem<ValueFunction> {
  private record Stopping(Walk walk, Profile profile, List<Double> discounts)
      implements Recursion<ValueFunction> {
    @Override
    public ValueFunction solve(Convolution convolution, double anchor) {
      ValueFunction value = ValueFunction.atEnd(convolution, walk, anchor);
      for (int k = walk.size() - 1; k >= 0; k--) {
        value.splice(ExerciseRegion.of(value, Piece.split(profile.times(discounts.get(k)))));
        value.stepBack(walk.steps().get(k), walk.drifts().get(k));
      }
      return value;
    }
  }

  @Override
  public Recursion<ValueFunction> recursion() {
    return new Stopping(
        Walk.of(valuation), profile, discounts().skip(Walk.firstDate(valuation)).boxed().toList());
  }

  @Override
  public double start() {
    return valuation.market().spot(0);
  }

  @Override
  public Envelope envelope() {
    double discount = discounts().reduce(0, Math::max);
    return Envelope.of(profile, start()).times(discount * Walk.of(valuation).greatestGrowth());
  }

  /** The holder gets at least what exercise on any one date is sure to be worth. */
  @Override
  public Bounds bounds() {
    Market market = valuation.market();
    double lower = 0;
    for (double time : valuation.schedule().times()) {
      double sure = Bounds.of(profile, market.forward(0, time)).lower();
      lower = Math.max(lower, market.discount(time) * sure);
    }
    double upper = Bounds.range(profile).upper() * discounts().reduce(0, Math::max);
    return new Bounds(lower, Math.max(upper, 0));
  }

  @Override
  public double read(ValueFunction value) {
    double waiting = value.at(start());
    return Walk.firstDate(valuation) == 1 ? Math.max(waiting, profile.value(start())) : waiting;
  }

  @Override
  public double unresolved(ValueFunction value) {
    return value.unresolved(start());
  }

  private DoubleStream discounts() {
    return Arrays.stream(valuation.schedule().times()).map(valuation.market()::discount);
  }
}
