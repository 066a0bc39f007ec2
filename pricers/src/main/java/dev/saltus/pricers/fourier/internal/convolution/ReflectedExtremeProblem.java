package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.DividendWalk;
import dev.saltus.pricers.fourier.internal.grid.PathLimits;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.grid.ValueFunction;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.List;
import java.util.OptionalDouble;

/**
 * An {@link Extreme} on a clock, whose steps cannot be taken in reverse as {@link ExtremeProblem}
 * does. Let W(S) be the mean of the extreme of 1 and the later prices. On a date with S beyond 1
 * that price is the new extreme, and all scales with it: W(S) becomes S × W(1).
 */
public final class ReflectedExtremeProblem implements GridProblem<ValueFunction> {
  public static final Reduction<GridProblem<ValueFunction>> REDUCTION =
      Reduction.<Extreme, GridProblem<ValueFunction>>of(Extreme.class, ReflectedExtremeProblem::new)
          .onlyIf(at -> at.clockedSteps().isPresent());

  /**
   * The recursion for W.
   *
   * @param fresh whether the first date sets the extreme whatever its price, so that 1 plays no
   *     part
   */
  private record Reflection(DividendWalk stops, boolean maximum, boolean fresh)
      implements Recursion<ValueFunction> {
    @Override
    public RandomWalk walk() {
      return stops.steps();
    }

    @Override
    public ValueFunction solve(StepConvolution convolution, double anchor) {
      return stops.solve(convolution, anchor, this::on);
    }

    private List<LinearPiece> on(int date, ValueFunction waiting) {
      boolean last = date == walk().size() - 1;
      LinearPiece beyond = LinearPiece.linear(0, LinearPiece.ENDLESS, 0, last ? 1 : waiting.at(1));
      if (fresh && date == 0) {
        return List.of(beyond);
      }
      LinearPiece within = last ? LinearPiece.linear(0, 1, 1, 0) : LinearPiece.keep(0, 1);
      return maximum
          ? List.of(within, beyond.between(1, LinearPiece.ENDLESS))
          : List.of(beyond.between(0, 1), within.between(1, LinearPiece.ENDLESS));
    }
  }

  private final ExtremeProblem plain;
  private final Reflection recursion;

  /** The price is constant + multiple × W(start). */
  private final double constant;

  private final double multiple;
  private final double start;

  private ReflectedExtremeProblem(Valuation valuation, Extreme extreme) {
    this.plain = new ExtremeProblem(valuation, extreme);
    Profile payoff = plain.payoff();
    OptionType outward = extreme.maximum() ? OptionType.CALL : OptionType.PUT;
    List<Profile.Leg> legs = payoff.legs();
    if (legs.isEmpty()) {
      this.constant = payoff.constant();
      this.multiple = payoff.slope();
      this.start = 1;
    } else {
      Profile.Leg leg = legs.get(0);
      if (legs.size() > 1
          || payoff.slope() != 0
          || leg.digital()
          || leg.type() != outward
          || leg.strike() <= 0) {
        throw new UnsupportedJob(
            "under stochastic volatility an extreme may carry only one call on the maximum or put on the minimum");
      }
      this.multiple = outward.sign() * leg.quantity() * leg.strike();
      this.constant = payoff.constant() - multiple;
      this.start = 1 / leg.strike();
    }
    this.recursion = new Reflection(DividendWalk.of(valuation), extreme.maximum(), legs.isEmpty());
  }

  @Override
  public Recursion<ValueFunction> recursion() {
    return recursion;
  }

  @Override
  public double start() {
    return start;
  }

  /** The extreme is on average within a small multiple of the greatest forward. */
  @Override
  public ValueEnvelope envelope() {
    return new ValueEnvelope(1, start, 1, 1)
        .breakingAt(1 / start)
        .times(2 * Math.abs(multiple) * recursion.walk().greatestGrowth())
        .within(
            new PathLimits(
                recursion.maximum ? 0 : 1 / start,
                recursion.maximum ? 1 / start : LinearPiece.ENDLESS,
                OptionalDouble.of(1 / start)));
  }

  @Override
  public PriceBounds bounds() {
    return plain.bounds();
  }

  @Override
  public double read(ValueFunction value) {
    return constant + multiple * value.today(start);
  }

  @Override
  public double unresolved(ValueFunction value) {
    return 0;
  }
}
