package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TCHARS;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.api.Structure.TTY_PAGE;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** The ordered save and restore, on every platform. */
class SavedModesTest {
  @Property(seed = "3", tries = 100)
  void closingUndoesAnyChangeToWhatWasNamed(@ForAll long seed) {
    for (String name : Profile.names()) {
      Profile profile = Profile.named(name);
      List<Structure> all = Views.structures(profile);
      List<Structure> touched = new ArrayList<>(all);
      Random random = new Random(seed);
      Collections.shuffle(touched, random);
      touched = touched.subList(0, 1 + random.nextInt(all.size()));
      Guest tty = Guest.loggedIn(profile);
      new Meddler(tty, seed).change(all);
      TtyState before = tty.file.state();
      SavedModes saved = SavedModes.save(profile, tty.file, touched.toArray(Structure[]::new));
      new Meddler(tty, ~seed).change(touched);
      saved.close();
      assertEquals(
          List.of(), Views.differences(profile, before, tty.file.state()), name + " " + touched);
    }
  }

  @Test
  void itAddsTheLowerRankThatIsNeededAndNoMore() {
    assertEquals(List.of(TERMIO, SGTTYB), savedFor("aix-ps2", SGTTYB));
    assertEquals(List.of(TERMIO, TTY_PAGE, LOCAL_MODE), savedFor("aix-ps2", LOCAL_MODE, TTY_PAGE));
    assertEquals(List.of(LTCHARS), savedFor("aix-ps2", LTCHARS));
    assertEquals(List.of(TERMIOS, SGTTYB), savedFor("macos", SGTTYB));
    assertEquals(List.of(SGTTYB), savedFor("bsd43", SGTTYB));
  }

  @Test
  void itPassesOverWhatThePlatformLacksAndByDefaultSavesAllItHas() {
    assertEquals(List.of(), savedFor("v7", TERMIOS));
    assertEquals(List.of(SGTTYB, TCHARS), savedFor("v7"));
  }

  @Test
  void aSecondCloseDoesNothing() {
    Guest tty = Ps2.bsd(OLD, ECHO, 0);
    SavedModes saved = SavedModes.save(tty.terminal.profile(), tty.file);
    saved.close();
    String later = tty.set("TIOCSETP", sgttyb(RAW)).get("TCGETA");
    saved.close();
    tty.has("TCGETA", later);
  }

  @Test
  void aRestoreThatWouldWaitCanBeRetried() {
    Guest tty = Guest.loggedIn(Profile.named("bsd43"));
    String before = tty.get("TIOCGETP");
    SavedModes saved = SavedModes.save(tty.terminal.profile(), tty.file, SGTTYB);
    tty.set("TIOCSETP", sgttyb(RAW)).call("TIOCSTOP", 0).write("held");
    assertEquals(Result.WOULD_WAIT, saved.restore());
    assertThrows(IllegalStateException.class, saved::close);
    tty.call("TIOCSTART", 0);
    assertEquals(0, saved.restore());
    tty.has("TIOCGETP", before);
  }

  private static List<Structure> savedFor(String name, Structure... touched) {
    Guest tty = new Guest(name);
    return SavedModes.save(tty.terminal.profile(), tty.file, touched).structures();
  }
}
