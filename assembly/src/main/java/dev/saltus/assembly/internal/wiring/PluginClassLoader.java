package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.plugin.Plugin;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/**
 * Loads one plugin with its own libraries. It sees the JDK, Saltus's api and the types in the api's
 * signatures, and nothing else of Saltus, so the two never clash over a version.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of(
          "dev.saltus.api.",
          "org.apache.commons.numbers.complex.",
          "org.jspecify.",
          "jakarta.inject.");

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(String name, List<URL> jars) {
    super(name, jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    for (String prefix : SHARED) {
      if (name.startsWith(prefix)) {
        return Class.forName(name, false, Plugin.class.getClassLoader());
      }
    }
    return super.loadClass(name, resolve);
  }
}
