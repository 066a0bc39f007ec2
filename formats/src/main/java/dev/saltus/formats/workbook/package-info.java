/**
 * Excel's {@code .xlsx} workbooks, read with the JDK's zip and XML readers.
 *
 * <p>{@link Workbook} turns one sheet into the text that a table is read from, with each row on the
 * line of its number. {@code WorkbookParts} unzips within the limit, {@code XmlCursor} walks one
 * part, and {@code SheetText} spells the cells by their {@code CellFormat} and the {@code
 * SharedStrings}.
 */
@NullMarked
package dev.saltus.formats.workbook;

import org.jspecify.annotations.NullMarked;
