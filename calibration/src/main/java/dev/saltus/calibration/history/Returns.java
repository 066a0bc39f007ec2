package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Log-returns, as fractions, over steps of one length. Immutable. */
public final class Returns {
  /** The fewest returns that say anything of a law's shape. */
  static final int FEWEST = 10;

  private final String name;
  private final double[] values;
  private final double horizon;

  private Returns(String name, double[] values, double horizon) {
    this.name = name;
    this.values = values;
    this.horizon = horizon;
  }

  /**
   * Returns a series.
   *
   * @param horizon the length of a step in years, such as 1/250
   * @throws InvalidInputException if there are fewer than ten values, or all are the same
   */
  public static Returns of(String name, double[] values, double horizon) {
    Arrays.stream(values).forEach(value -> Checks.finite(name, value));
    Checks.require(
        values.length >= FEWEST, name, values.length, "have at least " + FEWEST + " returns");
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    Checks.require(
        range.getMax() - range.getMin() > 1e-12,
        name,
        values[0],
        "have returns that are not all the same");
    return new Returns(name, values.clone(), Checks.positive("horizon", horizon));
  }

  /** Returns the name of the asset or the column. */
  public String name() {
    return name;
  }

  /** Returns the log-returns, oldest first. */
  public double[] values() {
    return values.clone();
  }

  /** Returns how many there are. */
  public int size() {
    return values.length;
  }

  /** Returns the length of a step in years. */
  public double horizon() {
    return horizon;
  }

  /** Returns how many equal a value exactly. */
  public int count(double value) {
    return (int) Arrays.stream(values).filter(each -> each == value).count();
  }

  /** Returns the series without the returns that equal a value exactly. */
  public Returns without(double value) {
    return of(name, Arrays.stream(values).filter(each -> each != value).toArray(), horizon);
  }
}
