package dev.saltus.pricers.fourier;

import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;

/**
 * An {@link Extreme}. The highest growth over the dates is G₁ max(1, G₂ max(1, … Gₙ)), with G the
 * growth over each step, so its law is built from the last step to the first.
 */
record ExtremeProblem(Valuation valuation, Extreme extreme) implements GridProblem<GridLaw> {
  private record RunningExtreme(Walk walk, boolean maximum) implements Recursion<GridLaw> {
    @Override
    public GridLaw solve(Convolution convolution, double anchor) {
      GridLaw law = new GridLaw(convolution, 1);
      for (int k = walk.size() - 1; k >= 0; k--) {
        law.grow(walk.steps().get(k), walk.drifts().get(k));
        if (k > 0) {
          law.limit(maximum);
        }
      }
      return law;
    }

    @Override
    public double costPerNode() {
      return 20e-9;
    }
  }

  @Override
  public Recursion<GridLaw> recursion() {
    return new RunningExtreme(Walk.of(valuation), extreme.maximum());
  }

  @Override
  public double start() {
    return 1;
  }

  @Override
  public Envelope envelope() {
    return Envelope.of(payoff(), 1).times(Walk.of(valuation).greatestGrowth());
  }

  /** The extreme lies beyond the last price, which bounds a profile that gains from that. */
  @Override
  public Bounds bounds() {
    Profile payoff = payoff();
    int sign = extreme.maximum() ? 1 : -1;
    Bounds range = Bounds.range(payoff);
    boolean monotone =
        !Profiles.hasJump(payoff)
            && Piece.split(payoff).stream().allMatch(piece -> sign * piece.slope() >= 0);
    return monotone ? new Bounds(Bounds.of(payoff, lastGrowth()).lower(), range.upper()) : range;
  }

  @Override
  public double read(GridLaw law) {
    return law.expect(Piece.split(payoff()));
  }

  @Override
  public double unresolved(GridLaw law) {
    return Profiles.hasJump(extreme.profile())
        ? law.spikeValue(valuation.schedule().time(Walk.firstDate(valuation)))
        : 0;
  }

  /** Returns today's value as a function of the extreme growth over the dates after today. */
  private Profile payoff() {
    double spot = valuation.market().spot(0);
    double known = extreme.start(spot);
    if (Walk.firstDate(valuation) == 1) {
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
