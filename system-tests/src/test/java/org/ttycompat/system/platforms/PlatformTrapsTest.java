package org.ttycompat.system.platforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.system.Guest.int32;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;
import org.ttycompat.system.Pages;
import org.ttycompat.termio.Termio;
import org.ttycompat.termios.Termios;

/**
 * Runs the claims that docs/platforms.md makes in words. Those on AIX are tested with its manuals.
 */
class PlatformTrapsTest {
  @Test
  void v7EditsAtTheReadAndRubsNothingOut() {
    Guest tty = loggedIn("v7").type("ab#c%\n").shows("ab#c%\r\n").has("TIOCGETD", "0000");
    change(tty, state -> state.withCharacter(ControlChar.VERASE, '%')).reads("ab#\n");
  }

  @Test
  void bsd43HeedsLtcharsOnlyOnTheNewDiscipline() {
    loggedIn("bsd43")
        .type("a b\27\n")
        .reads("a \n")
        .set("TIOCSETD", int32(0))
        .type("a b\27\n")
        .reads("a b\27\n");
  }

  @Test
  void bsd43DiscardsInputWhenRawChanges() {
    loggedIn("bsd43").type("a\n").set("TIOCSETN", "0d0d7f15 2000").reads();
  }

  @Test
  void systemVCannotDisableACharacterAndItsRawWaitsForSix() {
    Guest tty = change(loggedIn("sysv"), state -> state.withCharacter(ControlChar.VINTR, 0));
    tty.type("\0").signals(SIGINT).set("TIOCSETP", "0d0d2340 20000000");
    assertEquals("0601", tty.get("TCGETA").substring(26, 30));
  }

  @Test
  void theByteThatDisablesDiffers() {
    withInterrupt("aix", 0377).type("\377").signals();
    withInterrupt("aix", 0).type("\0").signals(SIGINT);
    withInterrupt("linux", 0377).type("\377").signals(SIGINT);
    withInterrupt("linux", 0).type("\0").signals();
  }

  @Test
  void solarisRebuildsTheModesOnAnySgttySet() {
    Guest tty =
        change(loggedIn("solaris"), state -> state.with(Mode.IGNCR, Mode.OCRNL, Mode.ECHONL));
    TtyState after = tty.set("TIOCSETN", tty.get("TIOCGETP")).file.state();
    assertEquals(after, after.without(Mode.IGNCR, Mode.OCRNL, Mode.ECHONL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"macos", "freebsd"})
  void aGetChangesWhatTheNextSgttySetDoes(String name) {
    Guest asked = new Guest(name);
    String sgttyb = asked.get("TIOCGETP");
    assertEquals(8, asked.set("TIOCSETP", sgttyb).file.state().dataBits());
    TtyState unasked = new Guest(name).set("TIOCSETP", sgttyb).file.state();
    assertTrue(unasked.has(Choice.CS7) && unasked.has(Mode.PARENB));
  }

  @Test
  void delayedSuspendActsOnMacosAndIsDataOnFreebsd() {
    loggedIn("macos").type("a\31\n").signals().readsOnce(9, "a").signals(SIGTSTP);
    loggedIn("freebsd").type("a\31\n").readsOnce(9, "a\31\n").signals();
  }

  @Test
  void aLinuxPseudoTerminalKeepsEightBits() {
    TtyState after =
        change(loggedIn("linux"), state -> state.with(Choice.CS7, Mode.PARENB)).file.state();
    assertTrue(after.has(Choice.CS8) && !after.has(Mode.PARENB));
  }

  @Test
  void onAlphaTermioAloneSharesTheSlotOfEof() {
    Guest tty = loggedIn("linux-alpha");
    View<Termio> view = Termio.view(tty.terminal.profile());
    view.set(
        tty.file,
        Tty.When.TCSANOW,
        view.get(tty.file).without(Mode.ICANON).withMin(1).with(Mode.ICANON));
    tty.type("\1").reads("");
  }

  @Test
  void onMipsTermioDoesNotReachEofAndEol() {
    Guest tty = loggedIn("linux-mips");
    String before = tty.get("TCGETA");
    change(
            tty,
            state -> state.withCharacter(ControlChar.VEOF, 1).withCharacter(ControlChar.VEOL, 2))
        .has("TCGETA", before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-alpha", "linux-mips", "linux-powerpc"})
  void linuxSgttyNeitherFlushesNorSetsASpeed(String name) {
    Guest tty = loggedIn(name).type("a\n");
    String before = tty.get("TIOCGETP");
    tty.set("TIOCSETP", "0909" + before.substring(4)).has("TIOCGETP", before).reads("a\n");
  }

  @Test
  void whatIsListedAsIgnoredIsKeptAndChangesNothing() throws IOException {
    for (List<String> row : Pages.table("platforms.md", "| profile | ignored")) {
      for (String profile : Profile.names()) {
        if (profile.matches(row.get(0) + "(-.*)?")) {
          List.of(row.get(1).split(" ")).forEach(name -> checkIgnored(profile, name));
        }
      }
    }
  }

  @Test
  void unservedRequestsFailExceptInSystemVsDisciplineGroup() {
    assertEquals("ENOTTY", loggedIn("linux").ioctl("TIOCPKT", int32(1)));
    Guest tty = loggedIn("sysv");
    assertEquals(0, tty.router.ioctl(tty.file, 0x44ff, 0, GuestMemory.of(tty.memory)));
  }

  private static void checkIgnored(String profile, String name) {
    Guest on = change(loggedIn(profile), state -> turnOn(state, name, profile));
    Guest off = change(loggedIn(profile), state -> turnOff(state, name));
    assertEquals(turnOn(on.file.state(), name, profile), on.file.state(), name);
    assertEquals(exercise(off), exercise(on), profile + " " + name);
  }

  private static TtyState turnOn(TtyState state, String name, String profile) {
    if (name.matches("V[A-Z]{3,}2?")) {
      assertTrue(Profile.named(profile).has(ControlChar.valueOf(name)), name);
      return state.withCharacter(ControlChar.valueOf(name), 017);
    }
    Setting setting = name.matches(".*\\d") ? Choice.valueOf(name) : Mode.valueOf(name);
    assertTrue(Profile.named(profile).has(setting), name);
    return state.with(setting);
  }

  private static TtyState turnOff(TtyState state, String name) {
    if (name.matches("V[A-Z]{3,}2?")) {
      return state.withCharacter(ControlChar.valueOf(name), ControlChar.DISABLED);
    }
    return name.matches(".*\\d")
        ? state.with(Choice.valueOf(name).field().choices().get(0))
        : state.without(Mode.valueOf(name));
  }

  private static List<String> exercise(Guest tty) {
    return List.of(
        tty.write("aB\t|\b\13\f\r\n\t").screen(),
        tty.type("a\\b\17C\33\n").screen(),
        tty.read(99),
        tty.type("x".repeat(5000)).screen());
  }

  private static Guest withInterrupt(String name, int value) {
    Guest tty = loggedIn(name);
    View<Termios> view = Termios.view(tty.terminal.profile());
    assertEquals(
        0,
        view.set(
            tty.file,
            Tty.When.TCSANOW,
            view.get(tty.file).withCharacter(ControlChar.VINTR, value)));
    return tty;
  }

  private static Guest change(Guest tty, UnaryOperator<TtyState> change) {
    assertEquals(0, tty.file.update(Tty.When.TCSANOW, change));
    return tty;
  }

  private static Guest loggedIn(String name) {
    return Guest.loggedIn(Profile.named(name));
  }
}
