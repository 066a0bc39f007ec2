/**
 * The commands {@code calibrate} and {@code fit}.
 *
 * <p>Each turns its flags into the requests of the calibration module, and what comes back into a
 * {@code Findings}: one outcome that can be shown as JSON, tables or a page, and saved as a model
 * file. {@code FittingCommand} holds what the two share.
 */
@NullMarked
package dev.saltus.cli.calibrate;

import org.jspecify.annotations.NullMarked;
