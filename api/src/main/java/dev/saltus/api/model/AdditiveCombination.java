package dev.saltus.api.model;

import dev.saltus.api.model.LinearCombination.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The additive process Σ scale × X, over independent additive processes X: what a {@link
 * LinearCombination} is for Lévy processes.
 */
public interface AdditiveCombination extends AdditiveModel {
  /**
   * Returns the combination with one scale for each part; a Lévy model if the parts that count are.
   */
  static AdditiveModel of(List<? extends AdditiveModel> parts, List<Double> scales) {
    return CombinedParts.of(parts, scales);
  }

  /** Returns the independent processes. */
  List<AdditiveModel> parts();

  /** Returns the multiple of a part, of either sign. */
  default double scale(int part) {
    return 1;
  }

  @Override
  default StepLaw increment(double from, double to) {
    List<Term> terms = new ArrayList<>();
    for (int part = 0; part < parts().size(); part++) {
      terms.add(Term.of(scale(part), parts().get(part).increment(from, to).over(to - from)));
    }
    return StepLaw.sum(terms);
  }

  @Override
  default List<Double> knots() {
    return parts().stream().flatMap(part -> part.knots().stream()).distinct().toList();
  }

  @Override
  default AdditiveModel seenAfter(double elapsed) {
    List<AdditiveModel> later = parts().stream().map(part -> part.seenAfter(elapsed)).toList();
    return later.equals(parts())
        ? this
        : of(later, IntStream.range(0, later.size()).mapToObj(this::scale).toList());
  }
}
