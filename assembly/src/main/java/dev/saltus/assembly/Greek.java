package dev.saltus.assembly;

import dev.saltus.api.pricing.Result;
import dev.saltus.formats.text.NameMatcher;
import java.util.List;

/**
 * A derivative of the price, by its name in job files and in {@link Result#greeks}.
 *
 * <p>The words delta, gamma, theta and rho always mean the market's Greeks. A model's parameter of
 * the same name is {@code model.theta}; any other goes by its own name, with or without the prefix.
 *
 * @param name such as {@code delta}, {@code delta.ACME}, {@code sigma} or {@code factors[0].nu}
 */
public record Greek(String name) {
  /** The derivative in the spot; with several assets, in each. */
  public static final Greek DELTA = new Greek("delta");

  /** The second derivative in the spot; with several assets, in each. */
  public static final Greek GAMMA = new Greek("gamma");

  /** The derivative in today's date, a year, with spots and zero curves held. */
  public static final Greek THETA = new Greek("theta");

  /** The derivative in a parallel shift of the zero rates, for a move of 1 and not of 1%. */
  public static final Greek RHO = new Greek("rho");

  /**
   * The derivative in the yearly standard deviation of the risk-neutral log-return to maturity,
   * when that is scaled and its shape kept; with several assets, in each. If the model has a
   * parameter called vega, this is the derivative in that.
   */
  public static final Greek VEGA = new Greek("vega");

  static final String MODEL_PREFIX = "model.";
  static final List<String> OF_MARKET = List.of(DELTA.name, GAMMA.name, THETA.name, RHO.name);

  /** Returns the derivative in one asset's spot. */
  public static Greek delta(String asset) {
    return new Greek(DELTA.name + "." + asset);
  }

  /** Returns the second derivative in one asset's spot. */
  public static Greek gamma(String asset) {
    return new Greek(GAMMA.name + "." + asset);
  }

  /** Returns the derivative in one asset's volatility, for which its loadings are scaled. */
  public static Greek vega(String asset) {
    return new Greek(VEGA.name + "." + asset);
  }

  /** Returns the derivative in a parameter of the model, whatever it is called. */
  public static Greek parameter(String path) {
    return new Greek(NameMatcher.match(path, OF_MARKET).isPresent() ? MODEL_PREFIX + path : path);
  }
}
