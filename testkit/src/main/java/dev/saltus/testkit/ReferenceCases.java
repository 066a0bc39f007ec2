package dev.saltus.testkit;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Small valuations that between them have every built-in trait, uneven dates, a date of today,
 * curves, dividends and several assets.
 */
public final class ReferenceCases {
  private static final Schedule EVEN = Schedule.even(1, 4);
  private static final Schedule UNEVEN = Schedule.of(1, 0, 0.15, 0.5, 0.9);

  private ReferenceCases() {}

  /** Returns a skewed jump-diffusion whose strip is (−9, 14). */
  public static LevyModel jumpDiffusion() {
    return new JumpDiffusion(0.15, 0.8, 14, 9);
  }

  /** Returns a jump-diffusion whose exponential moments end at {@code highestMoment}. */
  public static LevyModel heavyTailed(double highestMoment) {
    return new JumpDiffusion(0.15, 0.1, highestMoment, 9);
  }

  /** Returns Brownian motion. */
  public static LevyModel diffusion(double sigma) {
    return new JumpDiffusion(sigma, 0, 1, 1);
  }

  /** Returns a contract that is exactly a trait, evaluated one path at a time. */
  public static Payoff payoff(Schedule schedule, Trait trait) {
    return new TraitPayoff(schedule, trait);
  }

  /** Returns all the valuations, under {@link #jumpDiffusion} and a factor model. */
  public static List<Valuation> valuations() {
    return Stream.concat(oneAsset(jumpDiffusion()).stream(), twoAssets().stream()).toList();
  }

  /** Returns the valuations on one asset, under any model. */
  public static List<Valuation> oneAsset(LevyModel model) {
    Profile call = Profile.option(OptionType.CALL, 104);
    Profile put = Profile.option(OptionType.PUT, 97);
    Weights equal = Weights.of(0, new double[] {0.25, 0.25, 0.25, 0.25});
    Weights seasoned = Weights.of(0.1, new double[] {0.1, 0.2, 0.3, 0.2});
    Weights floating = Weights.of(0, new double[] {0.25, 0.25, 0.25, -0.75});
    List<Double> lower = List.of(80.0, 85.0, 85.0, 0.0);
    List<Double> upper = Collections.nCopies(4, 130.0);
    Market flat = Market.of(100, 0.05, 0.02);
    Curve rates = Curve.of(new double[] {0.3, 1}, new double[] {0.02, 0.05});
    Asset paying = new Asset("asset", 100, Curve.flat(0.01), List.of(new Dividend(0.4, 0.03)));
    Market curved = new Market(List.of(paying), rates);
    OptionalDouble fresh = OptionalDouble.empty();
    return List.of(
        of(model, flat, Schedule.at(1), new Terminal(call)),
        of(model, curved, Schedule.at(0.5), new Terminal(Profile.digital(OptionType.PUT, 97))),
        of(model, flat, EVEN, new Average(0, equal, call)),
        of(model, curved, UNEVEN, new Average(10.5, seasoned, put)),
        of(model, flat, EVEN, new Average(0, floating, Profile.option(OptionType.PUT, 0))),
        of(model, curved, UNEVEN, new GeometricAverage(0.1 * Math.log(105), seasoned, call)),
        of(model, flat, EVEN, new Extreme(true, true, fresh, call, 0)),
        of(model, flat, EVEN, new Extreme(false, false, fresh, Profile.linear(0, -1), 1)),
        of(model, curved, UNEVEN, new Extreme(false, true, OptionalDouble.of(95), put, 0)),
        of(model, curved, EVEN, new Corridor(lower, upper, call, Profile.ZERO, 2)),
        of(model, flat, UNEVEN, new Corridor(lower, upper, Profile.linear(1, 0), put, 0)));
  }

  private static List<Valuation> twoAssets() {
    Model model = factorModel();
    Market market =
        new Market(List.of(Asset.of("a", 100, 0.02), Asset.of("b", 90, 0)), Curve.flat(0.03));
    Weights spread = Weights.of(new double[2], new double[][] {{1}, {-1}});
    Weights basket = Weights.of(new double[] {0.1, 0}, new double[][] {{0.2, 0.2}, {0.2, 0.3}});
    Profile call = Profile.option(OptionType.CALL, 97);
    return List.of(
        of(
            model,
            market,
            Schedule.at(1),
            new Average(0, spread, Profile.option(OptionType.CALL, 8))),
        of(model, market, Schedule.of(1, 0.4, 1), new Average(0, basket, call)),
        of(model, market, Schedule.at(1), new Rainbow(true, call)));
  }

  private static Model factorModel() {
    return new Factors(
        List.of(jumpDiffusion(), new JumpDiffusion(0.1, 0.5, 20, 12)),
        List.of(List.of(1.0, 0.4), List.of(0.6, -1.0)));
  }

  private static Valuation of(Model model, Market market, Schedule schedule, Trait trait) {
    return Valuation.of(model, market, payoff(schedule, trait));
  }

  private record Factors(List<LevyModel> factors, List<List<Double>> loadings)
      implements MultiAssetModel {
    @Override
    public double loading(int asset, int factor) {
      return loadings.get(asset).get(factor);
    }

    @Override
    public int assets() {
      return loadings.size();
    }
  }
}
