/**
 * Start-up. {@link PluginDiscovery} finds the plugins, each with its {@link PluginOrigin}, and
 * gives those of a folder a {@link PluginClassLoader}. {@link GuiceWiring} binds the collaborators,
 * such as the {@link RecentTableCache}, lays the user's modules over them, and builds the factories
 * into a {@link FactoryRegistry}. Later, {@link PluginFailureGuard} names the plugin behind a
 * failure. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.wiring;

import org.jspecify.annotations.NullMarked;
