/**
 * Start-up: {@link PluginDiscovery} finds the plugins, and {@link FactoryRegistry} has Guice build
 * their factories. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.wiring;

import org.jspecify.annotations.NullMarked;
