package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.pricers.internal.sampling.Goal;
import java.util.List;

/** Estimates the seconds that a job takes, from its dimensions and its goal. */
final class Cost {
  private Cost() {}

  static double of(Problem problem, PricingRequest request, Goal goal) {
    double tuning = 0;
    double perPoint = 0;
    int dimensions = 1;
    for (List<Problem.Candidate> candidates : problem.integrals()) {
      Integral integral = candidates.get(0).integral();
      tuning += candidates.size() * Tuner.evaluations(integral.dimensions()) * integral.cost();
      perPoint += integral.cost();
      dimensions = Math.max(dimensions, integral.dimensions());
    }
    return tuning + perPoint * goal.paths().orElse(4096L);
  }
}
