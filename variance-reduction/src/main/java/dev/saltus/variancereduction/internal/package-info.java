/** What the controls and the smoothings share. */
@NullMarked
package dev.saltus.variancereduction.internal;

import org.jspecify.annotations.NullMarked;
