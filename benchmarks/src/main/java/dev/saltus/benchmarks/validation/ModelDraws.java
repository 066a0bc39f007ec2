package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.gamma.Gamma;

/** Draws models with about a given volatility, and with tails such as fits to markets have. */
final class ModelDraws {
  private interface Draw {
    Spec of(Dice dice, double volatility);
  }

  /** The Lévy models with a variance. A new model is a line here. */
  private static final List<Dice.Weighted<Draw>> LEVY =
      List.of(
          new Dice.Weighted<>(4, ModelDraws::blackScholes),
          new Dice.Weighted<>(2, ModelDraws::merton),
          new Dice.Weighted<>(2, ModelDraws::rareCrashes),
          new Dice.Weighted<>(2, ModelDraws::kou),
          new Dice.Weighted<>(3, ModelDraws::varianceGamma),
          new Dice.Weighted<>(2.5, ModelDraws::nig),
          new Dice.Weighted<>(2, ModelDraws::cgmy),
          new Dice.Weighted<>(1, ModelDraws::meixner),
          new Dice.Weighted<>(1, ModelDraws::bilateralGamma),
          new Dice.Weighted<>(0.5, ModelDraws::hyperbolic),
          new Dice.Weighted<>(1, ModelDraws::sum));

  /** Models for which an Esscher parameter exists at any ordinary carry. */
  private static final Set<String> TILTABLE =
      Set.of(
          "black-scholes", "merton", "kou", "variance-gamma", "nig", "meixner", "bilateral-gamma");

  private ModelDraws() {}

  /** Returns a model under which the contract has a price. */
  static Spec draw(TradeOutline setting, Spec contract) {
    Dice dice = setting.dice;
    double volatility = setting.volatility;
    if (setting.spots.size() > 1) {
      return factor(dice, volatility, setting.spots.size());
    }
    if (Set.of("european", "digital").contains(contract.type()) && dice.chance(0.18)) {
      return dice.chance(0.5) ? heston("heston", dice, volatility) : bates(dice, volatility);
    }
    if (!contract.type().equals("variance-swap") && dice.chance(0.025)) {
      return Spec.of("stable")
          .with("alpha", dice.between(1.5, 1.95))
          .with("beta", -1.0)
          .with("scale", typed(0.6 * volatility));
    }
    Spec model = dice.weighted(LEVY).of(dice, volatility);
    if (TILTABLE.contains(model.type()) && volatility > 0.15 && dice.chance(0.1)) {
      double mean = ReferenceProcess.of(model).orElseThrow().mean();
      return model.with("drift", typed(dice.between(0, 0.06) - mean)).with("measure", "esscher");
    }
    return model;
  }

  private static Spec blackScholes(Dice dice, double volatility) {
    return Spec.of("black-scholes").with("sigma", typed(volatility));
  }

  private static Spec merton(Dice dice, double volatility) {
    double lambda = dice.spread(0.3, 5);
    double jump = 0.6 * volatility / Math.sqrt(lambda);
    return Spec.of("merton")
        .with("sigma", typed(0.8 * volatility))
        .with("lambda", lambda)
        .with("jumpMean", typed(jump * dice.between(-0.9, 0.2)))
        .with("jumpStd", typed(Math.min(0.3, jump * dice.between(0.3, 0.9))));
  }

  private static Spec rareCrashes(Dice dice, double volatility) {
    return Spec.of("merton")
        .with("sigma", typed(0.8 * volatility))
        .with("lambda", dice.spread(0.01, 0.3))
        .with("jumpMean", dice.chance(0.85) ? dice.between(-0.5, -0.15) : dice.between(0.1, 0.3))
        .with("jumpStd", dice.between(0.03, 0.15));
  }

  private static Spec kou(Dice dice, double volatility) {
    return Spec.of("kou")
        .with("sigma", typed(0.8 * volatility))
        .with("lambda", dice.spread(0.05, 4))
        .with("pUp", dice.between(0.1, 0.5))
        .with("etaUp", dice.spread(8, 50))
        .with("etaDown", dice.spread(4, 25));
  }

  private static Spec varianceGamma(Dice dice, double volatility) {
    return Spec.of("variance-gamma")
        .with("sigma", typed(0.9 * volatility))
        .with("nu", dice.spread(0.05, volatility > 0.4 ? 0.25 : 0.6))
        .with("theta", typed(volatility * dice.between(-1, 0.1)));
  }

  private static Spec nig(Dice dice, double volatility) {
    double alpha = dice.spread(6, 40);
    double skew = dice.between(-0.65, 0.1);
    return Spec.of("nig")
        .with("alpha", alpha)
        .with("beta", typed(skew * alpha))
        .with("delta", typed(volatility * volatility * alpha * Math.pow(1 - skew * skew, 1.5)));
  }

  private static Spec hyperbolic(Dice dice, double volatility) {
    return new Spec("generalized-hyperbolic", nig(dice, volatility).values())
        .with("lambda", dice.between(-1.5, 1.5));
  }

  private static Spec cgmy(Dice dice, double volatility) {
    double g = dice.spread(3, 15);
    double m = typed(g * dice.between(1.5, 4));
    double y =
        dice.chance(0.1)
            ? dice.between(-0.5, -0.1)
            : dice.chance(0.65) ? dice.between(0.1, 0.9) : dice.between(1.1, 1.6);
    double unit = Gamma.value(2 - y) * (Math.pow(g, y - 2) + Math.pow(m, y - 2));
    Spec model =
        Spec.of("cgmy")
            .with("C", typed(volatility * volatility / unit))
            .with("G", g)
            .with("M", m)
            .with("Y", y);
    return dice.chance(0.25) ? model.with("sigma", typed(0.4 * volatility)) : model;
  }

  private static Spec meixner(Dice dice, double volatility) {
    double alpha = dice.spread(0.08, 0.45);
    double beta = dice.between(-1.5, 0.2);
    return Spec.of("meixner")
        .with("alpha", alpha)
        .with("beta", beta)
        .with("delta", typed(2 * Math.pow(volatility * Math.cos(beta / 2) / alpha, 2)));
  }

  private static Spec bilateralGamma(Dice dice, double volatility) {
    double down = dice.spread(6, 25);
    double up = typed(down * dice.between(1, 2));
    return Spec.of("bilateral-gamma")
        .with("alphaPlus", typed(0.35 * Math.pow(volatility * up, 2)))
        .with("lambdaPlus", up)
        .with("alphaMinus", typed(0.65 * Math.pow(volatility * down, 2)))
        .with("lambdaMinus", down);
  }

  private static Spec sum(Dice dice, double volatility) {
    Draw first = dice.oneOf(List.<Draw>of(ModelDraws::blackScholes, ModelDraws::rareCrashes));
    Draw second =
        dice.oneOf(List.<Draw>of(ModelDraws::varianceGamma, ModelDraws::nig, ModelDraws::cgmy));
    return Spec.of("sum")
        .with(
            "models", List.of(first.of(dice, 0.6 * volatility), second.of(dice, 0.8 * volatility)));
  }

  private static Spec heston(String type, Dice dice, double volatility) {
    return Spec.of(type)
        .with("v0", typed(volatility * volatility))
        .with("kappa", dice.spread(0.5, 5))
        .with("theta", typed(volatility * volatility * dice.spread(0.6, 1.6)))
        .with("xi", dice.between(0.2, 0.9))
        .with("rho", dice.between(-0.9, -0.1));
  }

  private static Spec bates(Dice dice, double volatility) {
    return heston("bates", dice, volatility)
        .with("lambda", dice.spread(0.03, 1))
        .with("jumpMean", dice.between(-0.3, 0))
        .with("jumpStd", dice.between(0.04, 0.2));
  }

  /** One factor that all assets share, and one for each. */
  private static Spec factor(Dice dice, double volatility, int assets) {
    boolean gaussian = dice.chance(0.3);
    List<Spec> factors = new ArrayList<>();
    for (int factor = 0; factor <= assets; factor++) {
      factors.add(
          gaussian ? blackScholes(dice, volatility) : dice.weighted(LEVY).of(dice, volatility));
    }
    List<double[]> loadings = new ArrayList<>();
    for (int asset = 0; asset < assets; asset++) {
      double[] row = new double[assets + 1];
      row[0] = dice.chance(0.1) ? dice.between(-0.4, -0.1) : dice.between(0.3, 0.9);
      row[asset + 1] = dice.between(0.4, 0.9);
      loadings.add(row);
    }
    return Spec.of("factor").with("factors", factors).with("loadings", loadings);
  }

  private static double typed(double value) {
    return Dice.rounded(value, 3);
  }
}
