package dev.saltus.assembly;

import dev.saltus.api.pricing.Result;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one trade: a result or a failure. */
public final class Outcome {
  private final Trade trade;
  private final @Nullable Result result;
  private final @Nullable CrossCheck check;
  private final @Nullable Failure failure;

  Outcome(
      Trade trade, @Nullable Result result, @Nullable CrossCheck check, @Nullable Failure failure) {
    this.trade = trade;
    this.result = result;
    this.check = check;
    this.failure = failure;
  }

  /** Returns the trade. */
  public Trade trade() {
    return trade;
  }

  /** Returns the trade's name. */
  public String name() {
    return trade.name();
  }

  /** Returns the result for one unit, unless the trade failed. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Returns the other methods' opinions, if they were asked for and there is a result. */
  public Optional<CrossCheck> check() {
    return Optional.ofNullable(check);
  }

  /** Returns why there is no result. */
  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }
}
