package dev.saltus.api.plugin;

/** How a parameter is written in a job file. {@link Parameter}'s factories give the Java types. */
public enum ParameterType {
  /** A number: {@code 1e-5}, {@code 5%} or {@code 1/250}. */
  NUMBER,
  /** A whole number. */
  INTEGER,
  /** {@code true} or {@code false}. */
  FLAG,
  /** One of a few words. */
  CHOICE,
  /** A time in years, or an ISO date. */
  TIME,
  /** A count of evenly spaced dates, or a list of times. */
  DATES,
  /** A list of numbers; a single number stands for a list of one. */
  NUMBERS,
  /** A list of lists of numbers. */
  MATRIX,
  /** The name of one of the market's assets. */
  ASSET,
  /** A plugin's name, or a map with {@code type} and its parameters. */
  COMPONENT,
  /** A list of components; one alone stands for a list of one, and {@code none} for no entry. */
  COMPONENTS,
  /** A list of maps with the same {@linkplain Parameter#keys keys} and no {@code type}. */
  MAPS
}
