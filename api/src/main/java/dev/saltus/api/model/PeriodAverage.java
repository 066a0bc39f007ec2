package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The Lévy process that does, in the length of a period, what an additive model does in it. */
record PeriodAverage(AdditiveExponent model, double from, double to) implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    return model.exponent(u, from, to).divide(to - from);
  }

  @Override
  public Strip strip() {
    return model.strip(from, to);
  }

  @Override
  public double cone() {
    return model.cone(from, to);
  }

  @Override
  public double atomRate() {
    return model.meanJumps(from, to) / (to - from);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return model.cumulants(from, to).map(whole -> whole.times(1 / (to - from)));
  }
}
