package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.numerics.Black;
import dev.saltus.variancereduction.basket.BrownianControls.BrownianControl;
import dev.saltus.variancereduction.basket.BrownianPaths.Coupling;
import dev.saltus.variancereduction.basket.BrownianPaths.PathSummary;
import dev.saltus.variancereduction.internal.BuiltInBasket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The special controls of Dingeç and Hörmann: a like contract with a closed form, on the geometric
 * Brownian motion that the same uniforms drive. For an arithmetic average it is the same profile of
 * the geometric average, and for an extreme the continuously monitored lookback.
 */
final class BrownianTwin implements BuiltInBasket {
  @Override
  public Optional<Controls> prepare(SimulationRequest request) {
    Payoff payoff = request.valuation().payoff();
    Optional<Average> average = payoff.trait(Average.class).filter(BrownianTwin::hasTwin);
    Optional<Extreme> extreme = payoff.trait(Extreme.class);
    if ((average.isEmpty() && extreme.isEmpty()) || TimedSteps.of(request).count() < 2) {
      return Optional.empty();
    }
    return BrownianControls.motion(request)
        .map(
            motion ->
                average.isPresent()
                    ? geometricAsian(request, motion, average.get())
                    : lookback(request, motion, extreme.get()));
  }

  private static boolean hasTwin(Average average) {
    return dated(average).allMatch(weight -> weight >= 0) && dated(average).sum() > 0;
  }

  private static DoubleStream dated(Average average) {
    Weights weights = average.weights();
    return IntStream.range(0, weights.dates()).mapToDouble(date -> weights.on(0, date));
  }

  /** What is known today stays an amount, and the rest of the average becomes geometric. */
  private static Controls geometricAsian(
      SimulationRequest request, BrownianMotion motion, Average average) {
    Market market = request.valuation().market();
    Schedule schedule = request.valuation().schedule();
    Weights weights = average.weights();
    double total = dated(average).sum();
    Coupling coupling =
        new Coupling(
            motion,
            request.increments(),
            TimedSteps.of(request),
            ExtremeSide.HIGH,
            date -> weights.on(0, date) / total);
    // The motion has one drift, and this moves each date onto its own forward.
    double growth = motion.drift() + motion.sigma() * motion.sigma() / 2;
    double offset = 0;
    for (int date = 0; date < schedule.size(); date++) {
      double time = schedule.time(date);
      offset += weights.on(0, date) / total * (market.logGrowth(0, time) - growth * time);
    }
    double unit = total * market.spot(0) * Math.exp(offset);
    double known = average.constant() + weights.today(0) * market.spot(0);
    Profile profile = average.profile();
    BrownianControl twin =
        new BrownianControl(
            "Brownian geometric Asian",
            PathSummary.SUM,
            sum -> profile.value(known + unit * Math.exp(sum)),
            request.valuation().scale(),
            () -> {
              double variance = coupling.varianceOfSum();
              double forward = unit * Math.exp(coupling.meanOfSum() + variance / 2);
              return mean(profile, known, forward, Math.sqrt(variance));
            });
    return new BrownianControls(coupling, List.of(twin), UnitCosts.FORMULA + 5 * schedule.size());
  }

  /** Returns the mean of a profile of a known amount plus a lognormal one. */
  private static double mean(Profile profile, double known, double forward, double deviation) {
    double mean = profile.constant() + profile.slope() * (known + forward);
    for (Profile.Leg leg : profile.legs()) {
      double strike = leg.strike() - known;
      if (strike <= 0 || deviation == 0) {
        mean += leg.value(known + forward);
      } else if (leg.digital()) {
        double score = Math.log(forward / strike) / deviation - deviation / 2;
        mean += leg.quantity() * Math.exp(BrownianMotion.logCdf(leg.type().sign() * score));
      } else {
        mean += leg.quantity() * Black.price(leg.type(), forward, strike, deviation, 1);
      }
    }
    return mean;
  }

  private static Controls lookback(
      SimulationRequest request, BrownianMotion motion, Extreme extreme) {
    ExtremeSide side = ExtremeSide.of(request.valuation().payoff());
    int sign = side.sign;
    double spot = request.valuation().market().spot(0);
    double horizon = TimedSteps.of(request).horizon();
    double[] kinks = side.kinks(extreme, spot);
    List<BrownianControl> twins = new ArrayList<>();
    for (double kink : kinks) {
      double strike = Math.exp(sign * kink);
      twins.add(
          new BrownianControl(
              ExtremeSide.numbered("Brownian continuous lookback", twins.size(), kinks),
              PathSummary.SUPREMUM,
              peak -> peak > kink ? sign * spot * (Math.exp(sign * peak) - strike) : 0,
              spot,
              () -> spot * motion.times(sign).supremumBeyond(sign, kink, horizon)));
    }
    Coupling coupling =
        new Coupling(motion, request.increments(), TimedSteps.of(request), side, date -> 0);
    return new BrownianControls(coupling, twins, UnitCosts.FORMULA * kinks.length);
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "brownian-twin",
          "A geometric Asian or a continuous lookback on a Brownian motion with the same uniforms.");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return new BrownianTwin();
    }
  }
}
