package dev.saltus.variancereduction.average;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.variancereduction.internal.PriceTails;
import dev.saltus.variancereduction.internal.TransformBasket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The payoff's profile on the geometric average, which Chen, Feng and Lin use as a control. Past
 * fixings stay in it as they are. Under a heavy right tail its calls become puts, which are
 * bounded.
 */
final class GeometricControl implements Controls {
  private final SimulationRequest request;
  private final GeometricProxy proxy;
  private final ProxyLaw law;
  private final boolean bounded;

  /** The control as a function of size × exp(Y). */
  private final Profile profile;

  private @Nullable Estimate mean;

  private GeometricControl(SimulationRequest request, GeometricProxy proxy, ProxyLaw law) {
    this.law = law;
    this.request = request;
    this.proxy = proxy;
    this.bounded = !PriceTails.hasMoment(request, 4);
    List<Profile.Leg> legs = new ArrayList<>();
    for (Profile.Leg leg : proxy.average().profile().legs()) {
      OptionType type = bounded && !leg.digital() ? OptionType.PUT : leg.type();
      double strike = leg.strike() - proxy.average().constant();
      legs.add(new Profile.Leg(type, strike, leg.digital(), leg.quantity()));
    }
    this.profile = new Profile(0, 0, legs);
  }

  static Optional<Controls> prepare(SimulationRequest request) {
    return request
        .valuation()
        .payoff()
        .trait(Average.class)
        .filter(average -> !average.profile().legs().isEmpty())
        .map(average -> GeometricProxy.of(average, request.valuation(), false))
        .filter(proxy -> !proxy.hasWeights(-1) && proxy.terms() > 1)
        .flatMap(
            proxy ->
                ProxyLaw.of(request.valuation(), proxy.logWeights())
                    .map(law -> new GeometricControl(request, proxy, law)));
  }

  @Override
  public List<String> names() {
    return List.of(bounded ? "geometric put" : "geometric option");
  }

  @Override
  public synchronized Estimate mean(int control) {
    if (mean == null) {
      CharacteristicFunction ofProxy = law.marginal();
      Approximation found =
          ProfileMean.of(
              profile,
              ofProxy,
              proxy.size() * Math.exp(ofProxy.shift() + ofProxy.logMgf(1)),
              request.tolerance());
      mean = Estimate.of(found.value(), found.error());
    }
    return mean;
  }

  @Override
  public Evaluator evaluator(List<Integer> controls) {
    return (block, out) -> {
      Paths paths = block.paths();
      double[] levels = paths.scratch(0);
      proxy.values(paths, levels);
      for (int i = 0; i < paths.count(); i++) {
        levels[i] = proxy.size() * Math.exp(levels[i]);
      }
      profile.values(levels, out[0], paths.count());
    };
  }

  @Override
  public double cost(List<Integer> controls) {
    return 2 + 0.05 * proxy.terms();
  }

  @Override
  public double setupCost() {
    return law.optionCost();
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(ControlBasket.class, "geometric-asian", "the same option on the geometric average");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return (TransformBasket) GeometricControl::prepare;
    }
  }
}
