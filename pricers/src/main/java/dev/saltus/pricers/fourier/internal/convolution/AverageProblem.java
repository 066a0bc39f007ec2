package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.GridLaw;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.PriceSum;
import dev.saltus.pricers.fourier.internal.profile.Profiles;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An {@link Average} of one asset. With G the growth over each step, the weighted sum of growths is
 * G₁ (w₁ + G₂ (w₂ + … Gₙ wₙ)), so its law is built from the last step to the first.
 *
 * @param recursion of that sum
 * @param payoff today's value as a function of the sum
 */
public record AverageProblem(RunningSum recursion, Profile payoff) implements GridProblem<GridLaw> {
  public static final Reduction<GridProblem<GridLaw>> REDUCTION =
      Reduction.ofSum(sum -> sum.terms().size() > 1 && sum.isOfOneAsset(), AverageProblem::of);

  /** The first tenth of the steps bears nearly all the weight, so it surely smooths the payoff. */
  private static final double SMOOTHING_PARTS = 10;

  /** Seconds for a node on a date: a convolution, and the dearer move to the next sum's nodes. */
  private static final double DATE_COST = 50e-9;

  /** The sum with weights that are at least 0, the last of them above. */
  record RunningSum(RandomWalk walk, List<Double> weights) implements Recursion<GridLaw> {
    @Override
    public GridLaw solve(StepConvolution convolution, double anchor) {
      GridLaw law = new GridLaw(convolution, weights.get(walk.size() - 1));
      for (int k = walk.size() - 1; k >= 0; k--) {
        law.grow(convolution.step(k));
        if (k > 0) {
          law.add(weights.get(k - 1));
        }
      }
      return law;
    }

    @Override
    public double costPerNode() {
      return DATE_COST;
    }

    /** The only break is the payoff's, which all the steps smooth, the later ones less. */
    @Override
    public List<StepLaw> smoothingLaws() {
      return List.of(walk.lawUntil(walk.horizon() / SMOOTHING_PARTS));
    }

    double mean() {
      double[] growths = walk.growths();
      return IntStream.range(0, growths.length).mapToDouble(k -> weights.get(k) * growths[k]).sum();
    }
  }

  /** Returns the problem for a sum whose terms after today all belong to one asset. */
  private static AverageProblem of(Valuation valuation, PriceSum sum) {
    int asset = sum.terms().get(0).asset();
    PriceSum.WeightedPrice last = sum.terms().get(sum.terms().size() - 1);
    int first = RandomWalk.firstDate(valuation);
    RandomWalk walk = RandomWalk.of(valuation, asset, first, last.date() + 1);
    double sign = Math.signum(sum.terms().get(0).weight());
    double[] weights = new double[walk.size()];
    for (PriceSum.WeightedPrice term : sum.terms()) {
      weights[term.date() - first] = sign * term.weight();
    }
    if (Arrays.stream(weights, 0, weights.length - 1).anyMatch(weight -> weight < 0)) {
      throw new UnsupportedJob("the average has weights of both signs before its last date");
    }
    double spot = valuation.market().spot(asset);
    Profile payoff = Profiles.substituted(sum.payoff(), 0, sign * spot);
    return weights[weights.length - 1] > 0
        ? new AverageProblem(new RunningSum(walk, boxed(weights)), payoff)
        : floating(walk, weights, payoff);
  }

  /**
   * With the asset as numeraire, an option on the sum less a multiple of the last growth becomes
   * one with that multiple as its strike, on the sum over the reversed walk.
   */
  private static AverageProblem floating(RandomWalk walk, double[] weights, Profile payoff) {
    if (payoff.legs().size() != 1
        || Profiles.hasJump(payoff)
        || payoff.legs().get(0).strike() > 0) {
      throw new UnsupportedJob("an average strike needs one plain option, with no further strike");
    }
    Profile.Leg leg = payoff.legs().get(0);
    // The spot's share is the same for every spot but for rounding, which would bar sharing.
    double known = BigDecimal.valueOf(-leg.strike()).round(new MathContext(14)).doubleValue();
    int count = weights.length;
    double[] reversed = new double[count];
    Arrays.setAll(reversed, k -> k == count - 1 ? known : weights[count - 2 - k]);
    int used = count;
    while (reversed[used - 1] == 0) {
      used--;
    }
    RunningSum sum =
        new RunningSum(walk.reversed().part(0, used), boxed(Arrays.copyOf(reversed, used)));
    double growth = walk.growths()[count - 1];
    double linear =
        payoff.constant() + payoff.slope() * new RunningSum(walk, boxed(weights)).mean();
    Profile option = Profile.option(leg.type(), -weights[count - 1]).times(leg.quantity() * growth);
    return new AverageProblem(sum, option.plus(Profile.linear(linear, 0)));
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  @Override
  public double start() {
    return 1;
  }

  @Override
  public ValueEnvelope envelope() {
    return ValueEnvelope.of(payoff, recursion.mean());
  }

  @Override
  public PriceBounds bounds() {
    return PriceBounds.of(payoff, recursion.mean());
  }

  @Override
  public double read(GridLaw law) {
    return law.expect(LinearPiece.split(payoff));
  }

  @Override
  public double unresolved(GridLaw law) {
    return Profiles.hasJump(payoff) ? law.spikeValue(recursion.walk().horizon()) : 0;
  }
}
