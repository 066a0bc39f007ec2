package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.internal.sampling.Integrand;
import java.util.ArrayList;
import java.util.List;

/**
 * Every decision behind a run: enough to repeat any block of it on another machine.
 *
 * @param terms the controls that are subtracted, by basket
 * @param greekCoefficients for each Greek, its own coefficients of all those controls
 * @param unseenSize as in {@link Integrand#unseenSize}
 * @param noise as in {@link Integrand#noise}
 */
record Design(
    Variant variant,
    Component<PathConstruction> construction,
    List<Design.Term> terms,
    List<List<Double>> greekCoefficients,
    double unseenSize,
    double noise) {
  /** The controls kept from one basket, with their coefficients. */
  record Term(Component<ControlBasket> basket, List<Integer> kept, List<Double> coefficients) {}

  Design withGreekCoefficients(List<List<Double>> coefficients) {
    return new Design(variant, construction, terms, coefficients, unseenSize, noise);
  }

  /** Returns the price's coefficients of all the controls, basket by basket. */
  List<Double> coefficients() {
    return terms.stream().flatMap(term -> term.coefficients().stream()).toList();
  }

  /** Returns the design as plain data. Components go by their place in the settings' slots. */
  Spec toPlan(Settings settings) {
    List<Spec> planned = new ArrayList<>();
    for (Term term : terms) {
      planned.add(
          Spec.of("term")
              .with("basket", settings.baskets().components().indexOf(term.basket()))
              .with("kept", term.kept())
              .with("coefficients", term.coefficients()));
    }
    return Spec.of(MonteCarloFactory.NAME)
        .with("smoothing", settings.smoothings().components().indexOf(variant.smoothing()))
        .with("tilt", variant.tilt())
        .with("parity", variant.parity())
        .with("construction", settings.constructions().components().indexOf(construction))
        .with("terms", planned)
        .with(
            "greeks",
            greekCoefficients.stream()
                .map(row -> Spec.of("greek").with("coefficients", row))
                .toList())
        .with("unseenSize", unseenSize)
        .with("noise", noise);
  }

  static Design fromPlan(Spec plan, Settings settings) {
    List<Term> terms = new ArrayList<>();
    for (Spec term : plan.list("terms", Spec.class)) {
      terms.add(
          new Term(
              settings.baskets().components().get(index(term, "basket")),
              term.list("kept", Long.class).stream().map(Long::intValue).toList(),
              term.list("coefficients", Double.class)));
    }

    return new Design(
        new Variant(
            settings.smoothings().at(index(plan, "smoothing"), NoSmoothingFactory.NONE),
            plan.get("tilt", Double.class),
            plan.get("parity", Boolean.class)),
        settings.constructions().at(index(plan, "construction"), Mixer.SEQUENTIAL),
        terms,
        plan.list("greeks", Spec.class).stream()
            .map(row -> row.list("coefficients", Double.class))
            .toList(),
        plan.get("unseenSize", Double.class),
        plan.get("noise", Double.class));
  }

  private static int index(Spec spec, String key) {
    return spec.get(key, Long.class).intValue();
  }
}
