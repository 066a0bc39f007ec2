package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.pricers.internal.sampling.Integrand;

/** Averages an evaluator over each point and its mirror image. */
public final class AntitheticEvaluator implements Integrand.Evaluator {
  private final Integrand.Evaluator single;
  private final double[][] mirrored;

  public AntitheticEvaluator(Integrand.Evaluator single, int outputs, int batch) {
    this.single = single;
    this.mirrored = new double[outputs][batch];
  }

  @Override
  public void evaluate(double[][] uniforms, int count, long key, double[][] out) {
    single.evaluate(uniforms, count, key, out);
    for (double[] coordinate : uniforms) {
      for (int i = 0; i < count; i++) {
        coordinate[i] = 1 - coordinate[i];
      }
    }
    single.evaluate(uniforms, count, ~key, mirrored);
    for (int output = 0; output < out.length; output++) {
      for (int i = 0; i < count; i++) {
        out[output][i] = 0.5 * (out[output][i] + mirrored[output][i]);
      }
    }
  }
}
