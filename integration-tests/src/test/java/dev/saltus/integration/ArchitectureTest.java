package dev.saltus.integration;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Dynamics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules use each other only as the architecture page says. */
final class ArchitectureTest {
  private static final String ROOT = "dev.saltus.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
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
    "assembly, api formats numerics",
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
        .resideInAnyPackage("com.google..", "com.opengamma..", "org.apache.commons.math3..")
        .check(CLASSES);
  }

  /**
   * Two released signatures tie one knot: a payoff is marked as an extension point, and a parameter
   * can hold its dates.
   */
  @Test
  void noPackageDependsOnItselfByWayOfOthers() {
    slices()
        .matching("dev.saltus.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(Payoff.class, ExtensionPoint.class)
        .check(CLASSES);
  }

  @Test
  void theMonteCarloStagesUseOnlyThoseBeforeThem() {
    List<String> stages =
        Stream.of("path", "estimator", "planning", "greeks")
            .map(stage -> ROOT + "pricers.montecarlo.internal." + stage)
            .toList();
    for (int stage = 1; stage < stages.size(); stage++) {
      noClasses()
          .that()
          .resideInAnyPackage(stages.subList(0, stage).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(stages.get(stage))
          .check(CLASSES);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noNestedClassHasTheNameOfATopLevelOne() {
    Set<String> topLevel =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .collect(Collectors.toSet());
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isNestedClass)
                .filter(type -> topLevel.contains(type.getSimpleName()))
                .map(JavaClass::getName))
        .isEmpty();
  }

  /**
   * {@code Dynamics} takes equal lengths for equal laws, and is there for released plugins alone.
   */
  @Test
  void stepsGetTheirLawsFromIncrements() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.saltus.api..")
        .should()
        .callMethodWhere(target(owner(equivalentTo(Dynamics.class))))
        .check(CLASSES);
  }

  @Test
  void aFactoryIsNestedAndNamedAsOne() {
    classes()
        .that()
        .areAssignableTo(Factory.class)
        .and()
        .doNotHaveModifier(JavaModifier.ABSTRACT)
        .should()
        .beMemberClasses()
        .andShould()
        .haveSimpleNameEndingWith("Factory")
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
