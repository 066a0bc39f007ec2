/**
 * From market data to a model's parameters.
 *
 * <p>A {@link ModelFamily} is any model's factory, or a template of a nested model, with some
 * parameters held. Nothing here knows a model by name: bounds and starting points come from the
 * parameters' descriptions. The package {@code chain} fits a family to option quotes and {@code
 * history} to returns, and each reports a {@link ParameterEstimate} for every parameter. The
 * package {@code factor} joins fitted margins into a model of several assets. Every fit is
 * deterministic.
 */
@NullMarked
package dev.saltus.calibration;

import org.jspecify.annotations.NullMarked;
