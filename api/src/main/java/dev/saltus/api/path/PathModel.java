package dev.saltus.api.path;

import dev.saltus.api.Experimental;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;

/**
 * A model that gives its own paths, because it has a state beside the price and its steps depend on
 * each other. The method {@code monte-carlo} prices every contract without early exercise under it.
 * It never asks a Lévy or a factor model, whose paths it makes itself.
 */
@Experimental
public interface PathModel extends Model {
  /**
   * Returns the generator of risk-neutral paths on the request's dates. For Greeks it is asked
   * again on slightly moved valuations. Each generator must then take the same uniforms, and should
   * move its paths smoothly.
   */
  PathGenerator paths(PathRequest request);

  /**
   * Returns the powers z for which every asset's price at a time has a finite mean; 1 is among
   * them.
   */
  Strip strip(double time);

  /**
   * Returns about the standard deviation of a log-return to a time. It sizes the steps of Greeks
   * and the forecast of work, so a figure within a factor of three will do.
   */
  double typicalDeviation(double time);
}
