package dev.saltus.formats.workbook;

/**
 * How large a workbook may be.
 *
 * @param megabytes of the file, of all its parts once unzipped, and of a sheet's text
 * @param rows of a sheet
 * @param cells of a sheet, the empty ones among the others included
 */
public record SheetLimits(int megabytes, int rows, int cells) {
  int bytes() {
    return Math.multiplyExact(megabytes, 1 << 20);
  }
}
