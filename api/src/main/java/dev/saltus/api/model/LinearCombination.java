package dev.saltus.api.model;

import dev.saltus.api.Checks;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Lévy process Σ scale × X(pace × t), over independent processes X. A sum of models, one asset
 * of a factor model and a weighted sum of steps are all such processes, and all that they declare
 * is derived here from their terms.
 */
public interface LinearCombination extends LevyModel {
  /**
   * One independent process in a combination.
   *
   * @param process X
   * @param scale the multiple of X, of either sign
   * @param pace the years of X that pass in one year, at least 0
   */
  record Term(LevyModel process, double scale, double pace) {
    /** Checks the numbers. */
    public Term {
      Checks.finite("scale", scale);
      Checks.nonNegative("pace", pace);
    }

    /** Returns a multiple of a process. */
    public static Term of(double scale, LevyModel process) {
      return new Term(process, scale, 1);
    }

    /** Returns the term that has, at time 1, the law of a multiple of a step. */
    public static Term of(double scale, StepLaw step) {
      return new Term(step.process(), scale, step.time());
    }
  }

  /**
   * Returns the combination of some terms. It is equal to any other of equal terms, and a single
   * plain term gives that process itself.
   */
  static LevyModel of(List<Term> terms) {
    return CombinedTerms.of(terms);
  }

  /** Returns one asset's log-return as a Lévy process of its own: Σ loading × factor. */
  static LevyModel ofAsset(MultiAssetModel model, int asset) {
    return (LevyModel) AdditiveCombination.of(model.factors(), model.loadingsOf(asset));
  }

  /** Returns the independent processes, one for each term. */
  List<LevyModel> processes();

  /** Returns the multiple of a term's process; it is not 0. */
  default double scale(int term) {
    return 1;
  }

  /** Returns the years of a term's process that pass in one year; it is above 0. */
  default double pace(int term) {
    return 1;
  }

  @Override
  default Complex exponent(Complex u) {
    List<LevyModel> processes = processes();
    double re = 0;
    double im = 0;
    for (int term = 0; term < processes.size(); term++) {
      Complex own = processes.get(term).exponent(u.multiply(scale(term)));
      re += own.getReal() * pace(term);
      im += own.getImaginary() * pace(term);
    }
    return Complex.ofCartesian(re, im);
  }

  @Override
  default Strip strip() {
    return IntStream.range(0, processes().size())
        .mapToObj(term -> processes().get(term).strip().scaled(scale(term)))
        .reduce(Strip.ALL, Strip::intersect);
  }

  @Override
  default double drift() {
    return yearly(term -> scale(term) * processes().get(term).drift());
  }

  @Override
  default double cone() {
    return processes().stream().mapToDouble(LevyModel::cone).reduce(Math.PI / 2, Math::min);
  }

  @Override
  default boolean isSelfDecomposable() {
    return processes().stream().allMatch(LevyModel::isSelfDecomposable);
  }

  @Override
  default double atomRate() {
    return yearly(term -> processes().get(term).atomRate());
  }

  @Override
  default Optional<Cumulants> cumulants() {
    Cumulants total = new Cumulants(0, 0, 0, 0);
    for (int term = 0; term < processes().size(); term++) {
      Optional<Cumulants> own = processes().get(term).cumulants();
      if (own.isEmpty()) {
        return own;
      }
      total = total.plus(own.get().times(pace(term)).scaled(scale(term)));
    }
    return Optional.of(total);
  }

  @Override
  default void checkForward(double loading) {
    for (int term = 0; term < processes().size(); term++) {
      processes().get(term).checkForward(loading * scale(term));
    }
  }

  private double yearly(IntToDoubleFunction rate) {
    return IntStream.range(0, processes().size())
        .mapToDouble(term -> rate.applyAsDouble(term) * pace(term))
        .sum();
  }
}
