package dev.saltus.api.pricing;

import dev.saltus.api.InvalidInputException;
import java.util.function.DoubleFunction;

/** One Greek: a derivative of the price along a family of valuations. */
public final class Sensitivity {
  /** What moves. */
  public enum Kind {
    /** One asset's spot, in its currency: delta and gamma. */
    SPOT,
    /** Today's date, in years: theta. */
    TIME,
    /** Every zero rate: rho, for a move of 1 and not of 1%. */
    RATE,
    /** One of the model's parameters. */
    PARAMETER
  }

  private final String name;
  private final Kind kind;
  private final String variable;
  private final int order;
  private final double level;
  private final DoubleFunction<Valuation> family;

  private Sensitivity(
      String name,
      Kind kind,
      String variable,
      int order,
      double level,
      DoubleFunction<Valuation> family) {
    this.name = name;
    this.kind = kind;
    this.variable = variable;
    this.order = order;
    this.level = level;
    this.family = family;
  }

  /**
   * Returns a first derivative.
   *
   * @param name its key in the result
   * @param variable names what moves, such as the asset; Greeks that agree in kind and variable
   *     share their valuations
   * @param level the variable's present value
   * @param family gives the valuation with the variable moved by an amount
   */
  public static Sensitivity first(
      String name, Kind kind, String variable, double level, DoubleFunction<Valuation> family) {
    return new Sensitivity(name, kind, variable, 1, level, family);
  }

  /** Returns the second derivative in the same variable, under another name. */
  public Sensitivity second(String secondName) {
    return new Sensitivity(secondName, kind, variable, 2, level, family);
  }

  /** Returns its key in the result. */
  public String name() {
    return name;
  }

  /** Returns the kind of variable. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name of the variable: of the asset, or of the parameter. */
  public String variable() {
    return variable;
  }

  /** Returns 1 or 2. */
  public int order() {
    return order;
  }

  /** Returns the variable's present value. */
  public double level() {
    return level;
  }

  /**
   * Returns the valuation with the variable moved by {@code shift}.
   *
   * @throws InvalidInputException if that leaves the variable's range
   */
  public Valuation at(double shift) {
    return family.apply(shift);
  }
}
