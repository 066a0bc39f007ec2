package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LinearCombination.Term;
import java.util.ArrayList;
import java.util.List;

/** The combination of a given list of additive processes. */
record CombinedParts(List<AdditiveModel> parts, List<Double> scales)
    implements AdditiveCombination {
  static AdditiveModel of(List<? extends AdditiveModel> parts, List<Double> scales) {
    Checks.require(
        scales.size() == parts.size(), "scales", scales.size(), "be as many as the parts");
    List<Term> terms = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      if (parts.get(part) instanceof LevyModel levy) {
        terms.add(Term.of(scales.get(part), levy));
      } else if (scales.get(part) != 0) {
        return new CombinedParts(List.copyOf(parts), List.copyOf(scales));
      }
    }
    return LinearCombination.of(terms);
  }

  @Override
  public double scale(int part) {
    return scales.get(part);
  }
}
