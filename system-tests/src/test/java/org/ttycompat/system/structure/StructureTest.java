package org.ttycompat.system.structure;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.system.structure.Rules.PRODUCT;
import static org.ttycompat.system.structure.Rules.assertImportsPointDown;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.host.JLineAdapter;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;

/** The structure inside the modules. Their POMs keep the layers between them. */
class StructureTest {
  /**
   * Three released types of profiles are the one exception. The internal packages implement, extend
   * or throw them, and their static factories and constructors must call those packages in turn.
   */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.ttycompat.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            belongToAnyOf(Profile.class, ModeStructure.class, FormatException.class),
            resideInAPackage("org.ttycompat.profiles.*"))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stty", "translate", "restore"})
  void onlyTheRouterKnowsTheCatalogueOfRequests(String job) {
    assertImportsPointDown("ioctl", "ioctl.request", "ioctl." + job, "ioctl.view");
  }

  @Test
  void importsPointDownInTheDriver() {
    assertImportsPointDown(
        "driver",
        "driver.tty",
        "driver.ldisc.*",
        "driver.ldisc",
        "driver.line",
        "driver.queue",
        "driver.snapshot");
  }

  @Test
  void noLineageUsesAnother() {
    slices()
        .matching("org.ttycompat.driver.ldisc.(*)")
        .should()
        .notDependOnEachOther()
        .check(PRODUCT);
  }

  @Test
  void importsPointDownInHost() {
    assertImportsPointDown("host", "host.jline", "host.console", "host.link", "host.process");
  }

  /** JLineAdapter is released with JLine's terminal in its signature. */
  @Test
  void onlyTheConsoleAndTheJLineTerminalTouchJLine() {
    noClasses()
        .that()
        .resideInAPackage("org.ttycompat.host..")
        .and()
        .resideOutsideOfPackages("..host.console", "..host.jline")
        .and()
        .doNotBelongToAnyOf(JLineAdapter.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jline..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"driver", "host", "ioctl"})
  void noClassesReachIntoEachOthersFields(String module) {
    Rules.assertNoCircleOfFields(module);
  }

  @Test
  void theRulesCanFail() {
    assertThrows(AssertionError.class, () -> assertImportsPointDown("ioctl.request", "ioctl"));
    assertThrows(AssertionError.class, () -> assertImportsPointDown("ioctl", "ioctl.absent"));
    assertEquals(
        Set.of(Partner.class.getName(), StructureTest.class.getName()),
        Rules.circlesOfFields(
                new ClassFileImporter()
                    .importClasses(Partner.class, Sample.class, StructureTest.class))
            .keySet());
  }

  static final class Sample {
    int count;

    int reachInto(Partner other) {
      return other.count;
    }
  }
}
