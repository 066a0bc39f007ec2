/**
 * Start-up: {@link Discovery} finds the plugins, and {@link Registry} has Guice build their
 * factories. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.wiring;

import org.jspecify.annotations.NullMarked;
