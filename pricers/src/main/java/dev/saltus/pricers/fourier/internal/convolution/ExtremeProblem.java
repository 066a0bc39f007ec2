package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.ExtremeLaw;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;

/**
 * An {@link Extreme}. The highest growth over the dates is G₁ max(1, G₂ max(1, … Gₙ)), with G the
 * growth over each step, so its law is built from the last step to the first.
 */
public record ExtremeProblem(Valuation valuation, Extreme extreme)
    implements GridProblem<ExtremeLaw> {
  public static final Reduction<GridProblem<ExtremeLaw>> REDUCTION =
      Reduction.<Extreme, GridProblem<ExtremeLaw>>of(Extreme.class, ExtremeProblem::new)
          .onlyIf(at -> at.clockedSteps().isEmpty());

  /** Seconds for a node on a date: a convolution, and the cut at the extreme so far. */
  private static final double DATE_COST = 20e-9;

  private record RunningExtreme(RandomWalk walk, boolean maximum) implements Recursion<ExtremeLaw> {
    @Override
    public ExtremeLaw solve(StepConvolution convolution, double anchor) {
      return new ExtremeLaw(convolution, walk, maximum);
    }

    @Override
    public double costPerNode() {
      return DATE_COST;
    }
  }

  @Override
  public Recursion<ExtremeLaw> recursion() {
    return new RunningExtreme(RandomWalk.of(valuation), extreme.maximum());
  }

  @Override
  public double start() {
    return 1;
  }

  @Override
  public ValueEnvelope envelope() {
    return ValueEnvelope.of(payoff(), 1).times(RandomWalk.of(valuation).greatestGrowth());
  }

  /** The extreme lies beyond the last price, which bounds a profile that gains from that. */
  @Override
  public PriceBounds bounds() {
    Profile payoff = payoff();
    int sign = extreme.maximum() ? 1 : -1;
    PriceBounds range = PriceBounds.range(payoff);
    boolean monotone =
        !Profiles.hasJump(payoff)
            && LinearPiece.split(payoff).stream().allMatch(piece -> sign * piece.slope() >= 0);
    return monotone
        ? new PriceBounds(PriceBounds.of(payoff, lastGrowth()).lower(), range.upper())
        : range;
  }

  @Override
  public double read(ExtremeLaw law) {
    return law.expect(payoff());
  }

  @Override
  public double unresolved(ExtremeLaw law) {
    return law.peakError(payoff()) + (Profiles.hasJump(extreme.profile()) ? law.spikeValue() : 0);
  }

  /** Returns today's value as a function of the extreme growth over the dates after today. */
  Profile payoff() {
    double spot = valuation.market().spot(0);
    double known = extreme.start(spot);
    if (RandomWalk.firstDate(valuation) == 1) {
      known = extreme.maximum() ? Math.max(known, spot) : Math.min(known, spot);
    }
    Profile limited = Profiles.limited(extreme.profile(), known, extreme.maximum());
    return Profiles.substituted(limited, 0, spot)
        .plus(Profile.linear(extreme.lastWeight() * spot * lastGrowth(), 0))
        .times(valuation.discount());
  }

  private double lastGrowth() {
    Schedule schedule = valuation.schedule();
    return Math.exp(valuation.market().logGrowth(0, schedule.time(schedule.size() - 1)));
  }
}
