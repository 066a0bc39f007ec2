package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Plugin;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Finds plugins on the class path and in folders. One that cannot be loaded is an error. */
public final class PluginDiscovery {
  private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();
  private static final Pattern BUILT_IN =
      Pattern.compile("dev\\.saltus\\.(models|inverters|samplers|variancereduction|pricers)\\..*");

  private PluginDiscovery() {}

  /** Returns the plugins that this thread's class path lists. */
  public static List<PluginOrigin> onClassPath() {
    return load(classPath(), "the class path").stream()
        .map(plugin -> of(plugin, !BUILT_IN.matcher(plugin.getClass().getName()).matches()))
        .toList();
  }

  /** Returns a plugin that is already loaded, under the name of its jar. */
  public static PluginOrigin of(Plugin plugin, boolean foreign) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    String location = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    String file = location.substring(location.lastIndexOf('/') + 1);
    String type = plugin.getClass().getName();
    return isJar(file)
        ? new PluginOrigin(plugin, file, location, foreign)
        : new PluginOrigin(plugin, type, type, foreign);
  }

  /**
   * Returns the plugins of a folder, or of a single jar. Each jar, and each sub-folder of jars, is
   * one unit with its own class loader. Units that list no plugin are libraries, of which each
   * plugin beside them gets its own copy.
   */
  public static List<PluginOrigin> in(Path folder) {
    if (!Files.exists(folder)) {
      throw refusal(folder, "no such folder of plugins");
    }
    Map<Path, List<Path>> units = new LinkedHashMap<>();
    List<Path> libraries = new ArrayList<>();
    for (Path unit : Files.isDirectory(folder) ? children(folder) : List.of(folder)) {
      List<Path> jars = jars(unit);
      if (jars.stream().filter(PluginDiscovery::listsPlugin).toList().isEmpty()) {
        libraries.addAll(jars);
      } else {
        units.put(unit, jars);
      }
    }
    if (units.isEmpty() && !libraries.isEmpty()) {
      throw refusal(libraries.get(0), "is no plugin: it has no " + SERVICE_FILE);
    }
    List<PluginOrigin> origins = new ArrayList<>();
    units.forEach((unit, jars) -> origins.addAll(loadUnit(unit, jars, libraries)));
    return origins;
  }

  private static List<PluginOrigin> loadUnit(Path unit, List<Path> jars, List<Path> libraries) {
    List<URL> urls =
        Stream.concat(jars.stream(), libraries.stream()).map(PluginDiscovery::url).toList();
    String name = unit.getFileName().toString();
    List<Plugin> plugins = load(new PluginClassLoader(unit.toString(), urls), unit.toString());
    if (plugins.isEmpty()) {
      throw refusal(unit, "is no plugin: its " + SERVICE_FILE + " names no class");
    }
    String location = unit.toAbsolutePath().normalize().toString();
    return plugins.stream().map(plugin -> new PluginOrigin(plugin, name, location, true)).toList();
  }

  private static List<Plugin> load(ClassLoader loader, String where) {
    try {
      List<Plugin> plugins = new ArrayList<>();
      ServiceLoader.load(Plugin.class, loader).forEach(plugins::add);
      return plugins;
    } catch (ServiceConfigurationError | LinkageError e) {
      throw PluginOrigin.brokenPlugin(where, e);
    }
  }

  /** Containers, Spark among them, offer an application's jars through the context loader. */
  private static ClassLoader classPath() {
    ClassLoader own = PluginDiscovery.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
      if (loader == own) {
        return context;
      }
    }
    return own;
  }

  private static List<Path> jars(Path unit) {
    return (Files.isDirectory(unit) ? children(unit) : List.of(unit))
        .stream()
            .filter(file -> isJar(file.getFileName().toString()) && !Files.isDirectory(file))
            .toList();
  }

  /** A build leaves its sources and Javadoc beside the plugin, and macOS its "._" files. */
  private static boolean isJar(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.startsWith(".")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar");
  }

  private static boolean listsPlugin(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(SERVICE_FILE) != null;
    } catch (IOException e) {
      throw refusal(jar, "is not a readable jar (" + e.getMessage() + ")");
    }
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      throw refusal(folder, "cannot be listed");
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw refusal(jar, "cannot be opened (" + e.getMessage() + ")");
    }
  }

  private static InvalidInputException refusal(Path path, String problem) {
    return new InvalidInputException("", path + ": " + problem);
  }
}
