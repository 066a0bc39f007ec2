/**
 * Tables as people save them.
 *
 * <p>{@link Table#read} finds the separator and the header, and sets titles and footers apart. A
 * {@link Row} is raw cells with their line. A {@link Column} reads its cells as numbers or dates,
 * taking the decimal mark and the order of day and month from all the cells that show them. What no
 * cell settles is an error, which {@link Conventions} answers.
 */
@NullMarked
package dev.saltus.formats.table;

import org.jspecify.annotations.NullMarked;
