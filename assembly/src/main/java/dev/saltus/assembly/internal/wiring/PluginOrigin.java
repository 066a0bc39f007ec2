package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.plugin.Plugin;

/**
 * A plugin, and where it came from.
 *
 * @param plugin the instance that names the factories
 * @param name of its jar or its folder of jars
 * @param foreign whether it is not one of Saltus's own
 */
public record PluginOrigin(Plugin plugin, String name, boolean foreign) {
  /** Returns whether a frame of a stack trace is in this plugin's code, or in its libraries. */
  public boolean owns(StackTraceElement frame) {
    if (plugin.getClass().getClassLoader() instanceof PluginClassLoader loader) {
      return loader.getName().equals(frame.getClassLoaderName());
    }
    return foreign && frame.getClassName().startsWith(plugin.getClass().getPackageName() + ".");
  }
}
