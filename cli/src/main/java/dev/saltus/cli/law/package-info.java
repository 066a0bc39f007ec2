/**
 * The commands that show a model's law without pricing anything: {@code distribution} for one
 * log-return, and {@code simulate} for whole paths.
 */
@NullMarked
package dev.saltus.cli.law;

import org.jspecify.annotations.NullMarked;
