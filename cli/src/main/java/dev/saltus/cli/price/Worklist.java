package dev.saltus.cli.price;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.assembly.JobReader;
import dev.saltus.assembly.Trade;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the files ask for, in order. A file that cannot be read fails alone, as a bad job does. */
final class Worklist {
  /** Trades that are priced together, and the unreadable file that follows them, if any. */
  record Part(List<Trade> trades, Optional<FailedTrade> unreadable) {}

  private final List<Part> parts;

  private Worklist(List<Part> parts) {
    this.parts = List.copyOf(parts);
  }

  static Worklist read(JobReader reader, List<Path> files) {
    List<Part> parts = new ArrayList<>();
    List<Trade> trades = new ArrayList<>();
    for (Path file : files) {
      try {
        trades.addAll(reader.read(file));
      } catch (InvalidInputException e) {
        FailedTrade failed = new FailedTrade(file.toString(), String.valueOf(e.getMessage()));
        parts.add(new Part(List.copyOf(trades), Optional.of(failed)));
        trades.clear();
      }
    }
    parts.add(new Part(trades, Optional.empty()));
    return new Worklist(parts);
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns how many results and failures there will be. */
  int size() {
    int size = 0;
    for (Part part : parts) {
      size += part.trades().size() + (part.unreadable().isPresent() ? 1 : 0);
    }
    return size;
  }

  Stream<Trade> trades() {
    return parts.stream().flatMap(part -> part.trades().stream());
  }

  boolean hasAmericans() {
    return trades().anyMatch(Worklist::isAmerican);
  }

  private static boolean isAmerican(Trade trade) {
    try {
      return trade.job().payoff().exactForm().orElse(null) instanceof ContinuousExercise;
    } catch (RuntimeException reportedInItsTurn) {
      return false;
    }
  }

  /** Returns the name of every Greek that a result can have, for a header that comes first. */
  List<String> greeks() {
    return trades().flatMap(trade -> greeks(trade).stream()).distinct().toList();
  }

  private static List<String> greeks(Trade trade) {
    try {
      return trade.job().greekNames();
    } catch (RuntimeException reportedInItsTurn) {
      return List.of();
    }
  }
}
