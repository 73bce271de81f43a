package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.host.Termcap.tgoto;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Descriptions, motions and padding. None of this needs a terminal database. */
class TermcapTest {
  private final Termcap vt100 = Termcap.tgetent("vt100").orElseThrow();

  @Test
  void aVt100IsBuiltIn() {
    assertEquals("\33[H\33[J$<50>", vt100.tgetstr("cl"));
    assertEquals("\33[m\17$<2>", vt100.tgetstr("me"));
    assertEquals("\33[12;40H$<5>", tgoto(vt100.tgetstr("cm"), 39, 11));
    assertEquals(80, vt100.tgetnum("co"));
    assertEquals(24, vt100.tgetnum("li"));
    assertTrue(vt100.tgetflag("am") && vt100.tgetflag("bs") && vt100.tgetflag("pt"));
  }

  @Test
  void whatATerminalLacksIsAbsent() {
    assertNull(vt100.tgetstr("al"));
    assertNull(vt100.tgetstr("co"));
    assertEquals(-1, vt100.tgetnum("sg"));
    assertFalse(vt100.tgetflag("hc"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such-terminal", "", "-V", "../vt100"})
  void anUnknownTerminalIsEmpty(String name) {
    assertEquals(Optional.empty(), Termcap.tgetent(name));
  }

  @Test
  void namesAreTermcapsWhereTerminfoUsesThemToo() {
    Termcap xterm = Termcap.tgetent("xterm").orElseThrow();
    assertEquals("\33[M", xterm.tgetstr("dl"));
    assertEquals("\33[3M", tgoto(xterm.tgetstr("DL"), 0, 3));
    assertNull(xterm.tgetstr("ed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "%d;%d|12;3",
        "%i%d;%dH|13;4H",
        "%r%2c%3Y|03c012Y",
        "=%+A%+A|=MD",
        "%>\5!%d %>\5!%d|45 3",
        "%B%d %D%d%%|18 -3%",
        "%n%.%.|lc",
        "%p1%02d,%p2%3d|12,  3",
        "^\\%p1%'\\'%+%c$<5>|^\\h$<5>",
        "%q|OOPS",
        "%+|OOPS",
        "x%|OOPS",
        "%p3%d|OOPS"
      })
  void motionsAreInEitherNotation(String motion, String expected) {
    assertEquals(expected, tgoto(motion, 3, 12));
  }

  @Test
  void aMotionNeverHoldsANul() {
    assertEquals("\200\200", tgoto("%.%.", 0, 0));
    assertEquals("\200", tgoto("%p1%c", 0, 0));
    assertEquals("OOPS", tgoto(null, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "110,1", "300,2", "1200,6", "9600,50", "19200,100", "38400,192"})
  void paddingGrowsWithTheSpeed(long speed, int count) {
    assertEquals("x" + ".".repeat(count), padded("x$<50>", 1, speed));
    assertEquals("x" + ".".repeat(count), padded("50x", 1, speed));
  }

  @Test
  void aDelayMayHaveTenthsBeForEachLineAndFallAnywhere() {
    assertEquals("x......", padded("1.5*x", 4, 9600));
    assertEquals("a..b...c", padded("a$<2/>b$<.5*>c", 6, 9600));
    assertEquals("$<x>$5$<", padded("$<x>$5$<", 1, 9600));
    assertEquals("", padded(null, 1, 9600));
    assertThrows(IllegalArgumentException.class, () -> padded("\u2500", 1, 9600));
  }

  @Test
  void aStreamIsPaddedForItsTerminalsSpeed() {
    Bench bench = new Bench("linux");
    Unix unix = bench.unix;
    unix.tcsetattr(1, TCSANOW, unix.tcgetattr(1).cfsetspeed(1200));
    vt100.tputs(vt100.tgetstr("cl"), 24, unix.stderr());
    assertEquals("\33[H\33[J\0\0\0\0\0\0", bench.screen());
    Termcap xterm = Termcap.tgetent("xterm").orElseThrow();
    xterm.tputs(xterm.tgetstr("vb"), 1, unix.stderr());
    assertEquals("\33[?5h\33[?5l", bench.screen(), "an xterm has no pad character");
  }

  private static String padded(String string, int lines, long speed) {
    StringBuilder text = new StringBuilder();
    Termcap.tputs(string, lines, speed, '.', text::appendCodePoint);
    return text.toString();
  }
}
