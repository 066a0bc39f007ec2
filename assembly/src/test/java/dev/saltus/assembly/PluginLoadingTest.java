package dev.saltus.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.pricing.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads jars that are compiled here, so that none of their classes is on the class path. */
class PluginLoadingTest {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();
  private static final String SOURCE =
      """
      package acme;
      import dev.saltus.api.model.*;
      import dev.saltus.api.plugin.*;
      import org.apache.commons.numbers.complex.Complex;

      public class Acme implements Plugin {
        public java.util.List<Class<? extends Factory<?>>> factories() {
          return java.util.List.of(Maker.class);
        }
        record Walk(double fault) implements LevyModel {
          public Complex exponent(Complex u) {
            if (fault == 1 && u.getReal() != 0) throw new IllegalStateException("no licence");
            if (fault == 2 && Math.abs(u.getReal()) > 1) return u.multiply(Double.NaN);
            return u.multiply(u).multiply(-com.google.common.base.Ascii.halfVariance());
          }
          public Strip strip() { return Strip.ALL; }
        }
        static class Maker extends Factory<Model> {
          static final Parameter<Double> FAULT =
              Parameter.number("fault", dev.saltus.api.Range.any(), "how it fails").withDefault(0.0);
          @jakarta.inject.Inject Maker(Catalog catalog) { super(Model.class, "walk", "walks", FAULT); }
          public Model create(Arguments arguments) { return new Walk(arguments.get(FAULT)); }
        }
      }
      """;

  /** It has the name of a class of Guava, which Saltus uses too. */
  private static final String LIBRARY =
      """
      package com.google.common.base;
      public class Ascii { public static double halfVariance() { return 0.02; } }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    String plugin = Files.writeString(classes.resolve("Acme.java"), SOURCE).toString();
    String library = Files.writeString(classes.resolve("Ascii.java"), LIBRARY).toString();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", classes.toString(), plugin, library);
    assertThat(status).isZero();
  }

  private void jar(String name, String root, String provider) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)));
        Stream<Path> files = Files.walk(classes.resolve(root))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new ZipEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, jar);
      }
      if (!provider.isEmpty()) {
        jar.putNextEntry(new ZipEntry(SERVICES));
        jar.write(provider.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private Saltus load() {
    return Saltus.builder().pluginDirectory(folder).build();
  }

  private Result price(String model) {
    Saltus saltus = load();
    return saltus.price(
        Texts.reader(saltus, "model=" + model).parse(Texts.CALL, "job.yaml").get(0).job());
  }

  @ParameterizedTest
  @CsvSource({"acme.jar, library.jar, acme.jar", "acme/a.jar, acme/b.jar, acme"})
  void aPluginKeepsItsOwnLibraries(String plugin, String library, String origin)
      throws IOException {
    jar(plugin, "acme", "acme.Acme");
    jar(library, "com", "");
    assertThat(price("walk").price()).isCloseTo(10.4505836, within(1e-7));
    assertThat(load().registrations())
        .filteredOn(registration -> registration.factory().name().equals("walk"))
        .extracting(Registration::origin)
        .containsExactly(origin);
  }

  @Test
  void aPluginsFaultsCarryItsName() throws IOException {
    jar("acme.jar", "acme", "acme.Acme");
    assertThatThrownBy(() -> price("walk"))
        .isInstanceOf(PricingException.class)
        .hasMessageContainingAll(
            "the model walk of the plugin acme.jar", "Ascii is in none of its jars");
    jar("library.jar", "com", "");
    assertThatThrownBy(() -> price("{type: walk, fault: 1}"))
        .isInstanceOf(PricingException.class)
        .hasMessageContainingAll("the model walk of the plugin acme.jar", "no licence");
    assertThatThrownBy(() -> price("{type: walk, fault: 2}"))
        .isInstanceOf(PricingException.class)
        .hasMessageContainingAll("the model walk of the plugin acme.jar", "NaN");
  }

  @Test
  void aClashNamesBothJars() throws IOException {
    jar("one.jar", "acme", "acme.Acme");
    jar("two.jar", "acme", "acme.Acme");
    assertThatThrownBy(this::load)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "the model walk", folder.resolve("one.jar") + " and " + folder.resolve("two.jar"));
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    jar("acme.jar", "acme", "");
    assertThatThrownBy(this::load).hasMessageContainingAll("acme.jar: is no plugin", SERVICES);
    jar("acme.jar", "acme", "acme.Missing");
    assertThatThrownBy(this::load).hasMessageContainingAll("acme.jar", "acme.Missing");
    Files.writeString(folder.resolve("torn.jar"), "not a zip");
    assertThatThrownBy(this::load).hasMessageContaining("torn.jar: is not a readable jar");
  }
}
