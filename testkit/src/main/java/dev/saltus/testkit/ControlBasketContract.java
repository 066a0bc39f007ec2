package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link ControlBasket} must obey. Above all, each declared mean is the true one. */
public abstract class ControlBasketContract {
  /** Creates the tests. */
  protected ControlBasketContract() {}

  /** Returns the basket. */
  protected abstract ControlBasket basket();

  /**
   * Returns the valuations to try, of which the basket must serve one. A basket for a trait of its
   * own supplies some, within the limits of {@link ReferenceSimulation}.
   */
  protected List<Valuation> valuations() {
    return ReferenceCases.valuations();
  }

  private void whereServed(BiConsumer<ReferenceSimulation, Controls> check) {
    int served = 0;
    for (Valuation valuation : valuations()) {
      ReferenceSimulation simulation = ReferenceSimulation.of(valuation);
      Optional<Controls> controls = basket().prepare(simulation);
      if (controls.isPresent()) {
        check.accept(simulation, controls.get());
        served++;
      }
    }
    assertThat(served).as("the valuations that the basket serves").isPositive();
  }

  private static List<Integer> all(Controls controls) {
    return IntStream.range(0, controls.names().size()).boxed().toList();
  }

  private static double[][] evaluate(Controls controls, List<Integer> chosen, SampleBlock block) {
    double[][] out = new double[chosen.size()][];
    Arrays.setAll(out, j -> ArrayPaths.padded(block.count()));
    controls.evaluator(chosen).evaluate(block, out);
    Arrays.setAll(out, j -> Arrays.copyOf(out[j], block.count()));
    return out;
  }

  /** Each declared mean agrees with an independent simulation. */
  @Test
  public final void meansAreRight() {
    whereServed(
        (simulation, controls) -> {
          List<Integer> all = all(controls);
          List<Estimate> sampled =
              simulation.means(all.size(), controls.extraDimensions(all), controls.evaluator(all));
          for (int control : all) {
            Estimate declared = controls.mean(control);
            Estimate found = sampled.get(control);
            assertThat(declared.numericalError()).as("the mean's error bound").isPresent();
            assertThat(declared.value())
                .as(
                    "the mean of %s for %s",
                    controls.names().get(control), simulation.valuation().payoff().traits())
                .isCloseTo(found.value(), within(found.halfWidth() + declared.halfWidth()));
          }
        });
  }

  /** A control is the same alone as among all, in any block, and leaves the paths as they were. */
  @Test
  public final void controlsDependOnTheirOwnPathAlone() {
    whereServed(
        (simulation, controls) -> {
          int extra = controls.extraDimensions(all(controls));
          SampleBlock block = simulation.block(0, 0, 16, extra);
          int before = ((ArrayPaths) block.paths()).fingerprint();
          double[][] together = evaluate(controls, all(controls), block);
          assertThat(((ArrayPaths) block.paths()).fingerprint()).as("the paths").isEqualTo(before);
          for (int control : all(controls)) {
            List<Integer> one = List.of(control);
            int needed = controls.extraDimensions(one);
            if (needed == 0 || needed == extra) {
              double[] expected = Arrays.copyOfRange(together[control], 11, 16);
              assertThat(evaluate(controls, one, simulation.block(0, 11, 5, needed))[0])
                  .as("%s alone", controls.names().get(control))
                  .containsExactly(expected, within(1e-10 * simulation.valuation().scale()));
            }
          }
        });
  }

  /** Names are distinct, costs are counts, and a slightly moved market gets the same controls. */
  @Test
  public final void descriptionIsStable() {
    whereServed(
        (simulation, controls) -> {
          assertThat(controls.names()).isNotEmpty().doesNotHaveDuplicates();
          assertThat(controls.cost(all(controls))).as("the cost").isFinite().isPositive();
          assertThat(controls.setupCost()).as("the set-up cost").isFinite().isNotNegative();
          Valuation base = simulation.valuation();
          Market market = base.market();
          for (Market moved :
              List.of(
                  market.withSpot(0, market.spot(0) * 1.001),
                  market.withRate(market.rate().plus(1e-4)))) {
            Valuation bumped = Valuation.of(base.model(), moved, base.payoff());
            assertThat(basket().prepare(ReferenceSimulation.of(bumped)).map(Controls::names))
                .as("the controls in a moved market")
                .contains(controls.names());
          }
        });
  }

  /** Without tables the basket declines, or does without uniforms. */
  @Test
  public final void samplersWithoutTablesAreRespected() {
    for (Valuation valuation : valuations()) {
      ReferenceSimulation simulation = ReferenceSimulation.of(valuation).withoutTables();
      Optional<Controls> offered = basket().prepare(simulation);
      if (offered.isPresent()) {
        List<Integer> all = all(offered.get());
        SampleBlock block = simulation.block(0, 0, 4, offered.get().extraDimensions(all));
        for (double[] values : evaluate(offered.get(), all, block)) {
          assertThat(Arrays.stream(values).sum()).as("a control").isFinite();
        }
      }
    }
  }

  /** Where moments end at 1.8, no control grows like the price to the power 0.9. */
  @Test
  public final void noControlHasAnInfiniteVariance() {
    for (Valuation valuation : ReferenceCases.oneAsset(ReferenceCases.heavyTailed(1.8))) {
      ReferenceSimulation simulation = ReferenceSimulation.of(valuation);
      Optional<Controls> offered = basket().prepare(simulation);
      if (offered.isPresent()) {
        Controls controls = offered.get();
        int extra = controls.extraDimensions(all(controls));
        double[][] near = evaluate(controls, all(controls), simulation.jumping(10, extra));
        double[][] far = evaluate(controls, all(controls), simulation.jumping(20, extra));
        for (int control : all(controls)) {
          assertThat(Math.abs(far[control][0]))
              .as("%s after a large jump: its variance is infinite", controls.names().get(control))
              .isLessThan(Math.exp(0.9 * 10) * (1 + Math.abs(near[control][0])));
        }
      }
    }
  }
}
