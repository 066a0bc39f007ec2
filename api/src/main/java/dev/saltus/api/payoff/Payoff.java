package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.plugin.ExtensionPoint;
import java.util.List;
import java.util.Optional;

/**
 * A contract: what is paid, and when. Immutable and shared between threads. For one that is easier
 * to write a path at a time, see {@link PathPayoff}.
 */
@ExtensionPoint("contract")
public interface Payoff {
  /** Returns the dates on which it looks at prices, and its maturity. */
  Schedule schedule();

  /** Pays what is due on each path of a block. */
  void evaluate(Paths paths, Cashflows cashflows);

  /**
   * Returns the trait that describes the whole contract exactly, for methods that need no paths.
   */
  default Optional<Trait> exactForm() {
    return Optional.empty();
  }

  /**
   * Returns what the contract resembles, for choosing controls. A poor hint costs time but never
   * biases a price.
   */
  default List<Trait> traits() {
    return exactForm().map(List::of).orElse(List.of());
  }

  /** Returns the first of {@link #traits} of a class. */
  default <T extends Trait> Optional<T> trait(Class<T> type) {
    return traits().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /**
   * Returns the prices at which payments jump or bend, beyond those that its traits show. Greeks
   * keep their steps clear of them. One that is left out can make a Greek close to it useless.
   */
  default List<PriceBreak> breaks() {
    return List.of();
  }

  /**
   * Refuses a market that does not suit the contract. By default it must have exactly one asset.
   *
   * @throws InvalidInputException if it does not
   */
  default void check(Market market) {
    int assets = market.assets().size();
    Checks.require(assets == 1, "assets", assets, "number 1 for this contract");
  }

  /**
   * Returns the size of the amounts involved, by default the mean spot. Default tolerances and
   * bounds on bias are in proportion to it.
   */
  default double scale(Market market) {
    return market.assets().stream().mapToDouble(Asset::spot).average().orElseThrow();
  }

  /**
   * Returns the power p such that payments grow no faster than the largest price to the p: 1 by
   * default, as for a call, and 0 if they are bounded or grow like a logarithm. With the model's
   * strip it tells whether the payoff has a variance.
   */
  default double growth() {
    return 1;
  }

  /**
   * Returns whether payments grow like the square of a log-return. Such a contract has no value
   * under a model with a power tail, and is refused.
   */
  default boolean paysSquaredReturns() {
    return false;
  }

  /** Returns what a user should know about this contract in this market. */
  default List<String> warnings(Market market) {
    return List.of();
  }
}
