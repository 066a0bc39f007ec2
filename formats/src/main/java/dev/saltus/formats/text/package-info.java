/**
 * Text as people save and type it.
 *
 * <p>Every text that Saltus reads goes through {@link TextFile}, which settles its encoding and its
 * line ends, and every file that it writes goes through {@link WholeFile}. {@link Numbers} reads
 * the numbers of job files and flags, and {@link NameMatcher} their names.
 *
 * <p>A {@link Message} is text for a user in which each {@link Hint} stays data, so that Java and
 * the command line can each name it their way. A {@link HintedException} carries one as an error,
 * and {@link Warnings} carries several in a result.
 */
@NullMarked
package dev.saltus.formats.text;

import org.jspecify.annotations.NullMarked;
