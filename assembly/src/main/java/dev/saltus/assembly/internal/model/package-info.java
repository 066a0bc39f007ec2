/**
 * A model together with its named parameters, which is what a Greek in a parameter needs. Not for
 * use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.model;

import org.jspecify.annotations.NullMarked;
