package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
          new Dice.Weighted<>(1, ModelDraws::jumpMixture),
          new Dice.Weighted<>(1, ModelDraws::sum));

  /** The share of models of one asset, and of common factors, whose law changes with time. */
  private static final double ADDITIVE = 0.15;

  /** Models for which an Esscher parameter exists at any ordinary carry. */
  private static final Set<String> TILTABLE =
      Set.of(
          "black-scholes", "merton", "kou", "variance-gamma", "nig", "meixner", "bilateral-gamma");

  private static final List<Dice.Weighted<Draw>> CLOCKED =
      List.of(
          new Dice.Weighted<>(3, (dice, volatility) -> heston("heston", dice, volatility)),
          new Dice.Weighted<>(2, ModelDraws::bates),
          new Dice.Weighted<>(2, ModelDraws::bns),
          new Dice.Weighted<>(2, ModelDraws::timeChanged));

  /** The share of contracts on a path that get stochastic volatility; each costs many others. */
  private static final double CLOCKED_PATHS = 0.04;

  private ModelDraws() {}

  /** Early exercise and continuous time have no opinion on a clock that is sharp enough. */
  private static boolean takesClock(Spec contract) {
    return !Set.of("bermudan", "american").contains(contract.type())
        && !DrawnTerms.isContinuous(contract);
  }

  /** Returns a model under which the contract has a price. */
  static Spec draw(TradeOutline setting, Spec contract) {
    Dice dice = setting.dice;
    double volatility = setting.volatility;
    if (setting.spots.size() > 1) {
      return factor(setting);
    }
    if (takesClock(contract)
        && dice.chance(
            Set.of("european", "digital").contains(contract.type()) ? 0.18 : CLOCKED_PATHS)) {
      return dice.weighted(CLOCKED).of(dice, volatility);
    }
    if (!contract.type().equals("variance-swap") && dice.chance(0.025)) {
      return Spec.of("stable")
          .with("alpha", dice.between(1.5, 1.95))
          .with("beta", -1.0)
          .with("scale", typed(0.6 * volatility));
    }
    if (dice.chance(ADDITIVE)) {
      return additive(setting);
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

  /**
   * As a fit has it: little diffusion, and many weights of 0. Rises are small enough to leave a
   * call its variance.
   */
  private static Spec jumpMixture(Dice dice, double volatility) {
    double[] weights = new double[17];
    weights[0] = typed(volatility * volatility * dice.spread(0.05, 0.5));
    for (int shape = 1; shape < weights.length; shape++) {
      double most = shape == 1 || shape == 7 ? 0.03 : 0.2;
      weights[shape] =
          dice.chance(0.5) ? 0 : typed(volatility * volatility * dice.between(0, most));
    }
    return Spec.of("jump-mixture").with("weights", weights);
  }

  private static Spec additive(TradeOutline setting) {
    Dice dice = setting.dice;
    double volatility = setting.volatility;
    if (dice.chance(0.15)) {
      return Spec.of("sum")
          .with(
              "models",
              List.of(
                  piecewise(setting, 0.7 * volatility),
                  dice.chance(0.5)
                      ? sato(setting, 0.7 * volatility)
                      : blackScholes(dice, 0.7 * volatility)));
    }
    return dice.chance(0.6) ? piecewise(setting, volatility) : sato(setting, volatility);
  }

  /** Knots fall on whole days, at times tomorrow, on the maturity or beyond it. */
  private static Spec piecewise(TradeOutline setting, double volatility) {
    Dice dice = setting.dice;
    TreeSet<Integer> knots = new TreeSet<>();
    for (int left = dice.whole(2, 5); left > 0; left--) {
      knots.add(
          dice.chance(0.2)
              ? dice.oneOf(List.of(1, setting.days, setting.days + 30))
              : dice.whole(1, setting.days));
    }
    Draw only =
        dice.oneOf(
            List.<Draw>of(
                ModelDraws::jumpMixture, ModelDraws::jumpMixture, ModelDraws::blackScholes));
    boolean mixed = dice.chance(0.6);
    List<Spec> pieces = new ArrayList<>();
    for (int day : knots) {
      Spec model =
          (mixed ? dice.weighted(LEVY) : only).of(dice, volatility * dice.spread(0.6, 1.3));
      pieces.add(Spec.of("").with("until", day / setting.daysAYear).with("model", model));
    }
    return Spec.of("piecewise").with("pieces", pieces);
  }

  /**
   * The base is the law at one year, but is sized so that the tails at a longer maturity are
   * ordinary ones.
   */
  private static Spec sato(TradeOutline setting, double volatility) {
    Dice dice = setting.dice;
    double exponent = dice.between(0.4, 0.7);
    List<Draw> bases =
        List.of(
            ModelDraws::varianceGamma,
            ModelDraws::varianceGamma,
            ModelDraws::bilateralGamma,
            ModelDraws::nig,
            ModelDraws::meixner,
            ModelDraws::cgmy,
            ModelDraws::blackScholes);
    Spec base = dice.oneOf(bases).of(dice, volatility);
    if (DrawnTerms.number(base, "Y", 0) < 0) {
      base = nig(dice, volatility);
    }
    return Spec.of("sato")
        .with(
            "base", Bump.multiplied(base, 0, Math.pow(Math.max(1, setting.maturity()), -exponent)))
        .with("exponent", exponent);
  }

  private static Spec heston(String type, Dice dice, double volatility) {
    return Spec.of(type)
        .with("v0", typed(volatility * volatility))
        .with("kappa", dice.spread(0.5, 5))
        .with("theta", typed(volatility * volatility * dice.spread(0.6, 1.6)))
        .with("xi", dice.between(0.2, 0.9))
        .with("rho", dice.between(-0.9, -0.1));
  }

  private static Spec bns(Dice dice, double volatility) {
    double variance = volatility * volatility;
    double a = dice.spread(0.5, 3);
    return Spec.of("bns")
        .with("v0", typed(variance))
        .with("lambda", dice.spread(0.4, 4))
        .with("a", a)
        .with("b", typed(a / variance))
        .with("rho", typed(dice.between(-0.12, 0) * a / variance));
  }

  private static Spec timeChanged(Dice dice, double volatility) {
    Draw process =
        dice.oneOf(List.<Draw>of(ModelDraws::nig, ModelDraws::merton, ModelDraws::meixner));
    double a = dice.spread(0.8, 3);
    Spec clock =
        dice.chance(0.5)
            ? Spec.of("cir")
                .with("kappa", dice.spread(0.8, 4))
                .with("theta", dice.spread(0.6, 1.4))
                .with("xi", dice.between(0.5, 2))
            : Spec.of("gamma-ou").with("lambda", dice.spread(0.5, 4)).with("a", a).with("b", a);
    return Spec.of("time-changed").with("model", process.of(dice, volatility)).with("clock", clock);
  }

  private static Spec bates(Dice dice, double volatility) {
    return heston("bates", dice, volatility)
        .with("lambda", dice.spread(0.03, 1))
        .with("jumpMean", dice.between(-0.3, 0))
        .with("jumpStd", dice.between(0.04, 0.2));
  }

  /** One factor that all assets share, and one for each. */
  private static Spec factor(TradeOutline setting) {
    Dice dice = setting.dice;
    double volatility = setting.volatility;
    int assets = setting.spots.size();
    boolean gaussian = dice.chance(0.3);
    List<Spec> factors = new ArrayList<>();
    for (int factor = 0; factor <= assets; factor++) {
      factors.add(
          gaussian ? blackScholes(dice, volatility) : dice.weighted(LEVY).of(dice, volatility));
    }
    if (dice.chance(ADDITIVE)) {
      factors.set(0, additive(setting));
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
