package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LinearCombination.Term;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of one step: that of a Lévy process after a given time. Every step of a process with
 * independent increments is infinitely divisible, and so has this form, even where the process
 * differs from step to step.
 *
 * <p>Two steps may share a table or a spectrum if, and only if, their laws are equal. Equal lengths
 * are not enough.
 *
 * @param process whose value at {@code time} has this law
 * @param time in years, at least 0
 */
public record StepLaw(LevyModel process, double time) implements CharacteristicFunction {
  /** Checks the time. */
  public StepLaw {
    Checks.nonNegative("time", time);
  }

  /**
   * Returns the law of a sum of independent terms, each taken at time 1. Its time is their longest
   * pace, so that one unscaled step comes back as it is.
   */
  public static StepLaw sum(List<Term> terms) {
    double time = terms.stream().mapToDouble(Term::pace).reduce(0, Math::max);
    List<Term> yearly =
        terms.stream()
            .filter(term -> term.pace() > 0)
            .map(term -> new Term(term.process(), term.scale(), term.pace() / time))
            .toList();
    return new StepLaw(LinearCombination.of(yearly), time);
  }

  /** Returns the law of a step of some length in which nothing moves. */
  public static StepLaw still(double time) {
    return new StepLaw(LinearCombination.of(List.of()), time);
  }

  /**
   * Returns the same law as that of a process after {@code length} years, which must be above 0 if
   * the step is random.
   */
  public StepLaw over(double length) {
    if (length == time) {
      return this;
    }
    return time == 0 ? still(length) : new StepLaw(process.withHorizon(length / time), length);
  }

  /** Returns whether the step is random: it takes time, and its process moves. */
  public boolean isRandom() {
    return time > 0 && process.atomRate() > 0;
  }

  /** Returns the law weighted by exp(θx), for θ inside the strip. */
  public StepLaw tilted(double theta) {
    return new StepLaw(process.tilted(theta), time);
  }

  @Override
  public Complex log(Complex u) {
    return process.exponent(u).multiply(time);
  }

  @Override
  public Strip strip() {
    return process.strip();
  }

  @Override
  public double shift() {
    return process.drift() * time;
  }

  @Override
  public double cone() {
    return process.cone();
  }

  @Override
  public double atom() {
    return time == 0 ? 1 : Math.exp(-process.atomRate() * time);
  }

  @Override
  public Optional<Density> density() {
    return process.density(time);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return process.cumulants().map(yearly -> yearly.times(time));
  }
}
