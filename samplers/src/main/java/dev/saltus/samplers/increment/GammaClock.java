package dev.saltus.samplers.increment;

import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * A clock that is a gamma process, drawn exactly. Over a short step it is nearly always close to 0,
 * where the square root would magnify a table's error.
 */
final class GammaClock {
  private static final double COST = 12;

  private GammaClock() {}

  /** Returns the term, if the clock declares itself a plain sum of jumps with index 0. */
  static Optional<ClockedTerm> term(Subordination part, double time) {
    return part.clock()
        .temperedStable()
        .filter(GammaClock::isGamma)
        .map(whole -> term(part, whole.parts().get(0), time));
  }

  private static boolean isGamma(Decomposition<TemperedStable> whole) {
    if (whole.parts().size() != 1) {
      return false;
    }
    TemperedStable jumps = whole.parts().get(0);
    double meanOfJumps = jumps.activity() / jumps.decay();
    return jumps.index() == 0 && Math.abs(whole.mean() / meanOfJumps - 1) < 1e-12;
  }

  private static ClockedTerm term(Subordination part, TemperedStable jumps, double time) {
    double drift = part.clock().drift() * time;
    return new ClockedTerm(
        part.theta(),
        part.sigma(),
        random -> {
          ContinuousSampler gamma =
              AhrensDieterMarsagliaTsangGammaSampler.of(
                  random::nextLong, jumps.activity() * time, 1 / jumps.decay());
          return unused -> drift + gamma.sample();
        },
        COST);
  }
}
