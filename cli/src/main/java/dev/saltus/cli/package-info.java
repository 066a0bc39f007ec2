/**
 * The {@code saltus} command. {@link Main} parses the arguments, runs one command and turns
 * whatever goes wrong into a message and an exit code.
 *
 * <p>Each command, or pair of related ones, has a package. They stand on {@code command} (shared
 * options), {@code output} (tables and CSV) and {@code report} (the HTML page). Scripts may rely on
 * what the commands print; of the Java types, only {@link Main} is meant for use from outside. The
 * launcher runs {@code ClassArchiveWarmUp} once, to start sooner from then on.
 */
@NullMarked
package dev.saltus.cli;

import org.jspecify.annotations.NullMarked;
