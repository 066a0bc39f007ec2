package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.Model;
import java.util.List;

/**
 * What a {@link FactorModel} is for factors that need not be Lévy processes.
 *
 * @param factors independent models of one asset, at least one
 * @param loadings a row for each asset and a column for each factor, of either sign
 */
public record GeneralFactorModel(List<Model> factors, List<List<Double>> loadings)
    implements LinearFactorModel {
  /** Checks the shape and copies the lists. */
  public GeneralFactorModel {
    factors = List.copyOf(factors);
    for (Model factor : factors) {
      Checks.require(factor.assets() == 1, "factors", factor, "be models of one asset");
    }
    loadings = FactorModel.checkedLoadings(factors, loadings);
  }

  @Override
  public double loading(int asset, int factor) {
    return loadings.get(asset).get(factor);
  }

  @Override
  public int assets() {
    return loadings.size();
  }
}
