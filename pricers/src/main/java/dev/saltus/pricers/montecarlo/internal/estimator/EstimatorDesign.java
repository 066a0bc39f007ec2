package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.montecarlo.internal.path.DateMixer;
import dev.saltus.pricers.montecarlo.internal.path.StratifiedTails;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Every decision behind a run: enough to repeat any block of it on another machine.
 *
 * @param terms the controls that are subtracted, by basket
 * @param greekCoefficients for each Greek, its own coefficients of all those controls
 * @param unseenSize as in {@link Integrand#unseenSize}
 * @param noise as in {@link Integrand#noise}
 */
public record EstimatorDesign(
    PayoffTreatment treatment,
    Component<PathConstruction> construction,
    List<ControlTerm> terms,
    List<List<Double>> greekCoefficients,
    double unseenSize,
    double noise) {
  /** Returns a copy with these coefficients for the Greeks. */
  public EstimatorDesign withGreekCoefficients(List<List<Double>> coefficients) {
    return new EstimatorDesign(treatment, construction, terms, coefficients, unseenSize, noise);
  }

  /** Returns a copy that subtracts no control. */
  public EstimatorDesign withoutControls() {
    return new EstimatorDesign(
        treatment,
        construction,
        List.of(),
        Collections.nCopies(greekCoefficients.size(), List.of()),
        unseenSize,
        noise);
  }

  /** Returns the price's coefficients of all the controls, basket by basket. */
  public List<Double> coefficients() {
    return terms.stream().flatMap(term -> term.coefficients().stream()).toList();
  }

  /**
   * Returns the design as plain data. Components go by name, since another machine may have other
   * plugins.
   */
  Spec toPlan() {
    List<Spec> planned = new ArrayList<>();
    for (ControlTerm term : terms) {
      planned.add(
          Spec.of("term")
              .with("basket", term.basket().spec())
              .with("kept", term.kept())
              .with("coefficients", term.coefficients()));
    }
    return Spec.of(MonteCarloSettings.METHOD)
        .with("smoothing", treatment.smoothing().spec())
        .with("importance", treatment.importance().spec())
        .with("tilt", treatment.tilt())
        .with("parity", treatment.parity())
        .with("construction", construction.spec())
        .with("terms", planned)
        .with(
            "greeks",
            greekCoefficients.stream()
                .map(row -> Spec.of("greek").with("coefficients", row))
                .toList())
        .with("unseenSize", unseenSize)
        .with("noise", noise);
  }

  /** Reads a design back, for a job with these settings. */
  public static EstimatorDesign fromPlan(Spec plan, MonteCarloSettings settings) {
    List<ControlTerm> terms = new ArrayList<>();
    for (Spec term : plan.list("terms", Spec.class)) {
      terms.add(
          new ControlTerm(
              settings
                  .baskets()
                  .named(term.get("basket", Spec.class), List.of(WeightControl.BASKET)),
              term.list("kept", Long.class).stream().map(Long::intValue).toList(),
              term.list("coefficients", Double.class)));
    }
    return new EstimatorDesign(
        new PayoffTreatment(
            settings
                .smoothings()
                .named(plan.get("smoothing", Spec.class), List.of(PayoffTreatment.NO_SMOOTHING)),
            settings
                .importance()
                .orElseGet(
                    () ->
                        plan.get("importance", Spec.class).equals(StratifiedTails.COMPONENT.spec())
                            ? StratifiedTails.COMPONENT
                            : PayoffTreatment.tiltBy(plan.get("tilt", Double.class))),
            plan.get("parity", Boolean.class)),
        settings
            .constructions()
            .named(plan.get("construction", Spec.class), List.of(DateMixer.SEQUENTIAL)),
        terms,
        plan.list("greeks", Spec.class).stream()
            .map(row -> row.list("coefficients", Double.class))
            .toList(),
        plan.get("unseenSize", Double.class),
        plan.get("noise", Double.class));
  }
}
