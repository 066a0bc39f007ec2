package dev.saltus.api.model;

import dev.saltus.api.Checks;
import java.util.List;

/** A given list of factors, with a row of loadings for each asset. */
record LoadedFactors(List<Model> factors, List<List<Double>> rows) implements LinearFactorModel {
  static LinearFactorModel of(List<? extends Model> factors, List<List<Double>> loadings) {
    List<List<Double>> rows = loadings.stream().map(List::copyOf).toList();
    for (List<Double> row : rows) {
      Checks.require(
          row.size() == factors.size(), "loadings", row, "have a number for each factor");
    }
    return factors.stream().allMatch(LevyModel.class::isInstance)
        ? new LevyFactors(factors.stream().map(LevyModel.class::cast).toList(), rows)
        : new LoadedFactors(List.copyOf(factors), rows);
  }

  @Override
  public double loading(int asset, int factor) {
    return rows.get(asset).get(factor);
  }

  @Override
  public int assets() {
    return rows.size();
  }

  private record LevyFactors(List<LevyModel> factors, List<List<Double>> rows)
      implements MultiAssetModel {
    @Override
    public double loading(int asset, int factor) {
      return rows.get(asset).get(factor);
    }

    @Override
    public int assets() {
      return rows.size();
    }
  }
}
