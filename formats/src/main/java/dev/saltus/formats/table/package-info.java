/**
 * Tables as people save them.
 *
 * <p>{@link TableFile} gets the text of a file or of a workbook's sheet. {@link Table#of} finds the
 * separator and the header, and sets titles and footers apart. A {@link Row} is raw cells with
 * their line. A {@link Column} reads its cells as numbers, dates or {@link Moment}s, taking the
 * decimal mark and the order of day and month from all the cells that show them. What no cell
 * settles is an error, which {@link Conventions} answers.
 */
@NullMarked
package dev.saltus.formats.table;

import org.jspecify.annotations.NullMarked;
