package org.ttycompat.system.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.examples.ports.Editor;
import org.ttycompat.examples.ports.Pager;
import org.ttycompat.examples.ports.Password;
import org.ttycompat.examples.ports.Quiz;
import org.ttycompat.examples.ports.Restore;
import org.ttycompat.examples.ports.Snake;
import org.ttycompat.examples.readme.Confirm;

/** The ported programs, as a person meets them. */
class ExamplesTest extends AtAShell {
  @Test
  void password() {
    shell.run(Shell.java(Password.class));
    shell.expect("New password: ");
    shell.type("wrong@sesamx#e\r");
    shell.expectNext("\r\nOnce more: ");
    shell.type("sesame\r");
    shell.expectNext("\r\nThey agree.\r\n");
    shell.expectEnd(0);
  }

  @Test
  void pagerScrollsResizesAndSuspends() {
    shell.run(Shell.java(Pager.class));
    shell.expect("lines 1-9 of 128");
    shell.type(" ");
    shell.expect("lines 10-18 of 128");
    shell.type("\31");
    shell.expect("lines 9-17 of 128");
    shell.stty("rows 6");
    shell.expect("lines 9-13 of 128");

    shell.type("\32");
    shell.expect("\033[?1049l");
    shell.expectEnd(148);
    shell.stty("rows 21");
    shell.run("fg");
    shell.expect("lines 9-28 of 128");
    shell.assertRaw();
    shell.type("q");
    shell.expect("\033[?1049l");
    shell.expectEnd(0);
  }

  @Test
  void pagerTakesKeysFromTheTerminalWhileItShowsAPipe() {
    shell.run("printf 'a\\033[5mb\\n' | " + Shell.java(Pager.class));
    String screen = shell.expect("lines 1-1 of 1");
    assertTrue(screen.contains("a^[[5mb\r\n~\r\n"), screen);
    shell.type("\3");
    shell.expectEnd(0);
  }

  @Test
  void editorSurvivesInterruptsOfItselfAndOfACommand(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("notes");
    shell.run(Shell.java(Editor.class) + " " + file);
    shell.expect("h for help\r\n* ");
    shell.type("a\rone #1x\b\r.\r");
    shell.expect("* ");
    shell.type("\3");
    shell.expect("? interrupted\r\n* ");
    shell.type("!echo $((6 * 7)); exec sleep 600\r");
    shell.expect("42\r\n");
    shell.type("\3");
    shell.expect("!\r\n* ");
    shell.type("w\rq\r");
    shell.expectEnd(0);
    assertEquals("one #1\n", Files.readString(file));
  }

  @Test
  void snakeSuspendsRedrawsAndRunsIntoTheWall() {
    shell.run("TERM=vt100 " + Shell.java(Snake.class));
    shell.expect("q quits");
    shell.type("\32");
    shell.expectEnd(148);
    shell.run("fg");
    shell.expect("q quits");
    shell.type("\33OA");
    shell.expect("You scored 0.\r\n");
    shell.expectEnd(0);
  }

  @Test
  void confirm() {
    shell.run(Shell.java(Confirm.class) + " Ready");
    shell.expectNext("Ready? ");
    shell.type("n");
    shell.expectNext("no\r\n");
    shell.expectEnd(1);
  }

  @Test
  void quiz() {
    shell.run(Shell.java(Quiz.class));
    shell.expect("3 + 4 = too slow\r\n17 - 9 = ");
    shell.type("\177");
    shell.expect("given up\r\n0 of 3.\r\n");
    shell.expectEnd(1);
  }

  @Test
  void restore() {
    shell.run(Shell.java(Restore.class));
    shell.expectNext("In AIX's order, press a key: ");
    shell.type("\3");
    shell.expectNext("^C\r\n  lost: nothing\r\nWith SavedModes, press a key: ");
    shell.type("b");
    shell.expectNext("b\r\n  lost: nothing\r\nAs on 4.3BSD, press a key: ");
    shell.type("c");
    shell.expect("VEOF: ^A -> ^D");
    shell.expectEnd(0);
  }
}
