package org.ttycompat.system.libc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.host.Termcap;
import org.ttycompat.testsupport.Needs;

/**
 * {@code Termcap} beside ncurses: the built-in vt100, and terminals from the machine's database.
 */
class TerminfoTest {
  @ParameterizedTest
  @ValueSource(strings = {"vt100", "vt52", "vt220", "linux"})
  void stringsAreThoseThatTputWrites(String name) throws Exception {
    Needs.programs("tput", "infocmp");
    Termcap terminal = Termcap.tgetent(name).orElseThrow();
    assertEquals(tput(name, "el"), unpadded(terminal.tgetstr("ce")));
    assertEquals(tput(name, "smacs"), unpadded(terminal.tgetstr("as")));
    assertEquals(tput(name, "kcuu1"), unpadded(terminal.tgetstr("ku")));
    // On a vt52 column 60 is a backslash, which must not be taken for an escape.
    assertEquals(
        Native.output("tput", "-T", name, "cup", "4", "60").replace("\0", ""),
        unpadded(Termcap.tgoto(terminal.tgetstr("cm"), 60, 4)));
  }

  private static String tput(String name, String capability) throws Exception {
    return Native.output("tput", "-T", name, capability).replace("\0", "");
  }

  private static String unpadded(String string) {
    StringBuilder text = new StringBuilder();
    Termcap.tputs(string, 1, 0, 0, text::appendCodePoint);
    return text.toString();
  }
}
