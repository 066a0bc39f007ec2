package dev.saltus.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules use each other only as the architecture page says. */
final class ArchitectureTest {
  private static final String ROOT = "dev.saltus.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/dev/saltus/integration/"))
          .importPackages("dev.saltus");

  private static String module(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).replaceFirst("\\..*", "");
  }

  private static Stream<JavaClass> usedBy(String module) {
    return CLASSES.stream()
        .filter(type -> module(type).equals(module))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
        .filter(type -> type.getPackageName().startsWith(ROOT) && !module(type).equals(module));
  }

  @ParameterizedTest
  @CsvSource({
    "numerics, api",
    "models, api numerics",
    "inverters, api numerics",
    "samplers, api numerics",
    "variancereduction, api numerics",
    "pricers, api numerics",
    "formats, api",
    "testkit, api",
    "calibration, api numerics formats",
    "assembly, api formats",
    "cli, api formats assembly calibration"
  })
  void aModuleUsesOnlyThoseBeforeIt(String module, String allowed) {
    assertThat(usedBy(module).map(ArchitectureTest::module).distinct())
        .contains("api")
        .isSubsetOf(List.of(allowed.split(" ")));
    assertThat(usedBy(module).map(JavaClass::getName))
        .noneMatch(name -> name.contains(".internal."));
  }

  @Test
  void theApiStandsAlone() {
    assertThat(usedBy("api")).isEmpty();
    noClasses()
        .that()
        .resideInAPackage("dev.saltus.api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "org.apache.commons.math3..")
        .check(CLASSES);
  }

  @Test
  void enginesKnowNoContractAndNoOtherEngine() {
    List<String> parts = List.of("montecarlo", "fourier", "fouriersampling", "payoff");
    for (String part : parts) {
      String[] others =
          parts.stream()
              .filter(other -> !other.equals(part))
              .map(other -> "dev.saltus.pricers." + other + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("dev.saltus.pricers." + part + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(others)
          .check(CLASSES);
    }
  }
}
