package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.DividendWalk;
import dev.saltus.pricers.fourier.internal.grid.ExerciseBoundary;
import dev.saltus.pricers.fourier.internal.grid.ExerciseRegion;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.grid.ValueFunction;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** An {@link EarlyExercise}: on each date, the better of exercise and of waiting. */
public record ExerciseProblem(Valuation valuation, Profile profile)
    implements GridProblem<ExerciseProblem.Values> {
  public static final Reduction<GridProblem<Values>> REDUCTION =
      Reduction.<EarlyExercise, GridProblem<Values>>of(
              EarlyExercise.class, (at, exercise) -> new ExerciseProblem(at, exercise.profile()))
          .withCashDividends();

  /** The value of waiting as a function of today's price, and where it ends on later dates. */
  record Values(ValueFunction waiting, ExerciseBoundary boundary) {}

  private record Stopping(DividendWalk stops, Profile profile, List<Double> discounts)
      implements Recursion<Values> {
    @Override
    public RandomWalk walk() {
      return stops.steps();
    }

    @Override
    public Values solve(StepConvolution convolution, double anchor) {
      ExerciseBoundary boundary = new ExerciseBoundary(walk().horizon());
      DividendWalk.Rule better =
          (date, waiting) -> {
            List<LinearPiece> pieces =
                ExerciseRegion.of(waiting, LinearPiece.split(profile.times(discounts.get(date))));
            // On a clock the boundary depends on the rate, and is no curve.
            if (walk().timeChange().isEmpty()) {
              boundary.add(waiting, pieces);
            }
            return pieces;
          };
      return new Values(stops.solve(convolution, anchor, better), boundary);
    }

    @Override
    public boolean breaksGently() {
      return true;
    }

    @Override
    public double costPerNode() {
      return Recursion.costPerNode(stops);
    }
  }

  @Override
  public Recursion<Values> recursion() {
    return new Stopping(
        DividendWalk.of(valuation),
        profile,
        discounts().skip(RandomWalk.firstDate(valuation)).boxed().toList());
  }

  @Override
  public double start() {
    return valuation.market().spot(0);
  }

  @Override
  public ValueEnvelope envelope() {
    double discount = discounts().reduce(0, Math::max);
    return DividendWalk.of(valuation)
        .envelope(ValueEnvelope.of(profile, start()).times(discount), start());
  }

  /** The holder gets at least what exercise on any one date is sure to be worth. */
  @Override
  public PriceBounds bounds() {
    Market market = valuation.market();
    double lower = 0;
    for (double time : valuation.schedule().times()) {
      double sure = PriceBounds.of(profile, valuation, time).lower();
      lower = Math.max(lower, market.discount(time) * sure);
    }
    double upper = PriceBounds.range(profile).upper() * discounts().reduce(0, Math::max);
    return new PriceBounds(lower, Math.max(upper, 0));
  }

  @Override
  public double read(Values values) {
    double waiting = values.waiting().today(start());
    return RandomWalk.firstDate(valuation) == 1
        ? Math.max(waiting, profile.value(start()))
        : waiting;
  }

  @Override
  public double unresolved(Values values) {
    return values.waiting().unresolvedToday(start());
  }

  @Override
  public List<Result.BoundaryPoint> exerciseBoundary(Values values) {
    return values.boundary().points();
  }

  private DoubleStream discounts() {
    return Arrays.stream(valuation.schedule().times()).map(valuation.market()::discount);
  }
}
