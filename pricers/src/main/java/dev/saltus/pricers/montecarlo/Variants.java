package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Lists the variants that are worth a pilot, given what the job fixes and what the tails allow. */
final class Variants {
  /**
   * A payoff whose mean rests on a smaller share of the paths than this is far out of the money.
   */
  private static final double RARE = 0.02;

  /** With fewer effective paths than this, a pilot says nothing about a variant. */
  private static final double LEAST_EFFECTIVE = 8;

  private final Workspace workspace;
  private final Settings settings;
  private final Tails tails;
  private final List<Valuation> scenarios;
  private final Function<Variant, Pilot> pilots;

  Variants(Workspace workspace, List<Valuation> scenarios, Function<Variant, Pilot> pilots) {
    this.workspace = workspace;
    this.settings = workspace.settings();
    this.tails = new Tails(workspace.valuation());
    this.scenarios = scenarios;
    this.pilots = pilots;
  }

  List<Variant> list() {
    List<Variant> smoothed = smoothed();
    if (!settings.smoothings().open() && !smoothed.isEmpty()) {
      return smoothed;
    }
    boolean plainIsSound = tails.hasMoment(3);
    if (!smoothed.isEmpty() && scenarios.size() > 1 && plainIsSound) {
      // Differences of a payoff with jumps are noise, however good its price.
      return smoothed;
    }
    List<Variant> variants = new ArrayList<>(unsmoothed());
    for (Variant variant : smoothed) {
      if (plainIsSound && pilots.apply(variant).effectiveSize() >= LEAST_EFFECTIVE) {
        variants.add(variant);
      }
    }
    List<Variant> seen =
        variants.stream()
            .filter(variant -> pilots.apply(variant).effectiveSize() >= LEAST_EFFECTIVE)
            .toList();
    return seen.isEmpty() ? variants : seen;
  }

  private List<Variant> smoothed() {
    List<Variant> variants = new ArrayList<>();
    for (Component<Smoothing> smoothing : settings.smoothings().components()) {
      Variant variant =
          new Variant(smoothing, settings.tilt().orElse(0.0), settings.parity().orElse(false));
      if (!variant.isSmoothed()) {
        continue;
      }
      if (scenarios.stream().allMatch(each -> workspace.response(each, variant).isPresent())) {
        variants.add(variant);
      } else {
        Checks.require(
            settings.smoothings().open(),
            "smoothing",
            smoothing.name(),
            "serve this contract, with the sampler inversion and no tilt");
      }
    }
    return variants;
  }

  private List<Variant> unsmoothed() {
    Valuation valuation = workspace.valuation();
    // Plain Monte Carlo stays plain, unless its error bar would mean nothing.
    boolean mend = !tails.hasMoment(settings.refusesControls() ? 2 : 4);
    boolean parity =
        settings
            .parity()
            .orElseGet(() -> mend && settings.tilt().isEmpty() && Parity.of(valuation).isPresent());
    Variant base = new Variant(NoSmoothingFactory.NONE, settings.tilt().orElse(0.0), parity);
    if (settings.tilt().isPresent() || !canTilt()) {
      return List.of(base);
    }
    if (mend && !parity && !tails.hasMoment(3) && tails.restoringTilt().isPresent()) {
      return List.of(base.withTilt(tails.restoringTilt().getAsDouble()));
    }
    Pilot plain = pilots.apply(Variant.PLAIN);
    boolean rare = plain.effectiveSize() < RARE * plain.size();
    if (!rare || !settings.baskets().open() || settings.parity().orElse(false)) {
      return List.of(base);
    }
    OptionalDouble tilt =
        new TiltSearch(valuation, theta -> pilots.apply(Variant.PLAIN.withTilt(theta))).find();
    Variant tilted = Variant.PLAIN.withTilt(tilt.orElse(0));
    return tilt.isPresent() && tails.hasMoment(4, tilted) ? List.of(base, tilted) : List.of(base);
  }

  private boolean canTilt() {
    Response plain = workspace.response(workspace.valuation(), Variant.PLAIN).orElseThrow();
    return !plain.exercisesEarly()
        && plain.simulation().samplers().stream().allMatch(sampler -> sampler.table().isPresent());
  }
}
