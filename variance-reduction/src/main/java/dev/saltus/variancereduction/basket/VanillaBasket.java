package dev.saltus.variancereduction.basket;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Profile.Leg;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.variancereduction.basket.SeparateControls.SeparateControl;
import dev.saltus.variancereduction.internal.TransformBasket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Options on each asset's last price, at the strikes and barriers that the payoff's traits name.
 *
 * <p>A contract that depends on one price alone is declined. Its control would be the payoff
 * itself, and the simulation would only repeat a Fourier price and check nothing.
 */
final class VanillaBasket implements TransformBasket {
  /** A pilot costs the square of the count, and each mean an integral. */
  private static final int MAX_CONTROLS = 32;

  /** An option, and the words for its strike; they must not change when a Greek moves the spot. */
  private record VanillaOption(OptionType type, boolean digital, double strike, String place) {
    VanillaOption(OptionType type, boolean digital, double strike) {
      this(type, digital, strike, Checks.text(strike));
    }
  }

  @Override
  public Optional<Controls> offer(SimulationRequest request) {
    if (TimedSteps.of(request).count() == 0 || LastPriceAlone.decides(request)) {
      return Optional.empty();
    }
    Map<String, SeparateControl> controls = new LinkedHashMap<>();
    for (Trait trait : request.valuation().payoff().traits()) {
      for (VanillaOption option : wanted(trait, request.valuation().market())) {
        if (Range.positive().contains(option.strike)) {
          for (int asset = 0; asset < request.valuation().model().assets(); asset++) {
            SeparateControl control = control(request, asset, option);
            controls.putIfAbsent(control.name(), control);
          }
        }
      }
    }
    return SeparateControls.of(controls.values().stream().limit(MAX_CONTROLS).toList());
  }

  private static List<VanillaOption> wanted(Trait trait, Market market) {
    if (trait instanceof Terminal terminal) {
      return legs(terminal.profile());
    }
    if (trait instanceof EarlyExercise exercise) {
      return legs(exercise.profile());
    }
    if (trait instanceof Rainbow rainbow) {
      return legs(rainbow.profile());
    }
    if (trait instanceof Extreme extreme) {
      List<VanillaOption> wanted = new ArrayList<>(legs(extreme.profile()));
      OptionType type = extreme.maximum() ? OptionType.CALL : OptionType.PUT;
      wanted.add(new VanillaOption(type, false, market.spot(0), "the spot"));
      return wanted;
    }
    return trait instanceof Corridor corridor ? aroundBarriers(corridor) : List.of();
  }

  private static List<VanillaOption> legs(Profile profile) {
    return profile.legs().stream()
        .map(leg -> new VanillaOption(leg.type(), leg.digital(), leg.strike()))
        .toList();
  }

  /**
   * A plain and a digital option at a barrier H cut the profile off there. One at H²/K is the
   * mirror image of strike K, which under a driftless diffusion makes up for earlier crossings.
   */
  private static List<VanillaOption> aroundBarriers(Corridor corridor) {
    List<VanillaOption> legs = legs(corridor.survived().plus(corridor.breached()));
    List<VanillaOption> wanted = new ArrayList<>(legs);
    for (OptionType side : OptionType.values()) {
      List<Double> levels = side == OptionType.CALL ? corridor.upper() : corridor.lower();
      double barrier = levels.stream().filter(Range.positive()::contains).reduce(0.0, (a, b) -> b);
      wanted.add(new VanillaOption(side, false, barrier));
      wanted.add(new VanillaOption(side, true, barrier));
      for (VanillaOption leg : legs) {
        double mirrored = barrier * barrier / leg.strike;
        if (side.sign() * (mirrored - barrier) > 0) {
          wanted.add(new VanillaOption(side, leg.digital, mirrored, Checks.rounded(mirrored)));
        }
      }
    }
    return wanted;
  }

  private static SeparateControl control(
      SimulationRequest request, int asset, VanillaOption option) {
    boolean allowed = option.digital || MomentConditions.allowPrice(request, asset);
    OptionType type = allowed ? option.type : OptionType.PUT;
    Leg leg = new Leg(type, option.strike, option.digital, 1);
    Profile profile = new Profile(0, 0, List.of(leg));
    String kind = (option.digital ? "digital " : "") + type.name().toLowerCase(Locale.ROOT);
    return new SeparateControl(
        SeparateControls.name(kind + " at " + option.place, request.valuation().market(), asset),
        6 * UnitCosts.PASS,
        UnitCosts.INTEGRAL * exponents(request),
        () -> mean(request, asset, profile),
        (paths, out) -> profile.values(paths.prices(asset, paths.dates() - 1), out, paths.count()));
  }

  /** Returns the work for the transform of a price, in calls of a model's exponent. */
  private static double exponents(SimulationRequest request) {
    return request
        .valuation()
        .clockedSteps()
        .map(steps -> steps.calendar().factors() + UnitCosts.EXPONENTS_PER_CLOCK * steps.clocks())
        .orElseGet(() -> request.increments().factors());
  }

  private static Estimate mean(SimulationRequest request, int asset, Profile profile) {
    CharacteristicFunction law = TimedSteps.of(request).total(request, asset);
    double spot = request.valuation().market().spot(asset);
    double tolerance = request.tolerance() * Math.min(1, spot / request.valuation().scale());
    Approximation mean =
        ProfileMean.of(profile, law, spot * Math.exp(law.shift() + law.logMgf(1)), tolerance);
    return Estimate.of(mean.value(), mean.error());
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "vanilla",
          "Options on the last price, for barriers, lookbacks, Bermudans and rainbows.");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return new VanillaBasket();
    }
  }
}
