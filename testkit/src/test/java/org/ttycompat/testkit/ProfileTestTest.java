package org.ttycompat.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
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

    @ProfileTest(value = "linux", having = SGTTYB, borrowing = SGTTYB)
    void havingWhatItBorrows() {}

    @ProfileTest(having = LTCHARS, borrowing = LTCHARS)
    void allThatCanBorrow() {}

    @ProfileTest("aix")
    void throwsItself() throws IOException {
      throw new IOException("no luck");
    }

    @ProfileTest("aix")
    void throwsWhatCannotBeCopied() {
      throw new UncheckedIOException(new IOException("no luck"));
    }

    @ProfileTest("aix")
    void skips() {
      assumeTrue(false);
    }

    @ProfileTest("aix")
    @Timeout(value = 60, threadMode = SEPARATE_THREAD)
    void blocksUnderATimeout(TestTerminal terminal) {
      terminal.tty().blocking().read(new byte[1], 0, 1);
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
  @CsvSource({
    "named, linux v7",
    "having, aix-ps2 solaris illumos",
    "borrowing, linux",
    "havingWhatItBorrows, linux"
  })
  void runsOnTheSelection(String test, String profiles) {
    run(test);
    assertEquals(List.of(profiles.split(" ")), passed);
  }

  @ParameterizedTest
  @CsvSource({
    "misspelt, linux",
    "contradictory, 'names v7, which has no TERMIOS'",
    "programThrows, NumberFormatException",
    "ownAssertion, 'on aix: expected: <1> but was: <2>'",
    "throwsItself, 'on aix: no luck'",
    "throwsWhatCannotBeCopied, 'on aix: java.io.UncheckedIOException'",
    "blocksUnderATimeout, make it inside TestTerminal.start"
  })
  void failsWithTheCause(String test, String message) {
    run(test);
    assertEquals(List.of(), passed);
    assertTrue(failures.get(0).getMessage().contains(message), failures::toString);
  }

  @Test
  void whatIsBorrowedCountsAsHad() {
    run("allThatCanBorrow");
    assertEquals(List.of(), failures);
    assertTrue(passed.contains("linux") && !passed.contains("v7"), passed::toString);
  }

  @Test
  void aNamedFailureKeepsItsKindItsValuesAndItsPlace() {
    List.of("ownAssertion", "throwsItself", "skips").forEach(this::run);
    AssertionFailedError failed = assertInstanceOf(AssertionFailedError.class, failures.get(0));
    assertEquals(2, failed.getActual().getValue());
    assertEquals("throwsItself", failures.get(1).getStackTrace()[0].getMethodName());
    assertInstanceOf(IOException.class, failures.get(1));
    assertInstanceOf(TestAbortedException.class, failures.get(2));
  }

  @Test
  void theTestsOwnFailureCarriesTheModes() {
    run("ownAssertion");
    String note = failures.get(0).getSuppressed()[0].getMessage();
    assertTrue(note.contains("profile   aix") && note.contains("ICANON ECHO"), note);
  }
}
