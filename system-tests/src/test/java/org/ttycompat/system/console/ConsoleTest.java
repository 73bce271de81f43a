package org.ttycompat.system.console;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Taking the real console, and giving it back however the program ends or stops. */
class ConsoleTest extends AtAShell {
  private static final String PROBE = Shell.java(Probe.class);
  private static final String PASTE = ("a".repeat(59) + "\r").repeat(200);

  @Test
  void everyBytePassesBothWays() {
    shell.run(PROBE + " bytes");
    shell.expectNext("raw:");
    shell.assertRaw();
    shell.type(text(IntStream.range(0, 256)));
    shell.expectNext(text(IntStream.range(0, 256).map(value -> 255 - value)));
    shell.expectEnd(0);
  }

  @Test
  void closingLeavesTheKeyboardToOthers() {
    shell.run(PROBE + " twice");
    shell.expectNext("another Unix has the console; close that one first\r\nclosed\r\n");
    shell.type("k\r");
    shell.expect("System.in has k");
    shell.expectEnd(0);
  }

  @Test
  void anExitWithoutAClose() {
    shell.run(PROBE + " exit");
    shell.expectNext("last words\r\n");
    shell.expectEnd(3);
  }

  @Test
  void anUncaughtException() {
    shell.run(PROBE + " throw");
    shell.expect("thrown\r\n\tat ");
    shell.expectEnd(1);
  }

  @Test
  void sigterm() {
    shell.run(PROBE + " lines");
    shell.expectNext("ready\r\n");
    shell.kill("TERM");
    shell.expectEnd(143);
  }

  @Test
  void theInterruptKeyEndsAProgramThatMakesNoCalls() {
    shell.run(PROBE + " compute");
    shell.expectNext("busy\r\n");
    shell.type("\3");
    shell.expectEnd(130);
  }

  @Test
  void aKilledProgramStaysDeadThroughASlowShutdown() {
    shell.run(PROBE + " slow");
    shell.expectNext("sure? ");
    shell.type("\3y\r");
    assertFalse(shell.expect("hook ended").contains("went on"), shell::toString);
    shell.expectEnd(130);
  }

  @Test
  void aThreadThatOnlyLooksLikeAHookDoesNotKeepAKilledProgramAlive() {
    shell.run(PROBE + " lingering");
    shell.expectNext("busy\r\n");
    shell.type("\3");
    shell.expect("hook ended");
    shell.expectEnd(130);
  }

  @Test
  void aHookCanUseTheStreamInWhichTheProgramDied() {
    shell.run(PROBE + " midline");
    shell.expectNext("line\r\nhook");
    shell.expectEnd(143);
  }

  /** A tool knocks with SIGQUIT. Here that is played by hand, so that no time limit applies. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aDiagnosticToolDoesNotKillTheProgram() throws IOException {
    shell.run(PROBE + " lines");
    shell.expectNext("ready\r\n");
    Files.createFile(directory.resolve(".attach_pid" + shell.jvm().pid()));
    Path socket = Path.of(".java_pid" + shell.jvm().pid());
    try (WatchService removals = FileSystems.getDefault().newWatchService()) {
      WatchKey key = Path.of("/tmp").register(removals, StandardWatchEventKinds.ENTRY_DELETE);
      shell.kill("QUIT");
      // The console removes the tool's socket once it has dealt with the signal.
      shell.until(
          () -> key.pollEvents().stream().anyMatch(event -> socket.equals(event.context())));
    }
    shell.type("alive\r");
    shell.expect("[alive]");
    shell.type("\4");
    shell.expectEnd(0);
  }

  @Test
  void aBrokenPipeAlsoEndsAProgramThatUsesSystemOut() {
    shell.run("(" + PROBE + " print; echo status $? >&2) | head -1 >/dev/null");
    shell.expectNext("status 141\r\n");
    shell.expectEnd(0);
  }

  @Test
  void v7CanKeepTheUsersKeys() {
    shell.run(PROBE + " keys");
    shell.expectNext("ready\r\n");
    shell.type("no\25#@x\b\r");
    shell.expect("[#@]");
    shell.type("\3");
    shell.expectEnd(130);
  }

  @Test
  void aChildGetsItsArgumentsAsTheyAreAndInheritsAnIgnoredSignal() {
    shell.run(PROBE + " list v7");
    shell.expectNext("$HOME; *\r\n0\r\n");
    shell.expect("no such program");
    shell.expect("\r\n32512\r\n9\r\n0\r\n");
    shell.expectEnd(0);
  }

  @Test
  void aPasteIsReadWholeOnV7() {
    shell.run(PROBE + " count v7");
    shell.expectNext("ready\r\n");
    shell.type(PASTE + "\4");
    shell.expect("read " + PASTE.length());
    shell.expectEnd(0);
  }

  @Test
  void theInterruptKeyGetsPastAPasteThatIsNotRead() {
    shell.run(PROBE + " compute");
    shell.expectNext("busy\r\n");
    shell.type(PASTE + "\3");
    shell.expectEnd(130);
  }

  @Test
  void theSuspendKeyStopsTheJobUntilFg() {
    shell.run(PROBE + " lines");
    shell.expectNext("ready\r\n");
    for (String resume : new String[] {"fg", "bg; read key; fg"}) {
      shell.type("\32");
      shell.expect("Stopped");
      shell.expectEnd(148);
      shell.run(resume);
      shell.expect("continued");
      if (resume.startsWith("bg")) {
        shell.type("for the shell\r");
        shell.awaitRaw();
      }
      shell.assertRaw();
      shell.type("ax\177b\r");
      shell.expect("[ab]\r\n");
    }
    shell.type("\4");
    shell.expectEnd(0);
  }

  @Test
  void aStoppedJobCanBeKilled() {
    shell.run(PROBE + " lines");
    shell.expectNext("ready\r\n");
    shell.kill("TSTP");
    shell.expectEnd(148);
    shell.run("kill %1; bg; until wait %1; [ $? = 143 ]; do :; done");
    shell.expectEnd(0);
  }

  private static String text(IntStream bytes) {
    return bytes.mapToObj(Character::toString).collect(Collectors.joining());
  }
}
