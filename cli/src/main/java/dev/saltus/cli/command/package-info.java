/**
 * What all commands share: the base class {@link SaltusCommand} with the common options, the {@link
 * Environment} in which they run, and their {@link ExitCode exit codes}.
 *
 * <p>A command reports bad input by throwing, and never prints a stack trace itself. {@link Flags}
 * words the hints in the library's messages, and {@link SetOption} is {@code --set}.
 */
@NullMarked
package dev.saltus.cli.command;

import org.jspecify.annotations.NullMarked;
