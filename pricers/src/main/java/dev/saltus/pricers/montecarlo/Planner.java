package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides what the job leaves open, by variance × work. It tries a candidate only while the run
 * that is left to do is long enough to pay for the attempt.
 */
final class Planner {
  private static final int SMALLEST_PILOT = 1024;
  private static final int LARGEST_PILOT = 16_384;

  private record PilotKey(Variant variant, int size) {}

  private final Workspace workspace;
  private final Settings settings;
  private final List<Valuation> scenarios;
  private final Map<PilotKey, Pilot> pilots = new HashMap<>();
  private final Set<Component<ControlBasket>> banned = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Effort effort;

  /** What was decided, and the regression behind it. */
  record Plan(Design design, Fit fit) {}

  /** Creates the planner for a job whose Greeks need these valuations, its own among them. */
  Planner(Workspace workspace, List<Valuation> scenarios) {
    this.workspace = workspace;
    this.settings = workspace.settings();
    this.scenarios = scenarios;
    Pilot plain = pilot(Variant.PLAIN, SMALLEST_PILOT);
    double unseenSize =
        plain.effectiveSize() >= 0.05 * plain.size()
            ? Math.sqrt(plain.secondMoment())
            : workspace.valuation().scale();
    this.effort = new Effort(settings.goal().paths(), workspace.tolerance(), unseenSize);
  }

  /** Leaves a basket out of later plans, and says why. */
  void drop(Component<ControlBasket> basket, String reason) {
    banned.add(basket);
    String stop = reason.endsWith(".") ? "" : ".";
    warnings.add("The control basket " + basket.name() + " was dropped: " + reason + stop);
  }

  List<String> warnings() {
    return warnings;
  }

  Plan plan() {
    List<Fit> fits = new ArrayList<>();
    for (Variant variant :
        new Variants(workspace, scenarios, each -> pilot(each, SMALLEST_PILOT)).list()) {
      Fit fit;
      do {
        List<Component<ControlBasket>> offered = offered(variant);
        fit = settle(variant, settings.baskets().open() ? select(variant, offered) : offered);
      } while (settings.baskets().open() && !hasSoundMeans(fit));
      fits.add(fit);
    }
    fits.sort(Comparator.comparingDouble(effort::score));
    if (settings.baskets().open() && !fits.get(0).terms().isEmpty()) {
      // Even points can gain more on the bare payoff than on what controls leave of it.
      List.copyOf(fits).stream()
          .filter(fit -> !fit.terms().isEmpty())
          .forEach(fit -> fits.add(fit(fit.variant(), SMALLEST_PILOT, List.of())));
    }
    return new Trials(workspace, effort).best(fits);
  }

  /** Drops the first basket whose means fail or are too rough for the job, if there is one. */
  private boolean hasSoundMeans(Fit fit) {
    for (Design.Term term : fit.terms()) {
      Controls controls = fit.pilot().controls(term.basket());
      double error = 0;
      try {
        for (int j = 0; j < term.kept().size(); j++) {
          error +=
              Math.abs(term.coefficients().get(j)) * controls.mean(term.kept().get(j)).halfWidth();
        }
      } catch (PricingException failure) {
        drop(term.basket(), String.valueOf(failure.getMessage()));
        return false;
      }
      if (error > 0.2 * workspace.tolerance()) {
        banned.add(term.basket());
        return false;
      }
    }
    return true;
  }

  /** Returns whether a basket can be evaluated on a pilot, and drops it if not. */
  private boolean works(Pilot pilot, Component<ControlBasket> basket) {
    try {
      return !banned.contains(basket) && pilot.columns(basket).length > 0;
    } catch (PricingException failure) {
      drop(basket, String.valueOf(failure.getMessage()));
      return false;
    }
  }

  /** Returns the baskets that serve the variant alike in every scenario. */
  private List<Component<ControlBasket>> offered(Variant variant) {
    List<Component<ControlBasket>> offered = new ArrayList<>();
    for (Component<ControlBasket> basket : settings.baskets().components()) {
      List<Optional<List<String>>> names =
          scenarios.stream()
              .map(each -> workspace.simulation(each, variant.tilt()))
              .map(simulation -> workspace.controls(simulation, basket).map(Controls::names))
              .distinct()
              .toList();
      boolean serves = names.size() == 1 && names.get(0).isPresent();
      Checks.require(
          serves || settings.baskets().open(),
          "controls",
          basket.name(),
          "serve this contract, model and sampler (auto takes those that do)");
      if (serves && !banned.contains(basket)) {
        offered.add(basket);
      }
    }
    return offered;
  }

  /** Chooses baskets on a small pilot, and again on a larger one if the run is long. */
  private List<Component<ControlBasket>> select(
      Variant variant, List<Component<ControlBasket>> offered) {
    Pilot small = pilot(variant, SMALLEST_PILOT);
    List<Component<ControlBasket>> byCost = new ArrayList<>(offered);
    byCost.sort(Comparator.comparingDouble(basket -> cost(small, basket)));
    Fit fit = select(variant, SMALLEST_PILOT, byCost);
    double pilotCost = byCost.stream().mapToDouble(basket -> cost(small, basket)).sum();
    double affordable = 0.3 * effort.budget(fit, fit.residual().variance()) / (pilotCost + 1);
    double share = effort.points(fit, fit.residual().variance()) / 32;
    int size = pilotSize(Math.min(share, affordable));
    return (size > SMALLEST_PILOT ? select(variant, size, byCost) : fit).used();
  }

  private Fit select(Variant variant, int size, List<Component<ControlBasket>> byCost) {
    Fit best = fit(variant, size, List.of());
    List<Component<ControlBasket>> tried = new ArrayList<>();
    for (Component<ControlBasket> basket : byCost) {
      double attempt =
          size * cost(best.pilot(), basket) + best.pilot().controls(basket).setupCost();
      if (attempt <= effort.budget(best, best.residual().variance())
          && works(best.pilot(), basket)) {
        tried.add(basket);
        // Some baskets pay only together, so each attempt starts from all that were tried.
        Fit pruned = prune(fit(variant, size, List.copyOf(tried)));
        best = effort.score(pruned) < effort.score(best) ? pruned : best;
      }
    }
    return best;
  }

  /** Drops whole baskets, the least useful first, while that lowers the score. */
  private Fit prune(Fit fit) {
    Fit best = fit;
    for (Component<ControlBasket> dropped : fit.used()) {
      List<Component<ControlBasket>> rest = new ArrayList<>(fit.used());
      rest.remove(dropped);
      Fit without = fit(fit.variant(), fit.pilot().size(), rest);
      best = effort.score(without) < effort.score(best) ? without : best;
    }
    return best.used().equals(fit.used()) ? best : prune(best);
  }

  /** Returns the final regression on given baskets, from a pilot that is sized to the run. */
  private Fit settle(Variant variant, List<Component<ControlBasket>> baskets) {
    Fit first = fit(variant, SMALLEST_PILOT, baskets);
    return baskets.isEmpty() ? first : fit(variant, sizeFor(first), baskets);
  }

  private int sizeFor(Fit fit) {
    double points = effort.points(fit, fit.residual().variance());
    return pilotSize(effort.paths().isPresent() ? points : points / 32);
  }

  private static int pilotSize(double wanted) {
    return Integer.highestOneBit((int) Math.max(SMALLEST_PILOT, Math.min(LARGEST_PILOT, wanted)));
  }

  private static double cost(Pilot pilot, Component<ControlBasket> basket) {
    Controls controls = pilot.controls(basket);
    return pilot.response().simulation().cost() + controls.cost(Pilot.all(controls));
  }

  Fit fit(Variant variant, int size, List<Component<ControlBasket>> baskets) {
    return Fit.of(settings, variant, pilot(variant, size), baskets);
  }

  /** Returns a pilot of the bare payoff that is large enough to state its variance. */
  Pilot plainPilot(long paths) {
    return pilot(Variant.PLAIN, pilotSize((double) paths / 4));
  }

  private Pilot pilot(Variant variant, int size) {
    return pilots.computeIfAbsent(
        new PilotKey(variant, size),
        key ->
            new Pilot(
                workspace, workspace.response(workspace.valuation(), variant).orElseThrow(), size));
  }
}
