package dev.saltus.variancereduction.average;

import dev.saltus.api.Checks;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.LogReturnSum;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * For each strike K of a payoff on a sum L with twin Y, the control (L − K) 1{Y > γ}.
 *
 * <p>It falls short of the call only on the few paths where L and Y disagree. Where the steps come
 * from tables, the control is the call less a {@link Remainder}: another estimate of that
 * shortfall, with the same mean and far less variance. A put's control differs by the linear term L
 * − K.
 */
final class LowerBoundControls implements Controls {
  private static final int MOST_STRIKES = 4;

  private final SimulationRequest request;
  private final Twin twin;
  private final LogReturnSum law;
  private final List<Profile.Leg> options;
  private final @Nullable Remainder remainder;
  private final Map<Integer, LowerBound> bounds = new ConcurrentHashMap<>();

  private LowerBoundControls(
      SimulationRequest request, Twin twin, LogReturnSum law, List<Profile.Leg> options) {
    this.request = request;
    this.twin = twin;
    this.law = law;
    this.options = options;
    this.remainder = Remainder.of(request, twin, law).orElse(null);
  }

  static Optional<Controls> prepare(SimulationRequest request) {
    Dynamics dynamics = request.dynamics();
    Optional<Average> average = request.valuation().payoff().trait(Average.class);
    // The shortfall grows with the price, so it needs the right tail that the call needs.
    if (average.isEmpty() || !dynamics.hasMoment(3)) {
      return Optional.empty();
    }
    Twin twin = Twin.of(average.get(), request.valuation(), true);
    LogReturnSum law = new LogReturnSum(request.increments(), twin.logWeights());
    boolean bounded = !dynamics.hasMoment(4) && !twin.hasWeights(-1);
    List<Profile.Leg> options =
        average.get().profile().legs().stream()
            .filter(leg -> canCross(twin, leg.strike()))
            .map(
                leg ->
                    new Profile.Leg(bounded ? OptionType.PUT : leg.type(), leg.strike(), false, 1))
            .distinct()
            .limit(MOST_STRIKES)
            .toList();
    return twin.terms() < 2 || law.atom() == 1 || options.isEmpty()
        ? Optional.empty()
        : Optional.of(new LowerBoundControls(request, twin, law, options));
  }

  private static boolean canCross(Twin twin, double strike) {
    return (twin.hasWeights(-1) || strike > twin.known())
        && (twin.hasWeights(1) || strike < twin.known());
  }

  private LowerBound bound(int control) {
    return bounds.computeIfAbsent(
        control, j -> new LowerBound(request, twin, law, options.get(j).strike()));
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
        controls.stream().mapToDouble(j -> bound(j).threshold() + law.shift()).toArray();
    return (block, out) -> {
      Paths paths = block.paths();
      double[] levels = paths.scratch(0);
      double[] twins = paths.scratch(1);
      twin.average().levels(paths, levels);
      twin.values(paths, twins);
      for (int j = 0; j < chosen.length; j++) {
        Profile.Leg option = chosen[j];
        double[] values = out[j];
        if (remainder != null) {
          remainder.estimate(block, levels, twins, option.strike(), thresholds[j], values);
          for (int i = 0; i < paths.count(); i++) {
            values[i] = option.value(levels[i]) - values[i];
          }
        } else {
          boolean call = option.type() == OptionType.CALL;
          for (int i = 0; i < paths.count(); i++) {
            boolean exercised = (twins[i] > thresholds[j]) == call;
            values[i] = exercised ? option.type().sign() * (levels[i] - option.strike()) : 0;
          }
        }
      }
    };
  }

  @Override
  public int extraDimensions(List<Integer> controls) {
    return remainder == null ? 0 : 1;
  }

  @Override
  public double cost(List<Integer> controls) {
    return 0.1 * twin.terms() + controls.size() * (remainder == null ? 1 : remainder.cost());
  }

  @Override
  public double setupCost() {
    Dynamics dynamics = request.dynamics();
    return 3000.0
        * options.size()
        * dynamics.dates()
        * (dynamics.factors().size() + dynamics.assets());
  }
}
