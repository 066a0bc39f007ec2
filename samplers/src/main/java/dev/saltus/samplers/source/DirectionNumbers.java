package dev.saltus.samplers.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.StringTokenizer;

/** Joe and Kuo's Sobol direction numbers, read as far as any run has needed them. */
final class DirectionNumbers {
  /** The dimensions that the table has. */
  static final int MAX_DIMENSIONS = 21_201;

  /** The bits of a point's index. */
  static final int INDEX_BITS = 40;

  private static final String RESOURCE = "/dev/saltus/samplers/new-joe-kuo-6.21201";
  private static long[][] known = new long[INDEX_BITS][0];

  private DirectionNumbers() {}

  /**
   * Returns the numbers by bit of the index and by dimension, as binary fractions of {@link
   * Cells#DIGITS} digits. The arrays are shared, for reading only, and may have more dimensions.
   */
  static synchronized long[][] upTo(int dimensions) {
    int have = known[0].length;
    if (have < dimensions) {
      known = read(Math.min(MAX_DIMENSIONS, Math.max(dimensions, 2 * have)));
    }
    return known;
  }

  private static long[][] read(int dimensions) {
    InputStream stream = DirectionNumbers.class.getResourceAsStream(RESOURCE);
    if (stream == null) {
      throw new IllegalStateException("the resource " + RESOURCE + " is missing from this build");
    }
    long[][] numbers = new long[INDEX_BITS][dimensions];
    for (int bit = 0; bit < INDEX_BITS; bit++) {
      numbers[bit][0] = 1L << (UniformCells.DIGITS - 1 - bit);
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.US_ASCII))) {
      lines.readLine(); // The header. The first dimension has no line.
      for (int dimension = 1; dimension < dimensions; dimension++) {
        long[] expanded = expand(new StringTokenizer(lines.readLine()));
        for (int bit = 0; bit < INDEX_BITS; bit++) {
          numbers[bit][dimension] = expanded[bit];
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
    return numbers;
  }

  /** A line has the dimension, a polynomial's degree and inner coefficients, and first numbers. */
  private static long[] expand(StringTokenizer line) {
    line.nextToken();
    int degree = Integer.parseInt(line.nextToken());
    long coefficients = Long.parseLong(line.nextToken());
    long[] numbers = new long[INDEX_BITS];
    for (int bit = 0; bit < degree; bit++) {
      numbers[bit] = Long.parseLong(line.nextToken()) << (UniformCells.DIGITS - 1 - bit);
    }
    for (int bit = degree; bit < INDEX_BITS; bit++) {
      long next = numbers[bit - degree] ^ (numbers[bit - degree] >>> degree);
      for (int lag = 1; lag < degree; lag++) {
        next ^= numbers[bit - lag] & -((coefficients >>> (degree - 1 - lag)) & 1);
      }
      numbers[bit] = next;
    }
    return numbers;
  }
}
