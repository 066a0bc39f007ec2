/**
 * What all commands share: the base class {@link SaltusCommand} with the common options, the {@link
 * Environment} in which they run, and their {@link ExitCode exit codes}.
 *
 * <p>A command reports bad input by throwing, and never prints a stack trace itself.
 */
@NullMarked
package dev.saltus.cli.command;

import org.jspecify.annotations.NullMarked;
