package org.ttycompat.examples.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.termios.Termios;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;
import org.ttycompat.testkit.TtyArbitraries;

/** A bug that Linux hides: System V and its heirs keep MIN in the slot of the EOF character. */
class LeavingRawModeTest {
  private static int carelessKey(Unix unix) {
    unix.tcsetattr(0, TCSANOW, unix.tcgetattr(0).without(ICANON).withMin(1).withTime(0));
    int key = unix.getchar();
    unix.tcsetattr(0, TCSANOW, unix.tcgetattr(0).with(ICANON));
    return key;
  }

  private static int carefulKey(Unix unix) {
    Termios saved = unix.tcgetattr(0);
    unix.tcsetattr(0, TCSANOW, saved.without(ICANON).withMin(1).withTime(0));
    try {
      return unix.getchar();
    } finally {
      unix.tcsetattr(0, TCSANOW, saved);
    }
  }

  private static void pressAnyKey(TestTerminal terminal, Function<Unix, Integer> readKey) {
    Program<Integer> program = terminal.start(() -> readKey.apply(terminal.unix()));
    terminal.type("y");
    assertEquals('y', program.result());
  }

  @ProfileTest({"linux", "macos"})
  void settingIcanonAgainSeemsToWork(TestTerminal terminal) {
    pressAnyKey(terminal, LeavingRawModeTest::carelessKey);
    terminal.assertModesRestored();
  }

  @ProfileTest({"aix", "solaris", "linux-sparc"})
  void butElsewhereItMakesControlATheEofKey(TestTerminal terminal) {
    pressAnyKey(terminal, LeavingRawModeTest::carelessKey);

    AssertionError found = assertThrows(AssertionError.class, terminal::assertModesRestored);
    assertTrue(found.getMessage().startsWith("the modes are not restored: VEOF: ^D -> ^A"));
    terminal.type("\004");
    terminal.assertReadWaits();
    terminal.type("\001");
    terminal.assertReads("\004");
  }

  @ProfileTest(having = TERMIOS)
  void settingTheSavedStructureWorksEverywhere(TestTerminal terminal) {
    pressAnyKey(terminal, LeavingRawModeTest::carefulKey);
    terminal.assertModesRestored();
  }

  @Provide
  Arbitrary<TtyState> aixStates() {
    return TtyArbitraries.states(Profile.named("aix"));
  }

  @Property(seed = "1")
  void andFromAnyModes(@ForAll("aixStates") TtyState modes) {
    try (TestTerminal terminal = TestTerminal.of(Profile.named("aix"))) {
      terminal.changeModes(sane -> modes.without(ISIG, IXON, IEXTEN, IUCLC));
      Program<Integer> program = terminal.start(() -> carefulKey(terminal.unix()));
      terminal.type("1");
      program.result();
      terminal.assertModesRestored();
    }
  }
}
