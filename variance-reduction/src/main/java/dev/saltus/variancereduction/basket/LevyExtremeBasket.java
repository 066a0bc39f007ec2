package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.variancereduction.internal.BuiltInBasket;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Functions of the highest or lowest point of the Lévy path, for a payoff on that extreme: the
 * point, its exponential, and for each strike a smooth stand-in for the option's kink. Their means
 * come from Spitzer's identity.
 */
final class LevyExtremeBasket implements BuiltInBasket {
  /** The means cost the square of the number of steps. */
  private static final int MAX_STEPS = 5000;

  /** Each kink adds ten exponentials, each with its own recursion. */
  private static final int MAX_KINKS = 4;

  @Override
  public Optional<Controls> prepare(SimulationRequest request) {
    Payoff payoff = request.valuation().payoff();
    Optional<Extreme> extreme = payoff.trait(Extreme.class);
    TimedSteps steps = TimedSteps.of(request);
    // Even dates need no uniforms, but theta makes them uneven and must get the same controls.
    if (extreme.isEmpty()
        || steps.count() < 2
        || steps.count() > MAX_STEPS
        || !steps.followUniforms(request)) {
      return Optional.empty();
    }
    ExtremeSide side = ExtremeSide.of(payoff);
    IidWalk walk = new IidWalk(request, side);
    double width = walk.width();
    if (walk.highestMoment() == 0 || width < BrownianMotion.LEAST_WIDTH) {
      return Optional.empty();
    }
    Map<String, PeakFunction> functions = new LinkedHashMap<>();
    if (side == ExtremeSide.LOW || MomentConditions.allowPrice(request, 0)) {
      functions.put(side.word + " price", new PeakFunction.Exponential(side.sign));
    }
    double[] kinks = side.kinks(extreme.get(), request.valuation().market().spot(0));
    if (!extreme.get().profile().legs().isEmpty() || extreme.get().past().isPresent()) {
      for (int j = 0; j < Math.min(kinks.length, MAX_KINKS); j++) {
        String name = ExtremeSide.numbered("smoothed option on the " + side.word, j, kinks);
        functions.put(name, new SmoothedKink(side.sign, kinks[j], width));
      }
    }
    functions.put(side.word + " log-return", new PeakFunction.Linear(side.sign));
    double tolerance = request.tolerance() / request.valuation().scale();
    return Optional.of(new PeakControls(walk, functions, tolerance));
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "levy-extreme",
          "Functions of the path's own highest or lowest point, for lookbacks.");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return new LevyExtremeBasket();
    }
  }
}
