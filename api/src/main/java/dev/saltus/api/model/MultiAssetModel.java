package dev.saltus.api.model;

import java.util.List;

/** Log-returns X = ΛZ: a matrix of loadings applied to independent Lévy factors. */
public interface MultiAssetModel extends Model {
  /** Returns the factors Z. */
  List<LevyModel> factors();

  /** Returns the entry of Λ, of either sign, by which a factor moves an asset. */
  double loading(int asset, int factor);

  @Override
  int assets();
}
