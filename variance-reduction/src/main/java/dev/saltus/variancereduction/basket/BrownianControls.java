package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.variancereduction.basket.BrownianPaths.PathSummary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** Controls that are functions of the summaries of one Brownian motion. */
record BrownianControls(
    BrownianPaths.Coupling coupling, List<BrownianControl> controls, double setupCost)
    implements Controls {
  /** Beyond this the walk costs several paths' work for little that its steps do not tell. */
  private static final int MAX_STEPS = 5000;

  /** A bound on the rounding of a mean and the bias of the normal table, for a size of 1. */
  private static final double ERROR = 1e-10;

  /** One control: a function of one summary, of about the given size, with its mean. */
  record BrownianControl(
      String name,
      PathSummary summary,
      DoubleUnaryOperator function,
      double size,
      DoubleSupplier mean) {}

  /** Returns the motion for a request, if one can be coupled to its paths. */
  static Optional<BrownianMotion> motion(SimulationRequest request) {
    TimedSteps steps = TimedSteps.of(request);
    return steps.count() <= MAX_STEPS && steps.followUniforms(request)
        ? BrownianMotion.shadowing(request)
        : Optional.empty();
  }

  @Override
  public List<String> names() {
    return controls.stream().map(BrownianControl::name).toList();
  }

  @Override
  public Estimate mean(int index) {
    BrownianControl control = controls.get(index);
    double mean = control.mean().getAsDouble();
    return Estimate.of(mean, ERROR * (control.size() + Math.abs(mean)));
  }

  private Set<PathSummary> summaries(List<Integer> chosen) {
    return chosen.stream().map(index -> controls.get(index).summary()).collect(Collectors.toSet());
  }

  @Override
  public Evaluator evaluator(List<Integer> chosen) {
    BrownianPaths paths = new BrownianPaths(coupling, summaries(chosen));
    List<BrownianControl> kept = chosen.stream().map(controls::get).toList();
    return (block, out) -> {
      if (!kept.isEmpty()) {
        paths.run(block);
      }
      for (int j = 0; j < kept.size(); j++) {
        double[] summary = paths.row(kept.get(j).summary());
        DoubleUnaryOperator function = kept.get(j).function();
        for (int i = 0; i < block.count(); i++) {
          out[j][i] = function.applyAsDouble(summary[i]);
        }
      }
    };
  }

  @Override
  public double cost(List<Integer> chosen) {
    double perDate = summaries(chosen).stream().sorted().mapToDouble(summary -> summary.cost).sum();
    double walk = chosen.isEmpty() ? 0 : UnitCosts.NORMAL + UnitCosts.PASS + perDate;
    return walk * coupling.increments().dates() + UnitCosts.EXP * chosen.size();
  }

  @Override
  public int extraDimensions(List<Integer> chosen) {
    return summaries(chosen).contains(PathSummary.SUPREMUM) ? coupling.increments().dates() : 0;
  }
}
