package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Signal.SIGWINCH;
import static org.ttycompat.testkit.Cell.Attribute.BOLD;
import static org.ttycompat.testkit.Cell.Attribute.INVERSE;
import static org.ttycompat.testkit.Cell.Attribute.UNDERLINE;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;

class DisplayTest {
  private final TestTerminal terminal = TestTerminal.of(Profile.named("linux"));

  @BeforeEach
  void passBytesUntouched() {
    terminal.changeModes(modes -> modes.without(OPOST, ICANON, ECHO));
  }

  @AfterEach
  void close() {
    terminal.close();
  }

  private Display write(String text) {
    send(text);
    return terminal.display();
  }

  private void send(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    terminal.start(() -> terminal.tty().blocking().write(bytes, 0, bytes.length)).result();
  }

  private static String failure(Executable assertion) {
    return assertThrows(AssertionFailedError.class, assertion).getMessage();
  }

  @Test
  void beginsEmptyAt24By80() {
    Display display = terminal.display();
    assertEquals(List.of(24, 80), List.of(display.lines().size(), display.columns()));
    display.assertLines();
    display.assertCursor(0, 0);
  }

  @Test
  void joinsWhatIsSplitBetweenWrites() {
    for (byte one : "\033[2;3Hgrö端😀".getBytes(UTF_8)) {
      terminal.tty().write(new byte[] {one}, 0, 1);
      terminal.display().lines();
    }
    terminal.display().assertLines("", "  grö端😀");
    terminal.display().assertCursor(1, 9);
  }

  @Test
  void showsBytesThatAreNotUtf8() {
    terminal.tty().write(new byte[] {'a', (byte) 0xe9, 'b'}, 0, 3);
    terminal.display().assertLines("a" + (char) 0xfffd + "b");
  }

  @Test
  void followsEachResizeInItsTurnHoweverLateItIsAskedFor() {
    terminal.resize(3, 4);
    terminal.assertSignals(SIGWINCH);
    send("abcdef");
    terminal.tty().setWindowSize(new WindowSize(4, 10));
    assertEquals(List.of("abcd", "efghijkl", "", ""), write("ghijkl").lines());

    terminal.driver().resize(WindowSize.UNKNOWN);
    assertEquals(24, terminal.display().rows());
    terminal.resize(1, 65535);
    assertEquals(List.of(2, 4096), List.of(write("").rows(), write("").columns()));
  }

  @Test
  void keepsAttributesButNotForErasedCells() {
    Display display = write("\033[1;4ma\033[>4;m\033[22;7m \033[K\033[m\033[5Gc");
    display.assertAttributes(0, 0, BOLD, UNDERLINE);
    display.assertAttributes(0, 1, UNDERLINE, INVERSE);
    display.assertAttributes(0, 2);
    display.assertAttributes(0, 4);
  }

  @Test
  void numbersColours() {
    Display display =
        write("\033[31;104ma\033[49mb\033[38:5:200mc\033[38;2;255;135;0;1md\033[39me");
    assertEquals(OptionalInt.of(12), display.cell(0, 0).background());
    assertEquals(OptionalInt.empty(), display.cell(0, 1).background());
    assertEquals(OptionalInt.of(1), display.cell(0, 1).foreground());
    assertEquals(OptionalInt.of(200), display.cell(0, 2).foreground());
    assertEquals(OptionalInt.of(208), display.cell(0, 3).foreground());
    assertEquals(OptionalInt.empty(), display.cell(0, 4).foreground());
    display.assertAttributes(0, 3, BOLD);
  }

  @Test
  void lineDrawingIsLettersInALineAndItselfInACell() {
    Display display = write("\033(0lqk\033(B┘端");
    display.assertLines("lqk┘端");
    assertEquals("┌", display.cell(0, 0).text());
    assertEquals("", display.cell(0, 5).text());
  }

  @Test
  void answersQueriesWhenAskedTo() {
    Program<String> program =
        terminal.start(
            () -> {
              byte[] bytes = "ab\033[6n\033[999;999H\033[6n".getBytes(ISO_8859_1);
              terminal.tty().blocking().write(bytes, 0, bytes.length);
              int count = terminal.tty().blocking().read(bytes, 0, bytes.length);
              return new String(bytes, 0, count, ISO_8859_1);
            });
    terminal.display().assertCursor(23, 79);
    program.assertWaiting();

    terminal.display().answerQueries(true);
    assertEquals("\033[1;3R\033[24;80R", program.result());
    send("\033[H\033[6n");
    terminal.assertReads("\033[1;1R");
  }

  @Test
  void cursorKeysTakeTheFormThatTheProgramAskedFor() {
    terminal.press(Key.UP);
    terminal.assertReads("\033[A");
    send("\033[?1h");
    terminal.press(Key.UP);
    terminal.press(Key.F5);
    terminal.assertReads("\033OA\033[15~");
  }

  @Test
  void aFailureDrawsTheScreenAndMarksTheDifference() {
    terminal.resize(2, 10);
    Display display = write("端 one\r\ntwo");
    String drawn =
        """
        the display differs
                   +----------+
                 0 |端 one    |
          expected |端 once   |
                         ^^
                 1 |two       |
                   +----------+
          cursor    row 1, column 3
          profile   linux\
        """;
    String message = failure(() -> display.assertLines("端 once", "two"));
    assertTrue(message.startsWith(drawn), message);
  }

  @Test
  void eachAssertionCanFail() {
    terminal.resize(2, 10);
    Display display = write("one\r\ntwo");
    display.assertLine(1, "two  ");
    display.assertContains("wo ");
    assertTrue(failure(() -> display.assertLines("one")).contains("^^^"));
    assertTrue(failure(() -> display.assertLines("one", "two", "")).startsWith("3 lines"));
    assertTrue(failure(() -> display.assertLine(0, "on")).startsWith("row 0 differs"));
    assertTrue(failure(() -> display.assertContains("three")).contains("1 |two"));
    assertTrue(failure(() -> display.assertCursor(0, 1)).contains("^ expected"));
    assertTrue(failure(() -> display.assertAttributes(0, 0, BOLD)).contains("expected [BOLD]"));
    assertThrows(IndexOutOfBoundsException.class, () -> display.cell(0, 10));
  }
}
