package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.DividendWalk;
import dev.saltus.pricers.fourier.internal.grid.PathLimits;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.grid.ValueFunction;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link Corridor}, as the profile for a breach paid on every path, plus a knock-out that pays
 * the difference of the two profiles.
 */
public record CorridorProblem(Valuation valuation, Corridor corridor)
    implements GridProblem<CorridorProblem.Values> {
  public static final Reduction<CorridorProblem> REDUCTION =
      Reduction.of(Corridor.class, CorridorProblem::new).withCashDividends();

  /** A European under cash dividends, whose last price has no known transform: it has no levels. */
  public static final Reduction<GridProblem<Values>> EUROPEAN =
      Reduction.<Terminal, GridProblem<Values>>of(Terminal.class, CorridorProblem::open)
          .onlyIf(at -> at.has(JobFeature.CASH_DIVIDENDS))
          .withCashDividends();

  private static CorridorProblem open(Valuation valuation, Terminal terminal) {
    int dates = valuation.schedule().size();
    return new CorridorProblem(
        valuation,
        new Corridor(
            Collections.nCopies(dates, 0.0),
            Collections.nCopies(dates, LinearPiece.ENDLESS),
            terminal.profile(),
            Profile.ZERO,
            0));
  }

  /** Returns the problem of the knock-out alone. */
  CorridorProblem knockOut() {
    return new CorridorProblem(
        valuation,
        new Corridor(corridor.lower(), corridor.upper(), extra(), Profile.ZERO, corridor.rebate()));
  }

  private Profile extra() {
    return corridor.survived().plus(corridor.breached().times(-1));
  }

  /** The two parts, as functions of today's price. */
  record Values(ValueFunction always, ValueFunction knockOut) {}

  /** The test on one date, with the rebate in today's money. */
  private record Gate(double lower, double upper, double rebate) {
    /** Returns the given function between the levels, and the rebate outside. */
    List<LinearPiece> around(List<LinearPiece> inside) {
      List<LinearPiece> pieces = new ArrayList<>();
      if (lower > 0) {
        pieces.add(LinearPiece.linear(0, lower, rebate, 0));
      }
      for (LinearPiece piece : inside) {
        double from = Math.max(piece.from(), lower);
        double to = Math.min(piece.to(), upper);
        if (from < to) {
          pieces.add(new LinearPiece(from, to, piece.constant(), piece.slope(), piece.keeps()));
        }
      }
      if (upper < LinearPiece.ENDLESS) {
        pieces.add(LinearPiece.linear(Math.max(lower, upper), LinearPiece.ENDLESS, rebate, 0));
      }
      return pieces;
    }
  }

  private record Survival(DividendWalk stops, List<Gate> gates, Profile always, Profile extra)
      implements Recursion<Values> {
    @Override
    public Values solve(StepConvolution convolution, double anchor) {
      DividendWalk.Rule knockOut =
          (date, waiting) ->
              gates
                  .get(date)
                  .around(
                      date == gates.size() - 1 ? LinearPiece.split(extra) : LinearPiece.KEEP_ALL);
      return new Values(
          stops.terminal(convolution, anchor, always), stops.solve(convolution, anchor, knockOut));
    }

    @Override
    public RandomWalk walk() {
      return stops.steps();
    }

    @Override
    public double costPerNode() {
      return Recursion.costPerNode(stops);
    }

    @Override
    public double finestFeature() {
      return gates.stream()
          .filter(gate -> gate.lower < gate.upper)
          .mapToDouble(gate -> Math.log(gate.upper / gate.lower))
          .reduce(Double.POSITIVE_INFINITY, Math::min);
    }
  }

  @Override
  public Recursion<Values> recursion() {
    double discount = valuation.discount();
    return new Survival(
        DividendWalk.of(valuation),
        gates().skip(RandomWalk.firstDate(valuation)).toList(),
        corridor.breached().times(discount),
        extra().times(discount));
  }

  @Override
  public double start() {
    return valuation.market().spot(0);
  }

  @Override
  public ValueEnvelope envelope() {
    ValueEnvelope envelope =
        ValueEnvelope.of(corridor.survived(), start())
            .union(ValueEnvelope.of(corridor.breached(), start()))
            .times(valuation.discount());
    for (Gate gate : gates().toList()) {
      envelope =
          envelope
              .union(new ValueEnvelope(Math.abs(gate.rebate), 0, 1, 1))
              .breakingAt(gate.lower / start())
              .breakingAt(gate.upper / start());
    }
    return DividendWalk.of(valuation).envelope(envelope, start()).within(limits());
  }

  /** Paths that have left the corridor matter no more, unless a breach pays a profile. */
  private PathLimits limits() {
    List<Gate> gates =
        gates()
            .limit(valuation.schedule().size() - 1L)
            .skip(RandomWalk.firstDate(valuation))
            .toList();
    if (gates.isEmpty() || !corridor.breached().equals(Profile.ZERO)) {
      return PathLimits.NONE;
    }
    return new PathLimits(
        gates.stream().mapToDouble(Gate::lower).min().orElseThrow() / start(),
        gates.stream().mapToDouble(Gate::upper).max().orElseThrow() / start(),
        OptionalDouble.empty());
  }

  @Override
  public PriceBounds bounds() {
    Schedule schedule = valuation.schedule();
    double last = schedule.time(schedule.size() - 1);
    boolean gains =
        PriceBounds.range(corridor.survived()).lower() >= 0
            && PriceBounds.range(corridor.breached()).lower() >= 0
            && corridor.rebate() >= 0;
    if (!gains) {
      return PriceBounds.NONE;
    }
    double both =
        PriceBounds.of(corridor.survived().plus(corridor.breached()), valuation, last).upper();
    double rebate = gates().mapToDouble(Gate::rebate).reduce(0, Math::max);
    return new PriceBounds(0, valuation.discount() * both + rebate);
  }

  @Override
  public double read(Values values) {
    return values.always.today(start())
        + (isOutToday() ? corridor.rebate() : values.knockOut.today(start()));
  }

  private boolean isOutToday() {
    return RandomWalk.firstDate(valuation) == 1 && !corridor.contains(0, start());
  }

  @Override
  public double unresolved(Values values) {
    return values.always.unresolvedToday(start())
        + (isOutToday() ? 0 : values.knockOut.unresolvedToday(start()));
  }

  private Stream<Gate> gates() {
    Schedule schedule = valuation.schedule();
    return IntStream.range(0, schedule.size())
        .mapToObj(
            date ->
                new Gate(
                    corridor.lower().get(date),
                    corridor.upper().get(date),
                    corridor.rebate() * valuation.market().discount(schedule.time(date))));
  }
}
