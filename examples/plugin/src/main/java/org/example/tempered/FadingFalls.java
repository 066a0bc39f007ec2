package org.example.tempered;

import dev.saltus.api.Range;
import dev.saltus.api.model.AdditiveExponent;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import org.apache.commons.numbers.complex.Complex;

/** An additive model: a diffusion, and exponential falls that number rate × √t by the time t. */
record FadingFalls(double sigma, double rate, double eta) implements AdditiveExponent {
  static final Parameter<Double> SIGMA = Parameter.number("sigma", Range.positive(), "volatility");
  static final Parameter<Double> RATE = Parameter.number("rate", Range.positive(), "in year one");
  static final Parameter<Double> ETA = Parameter.number("eta", Range.positive(), "1 / mean fall");

  @Override
  public Complex exponent(Complex u, double from, double to) {
    Complex falls = u.divide(u.subtractImaginary(eta)).multiply(Math.sqrt(from) - Math.sqrt(to));
    return falls.multiply(rate).subtract(u.multiply(u).multiply(sigma * sigma * (to - from) / 2));
  }

  @Override
  public Strip strip(double from, double to) {
    return new Strip(-eta, Double.POSITIVE_INFINITY);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "fading-falls", "Falls that grow rarer with time", SIGMA, RATE, ETA);
    }

    @Override
    public Model create(Arguments given) {
      return new FadingFalls(given.get(SIGMA), given.get(RATE), given.get(ETA));
    }
  }
}
