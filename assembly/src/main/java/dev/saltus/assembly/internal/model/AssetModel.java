package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.model.Strip;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One asset of a multi-asset model: the Lévy process Σ loading × factor. */
public final class AssetModel implements LevyModel {
  private record Term(double loading, LevyModel factor) {}

  private final List<Term> terms;

  private AssetModel(List<Term> terms) {
    this.terms = terms;
  }

  /** Returns the model of one asset, counted from 0. */
  public static LevyModel of(MultiAssetModel model, int asset) {
    return new AssetModel(
        IntStream.range(0, model.factors().size())
            .mapToObj(f -> new Term(model.loading(asset, f), model.factors().get(f)))
            .filter(term -> term.loading != 0)
            .toList());
  }

  @Override
  public Complex exponent(Complex u) {
    Complex sum = Complex.ZERO;
    for (Term term : terms) {
      sum = sum.add(term.factor.exponent(u.multiply(term.loading)));
    }
    return sum;
  }

  @Override
  public Strip strip() {
    return terms.stream()
        .map(term -> term.factor.strip().scaled(term.loading))
        .reduce(Strip.ALL, Strip::intersect);
  }

  @Override
  public double drift() {
    return terms.stream().mapToDouble(term -> term.loading * term.factor.drift()).sum();
  }

  @Override
  public double cone() {
    return terms.stream().mapToDouble(term -> term.factor.cone()).min().orElse(0);
  }

  @Override
  public double atomRate() {
    return terms.stream().mapToDouble(term -> term.factor.atomRate()).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AssetModel model && terms.equals(model.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
