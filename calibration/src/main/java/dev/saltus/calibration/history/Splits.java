package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.calibration.history.HistoryLayout.Series;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Message;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the splits that a file declares out of one series, and names the moves that look like one.
 */
final class Splits {
  /** A move of more than this is as likely a split as a crash, if it also stands out. */
  static final double LARGE_MOVE = 0.35;

  /** A smaller move is suspect only if it is near one of these ratios of new shares to old. */
  private static final double[] SMALL_RATIOS = {5 / 4.0, 4 / 3.0, 3 / 2.0, 2};

  /** In standard deviations: how far a move must stand out, and how near a ratio it must be. */
  private static final double STANDS_OUT = 6;

  private static final double NEAR = 3;
  private static final double DWARFS = 15;

  /** In a wild series, a move of the full size of a split need stand out only so far. */
  private static final double SPLIT_STANDS_OUT = 4;

  /** A split of 5 for 4 on a good day. */
  private static final double SMALLEST_SPLIT = 0.2;

  /**
   * In variances: by how much one reading's squares must beat another's, for odds of 3,000 to 1.
   */
  private static final double CLEAR = 16;

  private static final double NORMAL_MEDIAN_SIZE = 0.6745;

  /** A crash lies among other large moves, and a split does not: so many on each side are asked. */
  private static final int NEIGHBOURS = 5;

  /** So many suspects get a sentence each, and the rest share one. */
  private static final int MOST_SENTENCES = 10;

  private static final Pattern NEW_FOR_OLD =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?) ?(?:[:/]|-?for-?) ?(\\d{1,6}(?:\\.\\d{1,9})?)");

  private final Table table;
  private final Series series;
  private final List<Row> ends;
  private final double[] returns;
  private final List<Message> warnings;
  private final double deviation;

  /** A declared split in the step of one return. */
  private record Split(int step, double logRatio) {}

  /**
   * Takes log-returns, which {@link #takeOut} changes in place, with the row on which each ends. It
   * adds to the warnings.
   */
  Splits(Table table, Series series, List<Row> ends, double[] returns, List<Message> warnings) {
    this.table = table;
    this.series = series;
    this.ends = ends;
    this.returns = returns;
    this.warnings = warnings;
    this.deviation = deviation(0, returns.length);
  }

  /**
   * Applies a column of splits where the prices bear it out. They may be adjusted already, and a
   * ratio may be new shares to old or the reverse, so each split is tried in those three ways. One
   * too small to show follows the others.
   *
   * @param first the row on which the first return starts
   */
  void takeOut(Column column, Row first) {
    List<Split> splits = declared(column, first);
    OptionalInt common = series.isAdjusted() ? OptionalInt.of(0) : direction(splits);
    for (Split split : splits) {
      OptionalInt own = direction(List.of(split));
      OptionalInt direction = own.isPresent() ? own : common;
      String start =
          table.place(ends.get(split.step))
              + column.label()
              + " gives a split of "
              + Checks.rounded(Math.exp(split.logRatio));
      if (direction.isEmpty()) {
        warnings.add(
            Message.of(
                start
                    + ", too small to tell whether "
                    + series.name()
                    + " is adjusted for it; the return is fitted as it stands."));
      } else if (direction.getAsInt() != 0) {
        returns[split.step] += direction.getAsInt() * split.logRatio;
        warnings.add(
            Message.of(start + ", which was taken out of the return of " + series.name() + "."));
      }
    }
  }

  /** A column that keeps a value other than 1 from row to row is a running product of splits. */
  private List<Split> declared(Column column, Row first) {
    double[] logs =
        Stream.concat(Stream.of(first), ends.stream())
            .mapToDouble(row -> logRatio(column, row))
            .toArray();
    long kept =
        IntStream.range(1, logs.length).filter(i -> logs[i] != 0 && logs[i] == logs[i - 1]).count();
    boolean running = 2 * kept > Arrays.stream(logs).filter(log -> log != 0).count();
    return IntStream.range(1, logs.length)
        .mapToObj(i -> new Split(i - 1, logs[i] - (running ? logs[i - 1] : 0)))
        .filter(split -> split.logRatio != 0)
        .toList();
  }

  /**
   * A cell that is no ratio, such as 0 or a word, declares none: its move is judged as any other.
   */
  private static double logRatio(Column column, Row row) {
    Matcher pair = NEW_FOR_OLD.matcher(column.text(row).toLowerCase(Locale.ROOT));
    double ratio =
        pair.lookingAt()
            ? Double.parseDouble(pair.group(1)) / Double.parseDouble(pair.group(2))
            : column.isNumber(row) ? column.number(row).orElseThrow() : 0;
    return ratio > 0 && Double.isFinite(ratio) ? Math.log(ratio) : 0;
  }

  /**
   * Returns the multiple of the log-ratios, -1, 0 or 1, that clearly leaves the smallest returns.
   */
  private OptionalInt direction(List<Split> splits) {
    List<Integer> ranked =
        Stream.of(0, 1, -1)
            .sorted(Comparator.comparingDouble(sign -> squares(splits, sign)))
            .toList();
    double lead = squares(splits, ranked.get(1)) - squares(splits, ranked.get(0));
    return lead > CLEAR * deviation * deviation
        ? OptionalInt.of(ranked.get(0))
        : OptionalInt.empty();
  }

  private double squares(List<Split> splits, int sign) {
    return splits.stream()
        .mapToDouble(split -> Math.pow(returns[split.step] + sign * split.logRatio, 2))
        .sum();
  }

  /** Warns of every move that is as likely a split or a slip as a return. */
  void nameSuspects() {
    List<Integer> suspects =
        IntStream.range(0, returns.length).filter(this::isSuspect).boxed().toList();
    for (int i : suspects.subList(0, Math.min(suspects.size(), MOST_SENTENCES))) {
      warnings.add(
          Message.of(
              table.place(ends.get(i))
                  + series.name()
                  + " has a log-return of "
                  + Checks.rounded(returns[i])
                  + ", which is fitted as it stands; check it for a split or a slip."));
    }
    if (suspects.size() > MOST_SENTENCES) {
      warnings.add(
          Message.of(
              series.name()
                  + " has more such moves on the lines "
                  + suspects.stream()
                      .skip(MOST_SENTENCES)
                      .map(i -> "" + ends.get(i).line())
                      .collect(Collectors.joining(", "))
                  + "."));
    }
  }

  private boolean isSuspect(int i) {
    double size = Math.abs(returns[i]);
    if (size > LARGE_MOVE && size > STANDS_OUT * deviation) {
      return true;
    }
    double least = size > SMALLEST_SPLIT ? SPLIT_STANDS_OUT : STANDS_OUT;
    return !series.isAdjusted()
        && size > least * deviation
        && isLikeSmallSplit(size)
        && size
            > least
                * deviation(
                    Math.max(0, i - NEIGHBOURS), Math.min(returns.length, i + NEIGHBOURS + 1));
  }

  /**
   * The step of a split may be a night among minutes, so one that dwarfs the rest need not be near.
   */
  private boolean isLikeSmallSplit(double size) {
    return Arrays.stream(SMALL_RATIOS)
            .anyMatch(ratio -> Math.abs(size - Math.log(ratio)) < NEAR * deviation)
        || size > Math.max(SMALLEST_SPLIT, DWARFS * deviation);
  }

  /**
   * Estimates the standard deviation of some returns from their median size, which splits spare.
   */
  private double deviation(int from, int to) {
    double[] sizes =
        Arrays.stream(returns, from, to).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length < 2 ? 0 : sizes[(sizes.length - 1) / 2] / NORMAL_MEDIAN_SIZE;
  }
}
