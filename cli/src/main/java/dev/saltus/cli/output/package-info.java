/**
 * What the commands print: {@link TextTable tables} of {@link Figure figures}, for people or as
 * CSV.
 *
 * <p>Nothing here depends on the locale. Users' text stays text: {@link Text#harmless} defuses it
 * for a terminal, and {@link Csv} for a spreadsheet.
 */
@NullMarked
package dev.saltus.cli.output;

import org.jspecify.annotations.NullMarked;
