package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The law of a Lévy process after a given time. */
record LevyIncrement(LevyModel model, double time) implements CharacteristicFunction {
  @Override
  public Complex log(Complex u) {
    return model.exponent(u).multiply(time);
  }

  @Override
  public Strip strip() {
    return model.strip();
  }

  @Override
  public double shift() {
    return model.drift() * time;
  }

  @Override
  public double cone() {
    return model.cone();
  }

  @Override
  public double atom() {
    return time == 0 ? 1 : Math.exp(-model.atomRate() * time);
  }

  @Override
  public Optional<Density> density() {
    return model.density(time);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return model.cumulants().map(yearly -> yearly.times(time));
  }
}
