package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line of results to be: a job that may yet turn out to be invalid, and how many are held. */
public final class Trade {
  /** The trades that are added up; each instance is one book, whatever its name. */
  static final class Book {
    final String name;

    Book(String name) {
      this.name = name;
    }
  }

  static final Range QUANTITY = Range.closed(-1e15, 1e15);

  private final String name;
  private final double quantity;
  private final Supplier<Job> job;
  private final @Nullable Book book;

  Trade(String name, double quantity, Supplier<Job> job, @Nullable Book book) {
    this.name = name;
    this.quantity = quantity;
    this.job = job;
    this.book = book;
  }

  /** Returns a trade in one unit of a job. */
  public static Trade of(Job job) {
    return of(job, 1);
  }

  /** Returns a trade in any quantity of a job; a negative one is sold. */
  public static Trade of(Job job, double quantity) {
    return new Trade(job.name(), QUANTITY.check("quantity", quantity), () -> job, null);
  }

  /** Returns the same trades as a book, which a batch follows with its {@link Total}. */
  public static List<Trade> book(String name, List<Trade> trades) {
    Book book = new Book(name);
    return trades.stream().map(t -> new Trade(t.name, t.quantity, t.job, book)).toList();
  }

  static Trade failed(String name, RuntimeException failure) {
    Supplier<Job> job =
        () -> {
          throw failure;
        };
    return new Trade(name, 1, job, null);
  }

  /** Returns the name of its result. */
  public String name() {
    return name;
  }

  /** Returns how many are held. A result is for one; only a book's total is multiplied. */
  public double quantity() {
    return quantity;
  }

  /**
   * Builds and checks the job.
   *
   * @throws InvalidInputException if it breaks a rule
   * @throws PricingException if a plugin fails on it
   */
  public Job job() {
    return job.get();
  }

  Optional<Book> book() {
    return Optional.ofNullable(book);
  }
}
