/**
 * The inverter {@code density}: {@link LobattoCdf} integrates a density, and {@code
 * NewtonQuantiles} inverts the result.
 */
@NullMarked
package dev.saltus.inverters.internal.density;

import org.jspecify.annotations.NullMarked;
