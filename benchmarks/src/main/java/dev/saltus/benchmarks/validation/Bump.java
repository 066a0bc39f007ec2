package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A Greek, as an edit of the job file.
 *
 * @param moved the trade after a move of the given size
 * @param step the largest move, which stays clear of every known kink
 * @param order 1 or 2
 * @param oneSided whether only moves above 0 count, as for the passing day or on a kink
 */
record Bump(DoubleFunction<DeskTrade> moved, double step, int order, boolean oneSided) {
  /** The first step, as a share of the distance over which a price bends. */
  private static final double SHARE = 0.08;

  /** Returns the edit for a Greek's name, if there is one. */
  static Optional<Bump> of(DeskTrade trade, String greek) {
    String kind = TradeDraws.withoutAsset(greek);
    int asset = kind.equals(greek) ? 0 : greek.charAt(greek.length() - 1) - 'A';
    return switch (kind) {
      case "delta" -> Optional.of(spot(trade, asset, 1));
      case "gamma" -> Optional.of(spot(trade, asset, 2));
      // The Esscher parameter depends on the maturity, which the manual leaves open for theta.
      case "theta" ->
          DrawnTerms.has(trade.model(), "measure") ? Optional.empty() : Optional.of(theta(trade));
      case "rho" -> Optional.of(rho(trade));
      case "vega" -> vega(trade, asset);
      // Under time-changed the prefix is a key of the model.
      default ->
          Optional.of(
              parameter(
                  trade,
                  DrawnTerms.has(trade.model(), "model")
                      ? greek
                      : greek.replaceFirst("^model\\.", "")));
    };
  }

  private static Bump spot(DeskTrade trade, int asset, int order) {
    List<Spec> assets = DrawnTerms.assets(trade.market());
    double spot = DrawnTerms.number(assets.get(asset), "spot");
    double step =
        SHARE
            * spot
            * trade.volatility()
            * Math.sqrt(Math.min(1, DrawnTerms.timeline(trade.contract())[1]));
    boolean onKink = false;
    for (double kink : asset == 0 ? trade.kinks() : List.<Double>of()) {
      boolean tie = Math.abs(kink / spot - 1) < 1e-12;
      onKink |= tie;
      step = tie ? step : Math.min(step, 0.45 * Math.abs(kink - spot));
    }
    Spec contract = trade.contract();
    if (contract.type().equals("autocallable") && !DrawnTerms.has(contract, "initialLevels")) {
      contract =
          contract.with(
              "initialLevels",
              assets.stream().map(each -> DrawnTerms.number(each, "spot")).toList());
    }
    DeskTrade fixed = trade.with("contract", contract);
    DoubleFunction<DeskTrade> moved =
        shift -> {
          List<Spec> edited = new ArrayList<>(assets);
          edited.set(asset, assets.get(asset).with("spot", spot + shift));
          return fixed.with("market", withAssets(trade.market(), edited));
        };
    return new Bump(moved, step, order, onKink);
  }

  private static Spec withAssets(Spec market, List<Spec> assets) {
    return DrawnTerms.has(market, "assets") ? market.with("assets", assets) : assets.get(0);
  }

  /**
   * The contract's dates, the dividends and a model's knots come closer; the curves stay as they
   * are.
   */
  private static Bump theta(DeskTrade trade) {
    Spec market = trade.market();
    double[] timeline = DrawnTerms.timeline(trade.contract());
    double step = SHARE * Math.min(1, timeline[1]);
    for (Spec pieces : DrawnTerms.within(trade.model(), "piecewise")) {
      step =
          Math.min(
              step, SHARE * DrawnTerms.number(pieces.list("pieces", Spec.class).get(0), "until"));
    }
    List<double[]> pillars = new ArrayList<>(DrawnTerms.rows(market, "rate"));
    for (Spec asset : DrawnTerms.assets(market)) {
      pillars.addAll(DrawnTerms.rows(asset, "dividend"));
      for (String key : DrawnTerms.DIVIDENDS) {
        for (double[] dividend : DrawnTerms.rows(asset, key)) {
          step = dividend[0] > 0 ? Math.min(step, dividend[0] / 2) : step;
        }
      }
    }
    for (double time : new ReferenceMarket(market).withExDates(timeline)) {
      for (double[] pillar : pillars) {
        step =
            time - pillar[0] > DrawnTerms.SAME_TIME
                ? Math.min(step, 0.9 * (time - pillar[0]))
                : step;
      }
    }
    return new Bump(shift -> later(trade, shift), step, 1, true);
  }

  private static DeskTrade later(DeskTrade trade, double years) {
    DoubleUnaryOperator closer = time -> time == 0 ? 0 : time - years;
    Spec contract =
        trade.contract().without(DateRuleDraws.RULE).with("maturity", trade.maturity() - years);
    for (String key : DrawnTerms.SCHEDULES) {
      if (DrawnTerms.has(contract, key) && !DrawnTerms.isContinuous(contract)) {
        contract =
            contract.with(
                key, Arrays.stream(DrawnTerms.times(trade.contract(), key)).map(closer).toArray());
      }
    }
    if (contract.type().equals("variance-swap")) {
      contract = contract.with("annualization", SwapTerms.annualization(trade.contract()));
    }
    List<Spec> assets = new ArrayList<>();
    for (Spec asset : DrawnTerms.assets(trade.market())) {
      Spec moved = asset;
      for (String key : DrawnTerms.DIVIDENDS) {
        List<double[]> dividends = DrawnTerms.rows(asset, key);
        dividends.forEach(dividend -> dividend[0] = closer.applyAsDouble(dividend[0]));
        moved = dividends.isEmpty() ? moved : moved.with(key, dividends);
      }
      assets.add(moved);
    }
    return trade
        .with("contract", contract)
        .with("market", withAssets(trade.market(), assets))
        .with("model", withCloserKnots(trade.model(), years));
  }

  private static Object withCloserKnots(Object value, double years) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> withCloserKnots(item, years)).toList();
    }
    if (!(value instanceof Spec spec)) {
      return value;
    }
    Map<String, Object> edited = new LinkedHashMap<>();
    spec.values()
        .forEach(
            (key, part) ->
                edited.put(
                    key,
                    key.equals("until") ? (Double) part - years : withCloserKnots(part, years)));
    return new Spec(spec.type(), edited);
  }

  private static Bump rho(DeskTrade trade) {
    Spec market = trade.market();
    DoubleFunction<DeskTrade> moved =
        shift -> {
          List<double[]> curve = DrawnTerms.rows(market, "rate");
          curve.forEach(pillar -> pillar[1] += shift);
          Object rate = curve.isEmpty() ? DrawnTerms.number(market, "rate") + shift : curve;
          return trade.with("market", market.with("rate", rate));
        };
    return new Bump(
        moved, SHARE * Math.min(0.1, trade.volatility() / Math.max(1, trade.maturity())), 1, false);
  }

  /** The log-return is multiplied, by as much as adds the move to its standard deviation. */
  private static Optional<Bump> vega(DeskTrade trade, int asset) {
    Spec model = trade.model();
    return ReferencePeriods.factors(model, 0, trade.maturity())
        // A jump mixture has fixed shapes, so no edit scales it.
        .filter(factors -> DrawnTerms.within(model, "jump-mixture").isEmpty())
        .map(
            factors -> {
              double[] row = ReferenceProcess.loadings(model).get(asset);
              double deviation =
                  Math.sqrt(
                      IntStream.range(0, row.length)
                          .mapToDouble(f -> row[f] * row[f] * factors.get(f).variance())
                          .sum());
              DoubleFunction<DeskTrade> moved =
                  shift -> trade.with("model", multiplied(model, asset, 1 + shift / deviation));
              return new Bump(moved, SHARE / 2 * deviation, 1, false);
            });
  }

  /** Returns the model in which an asset's log-return is a multiple of what it was. */
  static Spec multiplied(Spec model, int asset, double multiple) {
    if (model.type().equals("factor")) {
      List<double[]> loadings = ReferenceProcess.loadings(model);
      loadings.set(asset, Arrays.stream(loadings.get(asset)).map(x -> x * multiple).toArray());
      return model.with("loadings", loadings);
    }
    if (model.type().equals("sum")) {
      return model.with(
          "models",
          model.list("models", Spec.class).stream()
              .map(part -> multiplied(part, asset, multiple))
              .toList());
    }
    if (model.type().equals("piecewise")) {
      return model.with(
          "pieces",
          model.list("pieces", Spec.class).stream()
              .map(
                  piece ->
                      piece.with(
                          "model", multiplied(piece.get("model", Spec.class), asset, multiple)))
              .toList());
    }
    if (model.type().equals("sato")) {
      return model.with("base", multiplied(model.get("base", Spec.class), asset, multiple));
    }
    Spec edited = model;
    for (String key : model.values().keySet()) {
      if (!key.equals("measure")) {
        edited =
            edited.with(
                key, DrawnTerms.number(model, key) * Math.pow(multiple, dimension(model, key)));
      }
    }
    return edited;
  }

  /** Returns the power of the log-return's unit in which a parameter is measured. */
  private static double dimension(Spec model, String key) {
    if (model.type().equals("meixner")) {
      return key.equals("alpha") ? 1 : 0;
    }
    return switch (key) {
      case "sigma", "jumpMean", "jumpStd", "theta", "delta" -> 1;
      case "etaUp", "etaDown", "alpha", "beta", "G", "M", "lambdaPlus", "lambdaMinus" -> -1;
      case "C" -> DrawnTerms.number(model, "Y");
      default -> 0;
    };
  }

  private static Bump parameter(DeskTrade trade, String path) {
    List<String> keys = List.of(path.replace("]", "").split("[.\\[]"));
    Object value = trade.model();
    for (String key : keys) {
      value = part(value, key);
    }
    double level = ((Number) value).doubleValue();
    // A parameter may end at 0, or at 1 or 2 as some do, so the step is small beside its size.
    double step = SHARE / 4 * Math.max(Math.abs(level), 0.01);
    boolean nearZero = keys.contains("weights") && level < 2 * step;
    return new Bump(
        shift -> trade.with("model", replaced(trade.model(), keys, level + shift)),
        step,
        1,
        nearZero);
  }

  /** Returns a map's value, or a list's entry. */
  private static Object part(Object whole, String key) {
    return whole instanceof Spec spec
        ? spec.get(key, Object.class)
        : ((List<?>) whole).get(Integer.parseInt(key));
  }

  private static Object replaced(Object whole, List<String> keys, double value) {
    if (keys.isEmpty()) {
      return value;
    }
    Object edited = replaced(part(whole, keys.get(0)), keys.subList(1, keys.size()), value);
    if (whole instanceof Spec spec) {
      return spec.with(keys.get(0), edited);
    }
    List<Object> list = new ArrayList<>((List<?>) whole);
    list.set(Integer.parseInt(keys.get(0)), edited);
    return list;
  }
}
