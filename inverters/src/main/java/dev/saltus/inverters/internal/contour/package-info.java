/**
 * The inverters {@code sinh} and {@code filon}: {@link ContourCdf} takes one integral for each
 * value, along a line that stays straight for a {@link ConelessLaw}.
 */
@NullMarked
package dev.saltus.inverters.internal.contour;

import org.jspecify.annotations.NullMarked;
