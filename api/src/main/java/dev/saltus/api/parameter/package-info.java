/**
 * A model's numbers by their paths, however deeply they are nested or listed.
 *
 * <p>{@link ModelParameters} reads them and rebuilds the model with some changed, which is all that
 * a Greek in a parameter and a calibration need. One {@code ParameterWalk} serves a model that
 * factories describe ({@code DescribedModel}) and one that was built in Java ({@code
 * ReflectedModel}).
 */
@NullMarked
package dev.saltus.api.parameter;

import org.jspecify.annotations.NullMarked;
