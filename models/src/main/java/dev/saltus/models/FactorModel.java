package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.List;

/**
 * Several assets whose log-returns are X = ΛZ, for independent Lévy factors Z. With one factor for
 * each asset and one that all share, it is the construction of Ballotta and Kyriakou.
 *
 * @param factors Z, at least one
 * @param loadings Λ: a row for each asset and a column for each factor, of either sign
 */
public record FactorModel(List<LevyModel> factors, List<List<Double>> loadings)
    implements MultiAssetModel {
  private static final Parameter<List<Component<Model>>> FACTORS =
      Parameter.components("factors", Model.class, "independent models of one asset");
  private static final Parameter<List<List<Double>>> LOADINGS =
      Parameter.matrix("loadings", Range.any(), "one row an asset, one column a factor");

  /** Checks the shape and copies the lists. */
  public FactorModel {
    factors = List.copyOf(factors);
    loadings = checkedLoadings(factors, loadings);
  }

  static List<List<Double>> checkedLoadings(
      List<? extends Model> factors, List<List<Double>> loadings) {
    Checks.require(!factors.isEmpty(), FACTORS.name(), "none", "list at least one model");
    Checks.require(!loadings.isEmpty(), LOADINGS.name(), "none", "have a row for each asset");
    for (int row = 0; row < loadings.size(); row++) {
      int columns = loadings.get(row).size();
      Checks.require(
          columns == factors.size(),
          LOADINGS.name(),
          columns + " in row " + (row + 1),
          "have one number for each of the " + factors.size() + " factors");
    }
    return LOADINGS.check(loadings).stream().map(List::copyOf).toList();
  }

  /** Returns the model with one row of loadings for each asset. */
  public static FactorModel of(List<? extends LevyModel> factors, double[]... loadings) {
    return new FactorModel(
        List.copyOf(factors),
        Arrays.stream(loadings).map(row -> Arrays.stream(row).boxed().toList()).toList());
  }

  @Override
  public double loading(int asset, int factor) {
    return loadings.get(asset).get(factor);
  }

  @Override
  public int assets() {
    return loadings.size();
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "factor", "Several assets on independent factors", FACTORS, LOADINGS);
    }

    @Override
    public Model create(Arguments arguments) {
      List<Model> factors = ModelChecks.parts(FACTORS, arguments);
      List<List<Double>> loadings = arguments.get(LOADINGS);
      return ModelChecks.allLevy(factors)
          .<Model>map(levy -> new FactorModel(levy, loadings))
          .orElseGet(() -> new GeneralFactorModel(factors, loadings));
    }
  }
}
