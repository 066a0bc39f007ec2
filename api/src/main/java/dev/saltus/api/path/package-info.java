/**
 * From uniforms to whole paths.
 *
 * <p>A {@link PathGenerator} maps points of the unit cube to a block of paths, which it writes to
 * its {@link PathDraws}. The engine has one of its own for models with independent steps. A model
 * with a state, such as a random volatility, is a {@link PathModel} and supplies its own for each
 * {@link PathRequest}. Either way the engine adds the points, the stopping rule, the error bar and
 * the Greeks.
 */
@NullMarked
package dev.saltus.api.path;

import org.jspecify.annotations.NullMarked;
