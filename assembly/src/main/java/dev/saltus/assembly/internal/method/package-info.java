/**
 * The method {@code auto}, which chooses among the other pricers, and the threads on which blocks
 * run. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.method;

import org.jspecify.annotations.NullMarked;
