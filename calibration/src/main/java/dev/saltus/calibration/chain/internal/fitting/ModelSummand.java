package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.numerics.law.CompensatedLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One of the independent parts whose exponents add up to a model's: a part of a {@code sum}, a
 * piece of a {@code piecewise}, or else the whole model.
 *
 * @param prefix what its parameters' paths start with in the whole
 * @param series the same for its {@code piecewise}; for any other part, its own prefix
 * @param from when it starts, in years
 * @param to when it ends; may be infinite
 */
record ModelSummand(String prefix, String series, double from, double to, SearchSpace space) {
  /** Returns the parts of a family's models; the pieces of each series are in their order. */
  static List<ModelSummand> of(ModelFamily family) {
    List<ModelSummand> summands = new ArrayList<>();
    collect(family, "", summands);
    return summands;
  }

  private static void collect(ModelFamily family, String prefix, List<ModelSummand> summands) {
    Spec spec = family.template().flatMap(ModelParameters::spec).orElse(Spec.of(""));
    if (isJust(spec, NestingKeys.SUM, NestingKeys.MODELS)) {
      for (int i = 0; i < spec.list(NestingKeys.MODELS, Spec.class).size(); i++) {
        String path = NestingKeys.MODELS + "[" + i + "]";
        collect(family.part(path), prefix + path + ".", summands);
      }
    } else if (isJust(spec, NestingKeys.PIECEWISE, NestingKeys.PIECES)) {
      List<Spec> pieces = spec.list(NestingKeys.PIECES, Spec.class);
      double from = 0;
      for (int j = 0; j < pieces.size(); j++) {
        String path = NestingKeys.piece(j);
        double to =
            j == pieces.size() - 1
                ? Double.POSITIVE_INFINITY
                : pieces.get(j).get(NestingKeys.UNTIL, Number.class).doubleValue();
        summands.add(
            new ModelSummand(
                prefix + path + ".", prefix, from, to, SearchSpace.of(family.part(path))));
        from = to;
      }
    } else {
      summands.add(
          new ModelSummand(prefix, prefix, 0, Double.POSITIVE_INFINITY, SearchSpace.of(family)));
    }
  }

  private static boolean isJust(Spec spec, String type, String key) {
    return spec.type().equals(type) && spec.values().keySet().equals(Set.of(key));
  }

  /** Returns for how long it acts before an expiry. */
  double exposure(double expiry) {
    return Math.max(0, Math.min(expiry, to) - from);
  }

  /**
   * Builds its model from a value for each coordinate.
   *
   * @throws InvalidInputException if they break a rule, or leave no forward at an expiry
   */
  MarginalModel model(double[] values, double expiry) {
    MarginalModel model = (MarginalModel) space.withValues(values).model();
    CompensatedLaw.checkForward(model.logReturn(expiry));
    return model;
  }
}
