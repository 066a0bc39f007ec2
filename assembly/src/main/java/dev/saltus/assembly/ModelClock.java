package dev.saltus.assembly;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.CheckedMapping;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.LevyKeys;
import dev.saltus.assembly.internal.binding.TimeReader;
import dev.saltus.formats.document.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A job's model on its own clock. The commands calibrate and fit give parameters for years of 365
 * days, which a job's day count may measure otherwise.
 *
 * @param model restated in the job's years, where its horizon can do that
 * @param warnings that it could not be
 */
record ModelClock(ModelSection model, List<String> warnings) {
  private static final List<String> FITTING_COMMANDS = List.of("calibrate", "fit");
  private static final String FACTORS = "factors";

  static ModelClock of(
      CheckedMapping job, TimeReader timeReader, ComponentReader components, Catalog catalog) {
    ModelSection written = ModelSection.of(job.get("model"), components, catalog);
    OptionalDouble year = timeReader.yearsIn365Days();
    if (!isFitted(job) || year.equals(OptionalDouble.of(1))) {
      return new ModelClock(written, List.of());
    }
    Optional<Spec> restated =
        year.isPresent()
            ? restated(written.spec(), written.parameters().model(), year.getAsDouble(), catalog)
            : Optional.empty();
    if (restated.isPresent()) {
      return new ModelClock(
          ModelSection.of(Node.of(restated.get()), components, catalog), List.of());
    }
    return new ModelClock(
        written,
        List.of(
            "The model was fitted in years of 365 days, but here its time runs by "
                + timeReader.dayCount()
                + ", so it gives a period more or less variance than was fitted. To keep its clock, use dayCount: actual/365-fixed and restate the rates."));
  }

  private static boolean isFitted(CheckedMapping job) {
    return job.find("provenance").orElse(null) instanceof Node.Mapping provenance
        && provenance.find("command").orElse(null) instanceof Node.Scalar command
        && FITTING_COMMANDS.contains(command.text());
  }

  private static Optional<Spec> restated(Spec spec, Model model, double year, Catalog catalog) {
    if (model instanceof LevyModel) {
      return withLongerHorizon(spec, year, catalog);
    }
    if (model instanceof MultiAssetModel several
        && spec.values().get(FACTORS) instanceof List<?> listed) {
      List<Spec> factors =
          listed.stream()
              .filter(Spec.class::isInstance)
              .flatMap(factor -> withLongerHorizon((Spec) factor, year, catalog).stream())
              .toList();
      if (factors.size() == listed.size() && factors.size() == several.factors().size()) {
        return Optional.of(spec.with(FACTORS, factors));
      }
    }
    return Optional.empty();
  }

  /** A plugin's own parameter called horizon may mean anything. */
  private static Optional<Spec> withLongerHorizon(Spec spec, double year, Catalog catalog) {
    String key = LevyKeys.HORIZON.name();
    double horizon = spec.values().get(key) instanceof Number given ? given.doubleValue() : 1;
    return catalog.factories(Model.class).stream()
        .filter(
            factory ->
                factory.name().equals(spec.type())
                    && LevyKeys.addedTo(factory).contains(LevyKeys.HORIZON))
        .findFirst()
        .map(factory -> spec.with(key, horizon * year));
  }
}
