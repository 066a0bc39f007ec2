package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.assembly.internal.binding.ResolvedDates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One thing to price: a contract in a market under a model, and how. Immutable; each {@code with}
 * method returns a copy.
 */
public final class Job {
  private final ModelParameters parameters;
  private final Market market;
  private final Payoff payoff;
  private final JobSource source;
  private Measure measure;
  private String name = "";
  private Method method = Method.auto();
  private List<Greek> greeks = List.of();
  private List<String> contractWarnings = List.of();
  private List<ResolvedDates> ruleDates = List.of();
  private long seed = PricingRequest.DEFAULT_SEED;

  Job(ModelParameters parameters, Measure measure, Market market, Payoff payoff, JobSource source) {
    this.parameters = parameters;
    this.measure = measure;
    this.market = market;
    this.payoff = payoff;
    this.source = source;
  }

  /** Returns a job for the price alone, by {@link Method#auto}, under mean correction. */
  public static Job of(Model model, Market market, Payoff payoff) {
    return new Job(
        ModelParameters.of(model), Measure.MEAN_CORRECTING, market, payoff, JobSource.JAVA);
  }

  /** Returns a copy with the name that its result will carry. */
  public Job withName(String newName) {
    Job copy = copy(source);
    copy.name = newName;
    return copy;
  }

  /** Returns a copy that is priced by this method, whose keys replace any earlier tolerance. */
  public Job withMethod(Method newMethod) {
    Job copy = copy(source);
    copy.method = newMethod;
    return copy;
  }

  /** Returns a copy whose method has this {@linkplain Method#withTolerance tolerance}. */
  public Job withTolerance(double tolerance) {
    return withMethod(method.withTolerance(tolerance));
  }

  /** Returns a copy with another risk-neutral measure, which needs a Lévy model of one asset. */
  public Job withMeasure(Measure newMeasure) {
    Job copy = withoutDefinition();
    copy.measure = newMeasure;
    return copy;
  }

  /** Returns a copy that asks for these Greeks. */
  public Job withGreeks(Greek... wanted) {
    Job copy = copy(source);
    copy.greeks = List.of(wanted);
    return copy;
  }

  /** Returns a copy with another seed. */
  public Job withSeed(long newSeed) {
    Job copy = copy(source);
    copy.seed = newSeed;
    return copy;
  }

  /** Returns a copy with what its files say of its own contract, and not of a whole book. */
  Job withContractWarnings(List<String> warnings) {
    Job copy = copy(source);
    copy.contractWarnings = warnings;
    return copy;
  }

  /** Returns a copy with the dates that its contract's rules gave, for the result to show. */
  Job withRuleDates(List<ResolvedDates> dates) {
    Job copy = copy(source);
    copy.ruleDates = List.copyOf(dates);
    return copy;
  }

  List<ResolvedDates> ruleDates() {
    return ruleDates;
  }

  List<String> contractWarnings() {
    return contractWarnings;
  }

  Job withoutDefinition() {
    return copy(source.withoutDefinition());
  }

  /** Returns a copy with another contract, which no job file describes. */
  Job withPayoff(Payoff newPayoff) {
    return copy(source.withoutDefinition(), newPayoff);
  }

  private Job copy(JobSource newSource) {
    return copy(newSource, payoff);
  }

  private Job copy(JobSource newSource, Payoff newPayoff) {
    Job copy = new Job(parameters, measure, market, newPayoff, newSource);
    copy.name = name;
    copy.method = method;
    copy.greeks = greeks;
    copy.seed = seed;
    copy.contractWarnings = contractWarnings;
    copy.ruleDates = ruleDates;
    return copy;
  }

  /** Returns the name, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the model, before its change of measure. */
  public Model model() {
    return parameters.model();
  }

  /** Returns the market. */
  public Market market() {
    return market;
  }

  /** Returns the contract. */
  public Payoff payoff() {
    return payoff;
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the Greeks as they were asked for. */
  public List<Greek> greeks() {
    return greeks;
  }

  /**
   * Returns the keys that {@link Result#greeks} will have, in their order.
   *
   * @throws InvalidInputException if the job has no such Greek
   */
  public List<String> greekNames() {
    return Sensitivities.of(this).stream().map(Sensitivity::name).toList();
  }

  /**
   * Returns the whole job in the syntax of job files, with times in years, unless some part of it
   * was built in Java. It is a spec with no type, and {@link JobReader#job} turns it back.
   */
  public Optional<Spec> definition() {
    return source.parts().map(this::define);
  }

  private Spec define(Spec parts) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("version", JobKeys.VERSION);
    keys.put("name", name);
    keys.putAll(parts.values());
    keys.put("method", method.spec());
    keys.put("greeks", greeks.stream().map(Greek::name).toList());
    keys.put("seed", seed);
    keys.values().removeIf(value -> value.equals("") || value.equals(List.of()));
    return new Spec("", keys);
  }

  ModelParameters parameters() {
    return parameters;
  }

  Measure measure() {
    return measure;
  }

  /**
   * Returns the warnings on how its files were read. They are among its result's, and all the
   * trades of a book have the same.
   */
  public List<String> fileWarnings() {
    return source.warnings();
  }

  JobSource source() {
    return source;
  }
}
