/** The inverter {@code hilbert}: {@link HilbertCdf} joins a {@link HilbertLine} for each tail. */
@NullMarked
package dev.saltus.inverters.internal.hilbert;

import org.jspecify.annotations.NullMarked;
