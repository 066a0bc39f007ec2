package org.example.tempered;

import dev.saltus.api.Range;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;

/** A model with a state: the volatility is calm until a shock, and stressed ever after. */
record VolatilityShock(double calm, double stressed, double rate) implements PathModel {
  static final Parameter<Double> CALM = Parameter.number("calm", Range.positive(), "before it");
  static final Parameter<Double> STRESSED = Parameter.number("stressed", Range.positive(), "after");
  static final Parameter<Double> RATE = Parameter.number("rate", Range.positive(), "shocks a year");

  @Override
  public PathGenerator paths(PathRequest request) {
    var dates = request.valuation().schedule();
    return PathGenerator.exact(
        1 + dates.size(),
        draws -> {
          double[] normal = draws.scratch(0), log = draws.scratch(1), shock = draws.uniforms(0);
          for (int k = 0; k < dates.size(); k++) {
            draws.normals(1 + k, normal);
            for (int i = 0; i < draws.count(); i++) {
              double since = Math.max(0, dates.time(k) + Math.log(shock[i]) / rate);
              double after = Math.min(dates.step(k), since), before = dates.step(k) - after;
              double variance = calm * calm * before + stressed * stressed * after;
              log[i] = (k == 0 ? 0 : log[i]) + Math.sqrt(variance) * normal[i] - variance / 2;
            }
            draws.write(0, k, log);
          }
        });
  }

  @Override
  public Strip strip(double time) {
    return Strip.ALL;
  }

  @Override
  public double typicalDeviation(double time) {
    return Math.sqrt(calm * stressed * time);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "volatility-shock", "A volatility that jumps once", CALM, STRESSED, RATE);
    }

    @Override
    public Model create(Arguments given) {
      return new VolatilityShock(given.get(CALM), given.get(STRESSED), given.get(RATE));
    }
  }
}
