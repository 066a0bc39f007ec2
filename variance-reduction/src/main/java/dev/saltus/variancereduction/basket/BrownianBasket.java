package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.variancereduction.basket.BrownianControls.BrownianControl;
import dev.saltus.variancereduction.basket.BrownianPaths.Coupling;
import dev.saltus.variancereduction.basket.BrownianPaths.PathSummary;
import dev.saltus.variancereduction.internal.BuiltInBasket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * CVW1 to CVW9 of Dingeç and Hörmann. The first five are those of {@link LevyBasket} on the coupled
 * Brownian motion W. CVW6 and CVW7 are its maximum over today and the dates and the exponential of
 * that, and CVW8 and CVW9 the same over all times. For a payoff on lows they are minima. Spitzer's
 * identity needs even steps, so CVW6 and CVW7 space the dates evenly.
 */
final class BrownianBasket implements BuiltInBasket {
  @Override
  public Optional<Controls> prepare(SimulationRequest request) {
    return BrownianControls.motion(request).map(motion -> controls(request, motion));
  }

  private static Controls controls(SimulationRequest request, BrownianMotion motion) {
    TimedSteps steps = TimedSteps.of(request);
    Schedule schedule = request.valuation().schedule();
    ExtremeSide side = ExtremeSide.of(request.valuation().payoff());
    Coupling coupling =
        new Coupling(motion, request.increments(), steps, side, date -> 1.0 / schedule.size());
    double horizon = steps.horizon();
    double growth = motion.drift() + motion.sigma() * motion.sigma() / 2;
    List<BrownianControl> controls = new ArrayList<>();
    controls.add(linear("CVW1", PathSummary.END, 1, () -> motion.drift() * horizon));
    controls.add(exponential("CVW2", PathSummary.END, 1, () -> Math.exp(growth * horizon)));
    if (steps.count() == 1) {
      return new BrownianControls(coupling, controls, UnitCosts.FORMULA);
    }
    controls.add(linear("CVW3", PathSummary.SUM, 1, coupling::meanOfSum));
    controls.add(
        exponential(
            "CVW4",
            PathSummary.SUM,
            1,
            () -> Math.exp(coupling.meanOfSum() + coupling.varianceOfSum() / 2)));
    controls.add(
        linear(
            "CVW5",
            PathSummary.SUM_OF_EXPONENTIALS,
            1,
            () ->
                Arrays.stream(schedule.times())
                    .map(t -> Math.exp(growth * t))
                    .average()
                    .orElseThrow()));
    controls.addAll(peaks(motion.times(side.sign), side.sign, steps));
    double setupCost = SpitzerIdentity.cost(steps.count()) + 2 * UnitCosts.FORMULA * steps.count();
    return new BrownianControls(coupling, controls, setupCost);
  }

  private static List<BrownianControl> peaks(BrownianMotion rising, int sign, TimedSteps steps) {
    double horizon = steps.horizon();
    return List.of(
        linear(
            "CVW6",
            PathSummary.PEAK,
            sign,
            () -> sign * SpitzerIdentity.mean(parts(rising, 0, 1, steps))),
        exponential(
            "CVW7",
            PathSummary.PEAK,
            sign,
            () -> SpitzerIdentity.exponentialMean(parts(rising, sign, sign, steps))),
        linear(
            "CVW8", PathSummary.SUPREMUM, sign, () -> sign * rising.supremumBeyond(0, 0, horizon)),
        exponential(
            "CVW9",
            PathSummary.SUPREMUM,
            sign,
            () -> 1 + sign * rising.supremumBeyond(sign, 0, horizon)));
  }

  private static double[] parts(BrownianMotion rising, int power, int factor, TimedSteps steps) {
    return IntStream.rangeClosed(1, steps.count())
        .mapToDouble(k -> factor * rising.positivePart(power, k * steps.length()))
        .toArray();
  }

  private static BrownianControl linear(
      String name, PathSummary summary, int sign, DoubleSupplier mean) {
    return new BrownianControl(name, summary, x -> sign * x, 1, mean);
  }

  private static BrownianControl exponential(
      String name, PathSummary summary, int sign, DoubleSupplier mean) {
    return new BrownianControl(name, summary, x -> Math.exp(sign * x), 1, mean);
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "brownian-basket",
          "The end, mean and extremes of a Brownian motion on the same uniforms, for any payoff.");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return new BrownianBasket();
    }
  }
}
