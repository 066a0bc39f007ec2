package dev.saltus.assembly.internal.wiring;

import com.google.common.base.Throwables;
import com.google.inject.ConfigurationException;
import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Plugin;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;

/**
 * A plugin, and where it came from.
 *
 * @param plugin the instance that names the factories
 * @param name of its jar or its folder of jars
 * @param location the full path of that, or the name where there is none
 * @param foreign whether it is not one of Saltus's own
 */
public record PluginOrigin(Plugin plugin, String name, String location, boolean foreign) {
  /** Stands for the user's module, whose code cannot be told from that of the program around it. */
  private record UsersModule() implements Plugin {
    @Override
    public List<Class<? extends Factory<?>>> factories() {
      return List.of();
    }
  }

  static PluginOrigin ofReplacement(Factory<?> factory) {
    String name = factory.getClass().getName();
    return new PluginOrigin(new UsersModule(), name, name, true);
  }

  /** Returns whether a frame of a stack trace is in this plugin's code, or in its libraries. */
  boolean owns(StackTraceElement frame) {
    if (plugin.getClass().getClassLoader() instanceof PluginClassLoader loader) {
      return loader.getName().equals(frame.getClassLoaderName());
    }
    return foreign
        && !(plugin instanceof UsersModule)
        && frame.getClassName().startsWith(plugin.getClass().getPackageName() + ".");
  }

  /** Returns what a step of loading gives, and reports its failure under this plugin's name. */
  <T> T load(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception | LinkageError e) {
      throw brokenPlugin(name, e);
    }
  }

  /** Returns the factory, if a job can tell its keys apart. The built-ins are trusted. */
  Factory<?> checked(Factory<?> factory) {
    if (!foreign) {
      return factory;
    }
    Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    keys.add("type");
    for (Parameter<?> parameter : factory.parameters()) {
      Checks.require(
          keys.add(parameter.name()),
          "the parameters of " + factory.name(),
          parameter.name(),
          "differ from each other and from \"type\" by more than letter case");
    }
    return factory;
  }

  static InvalidInputException brokenPlugin(String where, Throwable failure) {
    Throwable root = Throwables.getRootCause(failure);
    String reason =
        root instanceof ConfigurationException wiring
            ? wiring.getErrorMessages().iterator().next().getMessage()
            : PluginFailureGuard.reason(root);
    String firstLine = String.valueOf(reason).lines().findFirst().orElse("");
    InvalidInputException error =
        new InvalidInputException("", where + ": a plugin cannot be loaded: " + firstLine);
    error.initCause(failure);
    return error;
  }
}
