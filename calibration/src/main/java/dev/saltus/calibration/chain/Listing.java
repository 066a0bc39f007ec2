package dev.saltus.calibration.chain;

import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file's cells were taken to mean, before {@link ReadingCheck} has compared them.
 *
 * @param quotes at least one
 * @param presumedYears the column whose times were taken for years without being named so
 * @param fittedVolatilities the column of volatilities that stands in for prices; a grid has none
 * @param sidesAssumed whether nothing but custom says that the calls stand on the left
 */
record Listing(
    Table table,
    List<ListedQuote> quotes,
    boolean inVolatility,
    Optional<LocalDate> date,
    Optional<Column> presumedYears,
    Optional<Column> fittedVolatilities,
    boolean sidesAssumed,
    ExerciseStyle style,
    Map<DropReason, Integer> dropped,
    List<Message> warnings) {}
