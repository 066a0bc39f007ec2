/**
 * Text as people save and type it.
 *
 * <p>Every file that Saltus reads goes through {@link TextFile}, which settles its encoding and its
 * line ends, and every file that it writes goes through {@link WholeFile}. {@link Numbers} reads
 * the numbers of job files and flags, and {@link NameMatcher} their names.
 */
@NullMarked
package dev.saltus.formats.text;

import org.jspecify.annotations.NullMarked;
