package org.ttycompat.system.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The product's classes, and checks of their structure. Packages are named from org.ttycompat. */
final class Rules {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ttycompat");

  private Rules() {}

  /** No package uses one that is listed before it. One that holds no class is a failure too. */
  static void assertImportsPointDown(String... packages) {
    String[] names =
        Arrays.stream(packages).map(name -> "org.ttycompat." + name).toArray(String[]::new);
    for (int i = 0; i < names.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(names[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOf(names, i))
          .check(PRODUCT);
    }
  }

  static void assertNoCircleOfFields(String module) {
    List<JavaClass> classes =
        PRODUCT.stream()
            .filter(type -> type.getName().startsWith("org.ttycompat." + module + "."))
            .toList();
    assertFalse(classes.isEmpty(), module + " has no classes");
    assertEquals(Map.of(), circlesOfFields(classes), "classes that reach into each other's fields");
  }

  /** The top-level classes that lie on a circle, each with those whose fields it touches. */
  static Map<String, Set<String>> circlesOfFields(Iterable<JavaClass> classes) {
    Map<String, Set<String>> touches = new TreeMap<>();
    for (JavaClass type : classes) {
      for (JavaFieldAccess access : type.getFieldAccessesFromSelf()) {
        // An inherited field belongs to the class that declares it.
        JavaClass owner =
            access
                .getTarget()
                .resolveMember()
                .map(field -> field.getOwner())
                .orElse(access.getTargetOwner());
        if (!topLevel(owner).equals(topLevel(type))) {
          touches.computeIfAbsent(topLevel(type), name -> new TreeSet<>()).add(topLevel(owner));
        }
      }
    }
    Map<String, Set<String>> circles = new TreeMap<>(touches);
    circles.keySet().removeIf(name -> !leadsBackTo(name, touches));
    return circles;
  }

  private static boolean leadsBackTo(String start, Map<String, Set<String>> touches) {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (String next : touches.getOrDefault(pending.remove(), Set.of())) {
        if (reached.add(next)) {
          pending.add(next);
        }
      }
    }
    return reached.contains(start);
  }

  private static String topLevel(JavaClass type) {
    return type.getEnclosingClass().map(Rules::topLevel).orElse(type.getName());
  }
}
