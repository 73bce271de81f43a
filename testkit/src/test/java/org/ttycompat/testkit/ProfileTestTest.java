package org.ttycompat.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.ttycompat.profiles.Profile;

/** Runs the sample tests as a build would, and looks at what it reports. */
class ProfileTestTest {
  private static final ThreadLocal<Boolean> LAUNCHED = ThreadLocal.withInitial(() -> false);

  @EnabledIf("launched")
  static class Samples {
    private TestTerminal prepared;

    static boolean launched() {
      return LAUNCHED.get();
    }

    @BeforeEach
    void prepare(TestTerminal terminal) {
      prepared = terminal;
    }

    @ProfileTest
    void all(TestTerminal terminal, Profile profile) {
      assertSame(prepared, terminal);
      assertSame(profile, terminal.profile());
      assertEquals(profile.saneModes(), terminal.modes());
    }

    @ProfileTest({"Linux", "v7"})
    void named() {}

    @ProfileTest(having = {TERMIO, LOCAL_MODE})
    void having() {}

    @ProfileTest(value = "linux", borrowing = SGTTYB)
    void borrowing(Profile profile) {
      assertTrue(profile.has(SGTTYB));
    }

    @ProfileTest("linus")
    void misspelt() {}

    @ProfileTest(value = "v7", having = TERMIOS)
    void contradictory() {}

    @ProfileTest("aix")
    void ownAssertion() {
      assertEquals(1, 2);
    }

    @ProfileTest("aix")
    void programThrows(TestTerminal terminal) {
      terminal.start(() -> Integer.parseInt("x"));
    }
  }

  private final List<String> passed = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();

  private void run(String name) {
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            result.getThrowable().ifPresent(failures::add);
            if (test.isTest() && result.getThrowable().isEmpty()) {
              passed.add(test.getDisplayName());
            }
          }
        };
    var method =
        Stream.of(Samples.class.getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow();
    LAUNCHED.set(true);
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectMethod(Samples.class, method))
                  .filters(EngineFilter.includeEngines("junit-jupiter"))
                  .build(),
              listener);
    } finally {
      LAUNCHED.remove();
    }
  }

  @Test
  void runsOnEveryProfileByDefault() {
    run("all");
    assertEquals(Profile.names(), passed);
  }

  @ParameterizedTest
  @CsvSource({"named, linux v7", "having, aix-ps2 solaris", "borrowing, linux"})
  void runsOnTheSelection(String test, String profiles) {
    run(test);
    assertEquals(List.of(profiles.split(" ")), passed);
  }

  @ParameterizedTest
  @CsvSource({
    "misspelt, linux",
    "contradictory, 'names v7, which has no TERMIOS'",
    "programThrows, NumberFormatException"
  })
  void failsWithTheCause(String test, String message) {
    run(test);
    assertEquals(List.of(), passed);
    assertTrue(failures.get(0).getMessage().contains(message), failures::toString);
  }

  @Test
  void theTestsOwnFailureCarriesTheModes() {
    run("ownAssertion");
    String note = failures.get(0).getSuppressed()[0].getMessage();
    assertTrue(note.contains("profile   aix") && note.contains("ICANON ECHO"), note);
  }
}
