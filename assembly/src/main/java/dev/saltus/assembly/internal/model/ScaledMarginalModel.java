package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** A model whose log-return to each date is another's times a factor above 0. */
record ScaledMarginalModel(MarginalModel base, double factor) implements MarginalModel {
  @Override
  public CharacteristicFunction logReturn(double time) {
    return new ScaledLaw(base.logReturn(time), factor);
  }

  /** Returns the density of a multiple of a variable. */
  static Density scaled(Density density, double factor) {
    double logFactor = Math.log(factor);
    return x -> density.log(x / factor) - logFactor;
  }

  private record ScaledLaw(CharacteristicFunction base, double factor)
      implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return base.log(u.multiply(factor));
    }

    @Override
    public Strip strip() {
      return base.strip().scaled(factor);
    }

    @Override
    public double shift() {
      return factor * base.shift();
    }

    @Override
    public double cone() {
      return base.cone();
    }

    @Override
    public double atom() {
      return base.atom();
    }

    @Override
    public Optional<Density> density() {
      return base.density().map(density -> scaled(density, factor));
    }

    @Override
    public Optional<Cumulants> cumulants() {
      return base.cumulants().map(cumulants -> cumulants.scaled(factor));
    }
  }
}
