package org.ttycompat.system.views;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TCHARS;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.sgtty.LocalFlag.LTOSTOP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.RAW;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termio.Termio;
import org.ttycompat.termios.Termios;

/** A change through any view shows in the others, and in what the terminal does. */
class OneStateTest {
  static Stream<Profile> profiles() {
    return Stream.concat(
        Profile.names().stream().map(Profile::named),
        Stream.of("linux", "aix").map(name -> Profile.named(name).borrowing(SGTTYB, TCHARS)));
  }

  private static Terminal loggedIn(Profile profile) {
    return Terminal.builder(profile).modes(profile.saneModes()).clock(new VirtualClock()).build();
  }

  private static List<Structure> mainViews(Profile profile) {
    return Stream.of(TERMIOS, TERMIO, SGTTYB).filter(profile::has).toList();
  }

  private static <S> void change(Tty tty, View<S> view, UnaryOperator<S> change) {
    assertEquals(0, view.set(tty, TCSANOW, change.apply(view.get(tty))));
  }

  private static <S extends ModeStructure<S>> S quiet(S modes) {
    return modes.without(ECHO).withCharacter(VERASE, '%');
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void echoAndErase(Profile profile) {
    for (Structure through : mainViews(profile)) {
      Terminal terminal = loggedIn(profile);
      Tty tty = terminal.open();
      switch (through) {
        case TERMIOS -> change(tty, Termios.view(profile), OneStateTest::quiet);
        case TERMIO -> change(tty, Termio.view(profile), OneStateTest::quiet);
        default ->
            change(tty, Sgttyb.view(profile), old -> old.without(SgttyFlag.ECHO).withErase('%'));
      }

      for (Structure other : mainViews(profile)) {
        String shown = Views.of(profile, other).get(tty).toString();
        assertTrue(shown.matches("(?i).*erase=%.*") && !shown.matches(".*\\bECHO\\b.*"), shown);
      }
      terminal.receive("ax".getBytes(ISO_8859_1));
      assertEquals(0, terminal.transmit(new byte[8], 0, 8));
      terminal.receive("%b\n".getBytes(ISO_8859_1));
      assertEquals("ab\n", read(tty));
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void rawMode(Profile profile) {
    Terminal terminal = loggedIn(profile);
    Tty tty = terminal.open();
    if (profile.has(SGTTYB)) {
      change(tty, Sgttyb.view(profile), old -> old.with(RAW));
    } else {
      change(tty, Termios.view(profile), Termios::cfmakeraw);
    }

    for (Structure other : mainViews(profile)) {
      String shown = Views.of(profile, other).get(tty).toString();
      assertTrue(
          other == SGTTYB ? shown.contains("RAW") : !shown.matches(".*(ICANON|ISIG).*"), shown);
    }
    assertEquals(profile.saneModes().outputSpeed(), tty.state().outputSpeed());
    terminal.receive("\003\177\034\r#@".getBytes(ISO_8859_1));
    assertEquals("\003\177\034\r#@", read(tty));
  }

  @Test
  void aChangeInTermiosShowsInEveryOldStructure() {
    Profile macos = Profile.named("macos");
    Tty tty = loggedIn(macos).open();
    change(
        tty,
        Termios.view(macos),
        old ->
            old.without(ICANON)
                .with(TOSTOP)
                .cfsetspeed(1200)
                .withCharacter(VINTR, 1)
                .withCharacter(VSUSP, DISABLED));

    assertTrue(Sgttyb.view(macos).get(tty).has(CBREAK));
    assertEquals(1200, Sgttyb.view(macos).get(tty).outputSpeed());
    assertEquals(1, Tchars.view(macos).get(tty).intr());
    assertEquals(DISABLED, Ltchars.view(macos).get(tty).susp());
    assertTrue(LocalMode.view(macos).get(tty).has(LTOSTOP));
  }

  private static String read(Tty tty) {
    byte[] bytes = new byte[16];
    return new String(bytes, 0, tty.read(bytes, 0, bytes.length), ISO_8859_1);
  }
}
