/** Parts that the Lévy models and the affine ones share. */
@NullMarked
package dev.saltus.models.internal;

import org.jspecify.annotations.NullMarked;
