package org.ttycompat.examples.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VINTR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.api.ModemLine;
import org.ttycompat.host.CommandRunner;
import org.ttycompat.host.Unix;
import org.ttycompat.host.WaitStatus;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The line editor on a virtual terminal, with a fake shell. */
class EditorTest {
  @TempDir Path directory;

  @ProfileTest("v7")
  void aFileIsEditedAndWrittenByteForByte(TestTerminal terminal) throws IOException {
    Files.writeString(file(), "caf\351\r\none one\ntwo\n", ISO_8859_1);
    Program<Integer> editor = start(terminal);
    enter(terminal, "/one/s/one/1/g", "+1c", "2", "3", ".", "0a", "topp#", ".", "$d", "u", "3,$n");
    enter(terminal, "w", "q");

    assertEquals(0, editor.result());
    assertEquals("top\ncaf\351\r\n1 1\n2\n3\n", Files.readString(file(), ISO_8859_1));
    terminal.display().assertContains("   3  1 1");
    terminal.display().assertContains("18 bytes");
  }

  @ProfileTest("v7")
  void mistakesAreNamedAndUnwrittenWorkGetsAWarning(TestTerminal terminal) {
    Program<Integer> editor = start(terminal);
    enter(terminal, "p", "a", "x", ".", "s/y/z/", "2d", "1w", "w other", "q");
    terminal.press(VEOF);

    assertEquals(0, editor.result());
    terminal.assertScreen(
        "0 bytes; h for help",
        "* p",
        "? no such line",
        "* a",
        "x",
        ".",
        "* s/y/z/",
        "? not found",
        "* 2d",
        "? no such line",
        "* 1w",
        "? w takes no lines",
        "* w other",
        "? no such command",
        "* q",
        "? not written; q again quits",
        "*");
    assertFalse(Files.exists(file()));
  }

  @ProfileTest("v7")
  void everyInterruptReturnsToThePromptAndKeepsWholeLines(TestTerminal terminal) {
    start(terminal);
    enter(terminal, "a", "kept");
    terminal.type("lost");
    terminal.press(VINTR);
    terminal.press(VINTR);
    enter(terminal, ",p");

    terminal.assertScreen(
        "0 bytes; h for help",
        "* a",
        "kept",
        "lost",
        "? interrupted",
        "*",
        "? interrupted",
        "* ,p",
        "kept",
        "*");
  }

  @ProfileTest("v7")
  void anExclamationMarkRunsACommand(TestTerminal terminal) {
    start(terminal);
    enter(terminal, "!date");
    terminal.assertScreen("0 bytes; h for help", "* !date", "ran [/bin/sh, -c, date]", "!", "*");
  }

  @ProfileTest("v7")
  void aHangUpSavesTheWorkBesideTheFile(TestTerminal terminal) throws IOException {
    Files.writeString(file(), "old\n");
    Program<Integer> editor = start(terminal);
    enter(terminal, "a", "new");
    terminal.driver().setLine(ModemLine.CAR, false);

    editor.assertExited(1);
    assertEquals("old\n", Files.readString(file()));
    assertEquals("old\nnew\n", Files.readString(directory.resolve("notes.hup")));
  }

  private Path file() {
    return directory.resolve("notes");
  }

  private Program<Integer> start(TestTerminal terminal) {
    CommandRunner shell =
        (arguments, unix) -> {
          unix.printf("ran %s\n", arguments);
          return WaitStatus.exited(0);
        };
    return terminal.start(() -> Editor.run(terminal.unix(Unix.builder().commands(shell)), file()));
  }

  private static void enter(TestTerminal terminal, String... lines) {
    for (String line : lines) {
      terminal.type(line + "\r");
    }
  }
}
