package dev.saltus.api.clock;

import dev.saltus.api.Experimental;
import dev.saltus.api.model.AdditiveCombination;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.IndependentSum;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.ScalableModel;
import java.util.List;
import java.util.Optional;

/**
 * A model of one asset with stochastic volatility: a {@link TimeChange} plus, if it has one, an
 * independent part in calendar time. It gets its laws, its joint transform and its paths from
 * those.
 */
@Experimental
public interface ClockedModel extends ScalableModel {
  /** Returns the part that runs on the clock. */
  TimeChange timeChange();

  /** Returns the part with independent steps, such as Bates's jumps. */
  default Optional<AdditiveModel> calendarPart() {
    return Optional.empty();
  }

  /** Its shift makes E[exp(X)] 1, if that is finite. */
  @Override
  default CharacteristicFunction logReturn(double time) {
    CharacteristicFunction clocked = timeChange().lawAt(time);
    List<CharacteristicFunction> parts =
        calendarPart().map(part -> List.of(clocked, part.logReturn(time))).orElse(List.of(clocked));
    boolean hasForward =
        timeChange().hasMoment(new double[] {time}, new double[] {1})
            && parts.stream().skip(1).allMatch(part -> part.strip().contains(1));
    return new IndependentSum(parts, hasForward ? -new IndependentSum(parts, 0).logMgf(1.0) : 0);
  }

  /** Scales both parts. */
  @Override
  default MarginalModel scaled(double factor) {
    return new ClockedParts(
        timeChange().scaled(factor),
        calendarPart().map(part -> AdditiveCombination.of(List.of(part), List.of(factor))));
  }

  @Override
  default Model seenAfter(double elapsed) {
    Optional<AdditiveModel> later = calendarPart().map(part -> part.seenAfter(elapsed));
    return later.equals(calendarPart()) ? this : new ClockedParts(timeChange(), later);
  }
}
