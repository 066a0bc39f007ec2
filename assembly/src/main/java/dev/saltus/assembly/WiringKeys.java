package dev.saltus.assembly;

import com.google.inject.Key;
import dev.saltus.api.control.Regression;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.assembly.internal.wiring.GuiceWiring;

/**
 * The Guice keys by which a module, given to {@link Saltus.Builder#overrides}, replaces what has no
 * public type of its own.
 *
 * <pre>{@code
 * binder.bind(WiringKeys.factory(RandomSource.class, "sobol")).toInstance(new MySobolFactory());
 * binder.bind(WiringKeys.DEFAULT_REGRESSION).toInstance(Spec.of("my-regression"));
 * }</pre>
 */
public final class WiringKeys {
  /** The source of a method that names none. */
  public static final Key<Spec> DEFAULT_SOURCE = GuiceWiring.defaultKey(RandomSource.class);

  /** The sampler of a method that names none. */
  public static final Key<Spec> DEFAULT_SAMPLER = GuiceWiring.defaultKey(IncrementSampler.class);

  /** The regression of a method that names none. */
  public static final Key<Spec> DEFAULT_REGRESSION = GuiceWiring.defaultKey(Regression.class);

  private WiringKeys() {}

  /** Returns the key of a plugin's factory, built-in or not. Its replacement has the same name. */
  public static <T> Key<Factory<T>> factory(Class<T> extensionPoint, String name) {
    return GuiceWiring.factoryKey(extensionPoint, name);
  }
}
