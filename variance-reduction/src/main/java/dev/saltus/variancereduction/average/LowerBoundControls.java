package dev.saltus.variancereduction.average;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.variancereduction.internal.PriceTails;
import dev.saltus.variancereduction.internal.TransformBasket;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * For each strike K of a payoff on a sum L with proxy Y, the control (L − K) 1{Y > γ}.
 *
 * <p>It falls short of the call only on the few paths where L and Y disagree. Where the steps come
 * from tables, or are Gaussian given their clock, the control is the call less another estimate of
 * that {@link Shortfall}. A put's control differs by the linear term L − K.
 */
final class LowerBoundControls implements Controls {
  /** Each strike costs its own integrals, and a collar or a condor has no more. */
  private static final int MOST_STRIKES = 4;

  private final SimulationRequest request;
  private final GeometricProxy proxy;
  private final ProxyLaw law;
  private final List<Profile.Leg> options;
  private final @Nullable Shortfall shortfall;
  private final Map<Integer, LowerBound> bounds = new ConcurrentHashMap<>();

  private LowerBoundControls(
      SimulationRequest request, GeometricProxy proxy, ProxyLaw law, List<Profile.Leg> options) {
    this.request = request;
    this.proxy = proxy;
    this.law = law;
    this.options = options;
    this.shortfall =
        RedrawnShortfall.of(request, proxy, law.independentPart())
            .or(() -> IntegratedShortfall.of(request, proxy, options))
            .orElse(null);
  }

  static Optional<Controls> prepare(SimulationRequest request) {
    Optional<Average> average = request.valuation().payoff().trait(Average.class);
    // The shortfall grows with the price, so it needs the right tail that the call needs.
    if (average.isEmpty() || !PriceTails.hasMoment(request, 3)) {
      return Optional.empty();
    }
    GeometricProxy proxy = GeometricProxy.of(average.get(), request.valuation(), true);

    boolean bounded = !PriceTails.hasMoment(request, 4) && !proxy.hasWeights(-1);
    List<Profile.Leg> options =
        average.get().profile().legs().stream()
            .filter(leg -> canCross(proxy, leg.strike()))
            .map(
                leg ->
                    new Profile.Leg(bounded ? OptionType.PUT : leg.type(), leg.strike(), false, 1))
            .distinct()
            .limit(MOST_STRIKES)
            .toList();
    return proxy.terms() < 2 || options.isEmpty()
        ? Optional.empty()
        : ProxyLaw.of(request.valuation(), proxy.logWeights())
            .filter(law -> law.marginal().atom() < 1)
            .map(law -> new LowerBoundControls(request, proxy, law, options));
  }

  private static boolean canCross(GeometricProxy proxy, double strike) {
    return (proxy.hasWeights(-1) || strike > proxy.known())
        && (proxy.hasWeights(1) || strike < proxy.known());
  }

  private LowerBound bound(int control) {
    return bounds.computeIfAbsent(
        control, j -> new LowerBound(request, proxy, law, options.get(j).strike()));
  }

  @Override
  public List<String> names() {
    return options.stream()
        .map(
            option ->
                option.type().name().toLowerCase(Locale.ROOT)
                    + " bound at "
                    + Checks.text(option.strike()))
        .toList();
  }

  @Override
  public Estimate mean(int control) {
    Approximation mean = bound(control).on(options.get(control).type());
    return Estimate.of(mean.value(), mean.error());
  }

  @Override
  public Evaluator evaluator(List<Integer> controls) {
    Profile.Leg[] chosen = controls.stream().map(options::get).toArray(Profile.Leg[]::new);
    double[] thresholds =
        controls.stream().mapToDouble(j -> bound(j).threshold() + law.marginal().shift()).toArray();
    Shortfall.Evaluator shortfalls = shortfall == null ? null : shortfall.evaluator();
    return (block, out) -> {
      Paths paths = block.paths();
      double[] levels = paths.scratch(0);
      double[] proxies = paths.scratch(1);
      proxy.average().levels(paths, levels);
      proxy.values(paths, proxies);
      for (int j = 0; j < chosen.length; j++) {
        Profile.Leg option = chosen[j];
        double[] values = out[j];
        if (shortfalls != null) {
          shortfalls.estimate(block, levels, proxies, option.strike(), thresholds[j], values);
          for (int i = 0; i < paths.count(); i++) {
            values[i] = option.value(levels[i]) - values[i];
          }
        } else {
          boolean call = option.type() == OptionType.CALL;
          for (int i = 0; i < paths.count(); i++) {
            boolean exercised = (proxies[i] > thresholds[j]) == call;
            values[i] = exercised ? option.type().sign() * (levels[i] - option.strike()) : 0;
          }
        }
      }
    };
  }

  @Override
  public int extraDimensions(List<Integer> controls) {
    return shortfall == null ? 0 : shortfall.extraDimensions();
  }

  @Override
  public double cost(List<Integer> controls) {
    return 0.1 * proxy.terms() + controls.size() * (shortfall == null ? 1 : shortfall.cost());
  }

  @Override
  public double setupCost() {
    return options.size() * law.boundCost();
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "lower-bound",
          "the option on a sum of prices, exercised by the same sum of their logarithms");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return (TransformBasket) LowerBoundControls::prepare;
    }
  }
}
