/**
 * The laws of each extension point, as JUnit tests that an implementation's tests inherit.
 *
 * <pre>{@code
 * final class NigTest extends LevyModelContract {
 *   protected LevyModel model() { return new Nig(15, -5, 0.5); }
 * }
 * }</pre>
 *
 * <p>For several sets of parameters, write a {@code @Nested} class for each. A contract holds an
 * implementation to itself (a declared cumulant to the exponent) or to this package's own slow and
 * simple numerics, which share no code with the engines. It cannot know whether an exponent is the
 * one that was meant, so add a reference value of your own. All random numbers are seeded.
 *
 * <p>{@link ReferenceCases} holds the models and contracts that the tests use, and {@link
 * ReferenceSimulation} stands in for the Monte Carlo engine.
 */
@NullMarked
package dev.saltus.testkit;

import org.jspecify.annotations.NullMarked;
