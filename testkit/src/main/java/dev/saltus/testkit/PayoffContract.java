package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.payoff.Weights;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What every {@link Payoff} must obey. Above all, it pays what its exact form says. */
public abstract class PayoffContract {
  private static final int PATHS = 400;

  /** Creates the tests. */
  protected PayoffContract() {}

  /** Returns the contract. It must be one that paths can value: not one of early exercise. */
  protected abstract Payoff payoff();

  /** Returns a market that suits the contract; by default one asset at 100. */
  protected Market market() {
    return Market.of(100, 0.05);
  }

  /** Returns random walks from calm to wild, each shifted from its first real step on. */
  private ArrayPaths paths(int first, int count, double shift) {
    Schedule schedule = payoff().schedule();
    double[][][] logs = new double[market().assets().size()][schedule.size()][count];
    for (int i = 0; i < count; i++) {
      SplittableRandom random = new SplittableRandom(first + i);
      double spread = 0.6 * random.nextDouble() / Math.sqrt(Math.max(1, schedule.size()));
      for (double[][] asset : logs) {
        double level = shift;
        for (int date = 0; date < schedule.size(); date++) {
          if (schedule.time(date) > 0) {
            level += spread * random.nextGaussian();
            asset[date][i] = level;
          }
        }
      }
    }
    return new ArrayPaths(market(), count, logs);
  }

  private double[] values(ArrayPaths paths) {
    return paths.values(payoff(), payoff().schedule());
  }

  /** It accepts the market, and its traits fit its dates. */
  @Test
  public final void descriptionIsConsistent() {
    Payoff payoff = payoff();
    payoff.check(market());
    assertThat(payoff.scale(market())).as("the scale").isFinite().isPositive();
    assertThat(payoff.growth()).as("the growth").isFinite().isNotNegative();
    int dates = payoff.schedule().size();
    if (payoff.exactForm().orElse(null) instanceof Autocall note) {
      assertThat(note.observations()).as("the note's observations").hasSize(dates);
    }
    for (Trait trait : payoff.traits()) {
      if (trait instanceof Average average) {
        checkWeights(average.weights());
      } else if (trait instanceof GeometricAverage average) {
        checkWeights(average.weights());
      } else if (trait instanceof Corridor corridor) {
        assertThat(corridor.lower()).as("the corridor's levels").hasSize(dates);
      } else if (trait instanceof Trigger trigger) {
        assertThat(trigger.levels()).as("the trigger's levels").hasSize(dates);
      }
    }
  }

  private void checkWeights(Weights weights) {
    assertThat(weights.dates()).as("the weights' dates").isEqualTo(payoff().schedule().size());
    assertThat(weights.assets()).as("the weights' assets").isEqualTo(market().assets().size());
  }

  /** Each path's value is finite and its own, and the paths stay as they were. */
  @Test
  public final void valuesDependOnTheirOwnPathAlone() {
    ArrayPaths paths = paths(0, PATHS, 0);
    int before = paths.fingerprint();
    double[] values = values(paths);
    assertThat(Arrays.stream(values).sum())
        .as("the sum of values; scratch space and entries past the count start as NaN")
        .isFinite();
    assertThat(paths.fingerprint()).as("the paths after evaluation").isEqualTo(before);
    assertThat(values(paths)).as("a second evaluation").containsExactly(values);
    assertThat(values(paths(7, 5, 0)))
        .as("the same paths in another block")
        .containsExactly(Arrays.copyOfRange(values, 7, 12));
  }

  /** An exact form pays the same on every path. */
  @Test
  public final void exactFormIsExact() {
    Schedule schedule = payoff().schedule();
    Optional<Trait> form = payoff().exactForm().filter(TraitPayoff::canEvaluate);
    if (form.isPresent()) {
      double[] expected =
          paths(0, PATHS, 0).values(new TraitPayoff(schedule, form.get()), schedule);
      assertThat(values(paths(0, PATHS, 0)))
          .as("the values, against those of %s", form.get())
          .containsExactly(expected, within(1e-10 * payoff().scale(market())));
    }
  }

  /** Payments grow no faster than declared, or an infinite variance would go unannounced. */
  @Test
  public final void growthIsNotUnderstated() {
    double near = largest(values(paths(0, 32, 10)));
    double far = largest(values(paths(0, 32, 20)));
    assertThat(far)
        .as("the largest value after all prices rise by a further factor of exp(10)")
        .isLessThan(20 * Math.exp(10 * payoff().growth()) * (near + payoff().scale(market())));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
