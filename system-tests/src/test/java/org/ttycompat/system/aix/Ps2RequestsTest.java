package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGIO;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.LPENDIN;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.ODDP;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;
import org.ttycompat.termios.Posix;

/** AIX PS/2, "Ioctl Operations" and "Basic Ioctls": draining, flushing, flow and counting. */
class Ps2RequestsTest {
  @OnBothDisciplines
  void tcsetaActsAtOnceAndKeepsBothQueues(int line) {
    busy(line)
        .set("TCSETA", next(line))
        .has("TCGETA", next(line))
        .has("TIOCOUTQ", int32(4))
        .reads("in\n");
  }

  @OnBothDisciplines
  void tcsetawWaitsForOutput(int line) {
    afterWaiting(line, "TCSETAW", next(line)).has("TCGETA", next(line)).reads("in\n");
  }

  @OnBothDisciplines
  void tcsetafWaitsAndThenFlushesInput(int line) {
    afterWaiting(line, "TCSETAF", next(line)).has("TCGETA", next(line)).reads();
  }

  @OnBothDisciplines
  void tiocsetpWaitsAndThenFlushesInput(int line) {
    afterWaiting(line, "TIOCSETP", sgttyb(ECHO)).reads().type("a").shows("a");
  }

  @OnBothDisciplines
  void tiocsetnKeepsInputUnlessRawChanges(int line) {
    busy(line).set("TIOCSETN", sgttyb(ECHO)).reads("in\n");
    busy(line).type("ha").set("TIOCSETN", sgttyb(CBREAK)).reads("in\nha");
    busy(line)
        .set("TIOCSETN", sgttyb(RAW))
        .reads()
        .type("a")
        .set("TIOCSETN", sgttyb(RAW | ECHO))
        .reads("a")
        .type("b")
        .set("TIOCSETN", sgttyb(CBREAK))
        .reads();
  }

  @OnBothDisciplines
  void tcflshTakesZeroOneOrTwo(int line) {
    busy(line).call("TCFLSH", 0).reads().type("\21").shows("held");
    busy(line).call("TCFLSH", 1).shows("").has("TIOCOUTQ", int32(0)).reads("in\n");
    busy(line).call("TCFLSH", 2).shows("").has("TIOCOUTQ", int32(0)).reads();
    assertEquals("EINVAL", busy(line).ioctl("TCFLSH", 3));
  }

  @OnBothDisciplines
  void tiocflushTakesFreadAndFwrite(int line) {
    busy(line).set("TIOCFLUSH", int32(1)).reads().type("\21").shows("held");
    busy(line).set("TIOCFLUSH", int32(2)).shows("").has("TIOCOUTQ", int32(0)).reads("in\n");
    busy(line).set("TIOCFLUSH", int32(3)).shows("").has("TIOCOUTQ", int32(0)).reads();
    busy(line).set("TIOCFLUSH", int32(0)).shows("").has("TIOCOUTQ", int32(0)).reads();
  }

  @OnBothDisciplines
  void tcsbrkDrainsAndWithZeroBreaksForAQuarterSecond(int line) {
    Guest tty = busy(line);
    assertEquals("waits", tty.ioctl("TCSBRK", 0));
    assertEquals("waits", tty.ioctl("TCSBRK", 1));
    tty.type("\21").call("TCSBRK", 1).shows("").call("TCSBRK", 0).shows("<250>");
  }

  @OnBothDisciplines
  void outputCanBeStoppedAndRestarted(int line) {
    Guest tty = Ps2.with(line, IXON, 0, 0);
    tty.call("TCXONC", 0).write("a").shows("").call("TCXONC", 1).shows("a");
    tty.call("TIOCSTOP", 0).write("b").shows("").type("\21").shows("b");
    tty.type("\23").write("c").call("TIOCSTART", 0).shows("c");
    assertEquals("EINVAL", tty.ioctl("TCXONC", 4));
  }

  @OnBothDisciplines
  void theCountsAreOfWhatAReadWouldGet(int line) {
    for (String request : List.of("TIONREAD", "FIONREAD")) {
      Ps2.with(line, 0, 0, ICANON)
          .type("ab")
          .has(request, int32(0))
          .type("\nc\4\4d")
          .has(request, int32(4));
      Ps2.with(line, 0, 0, 0).type("a\4").has(request, int32(2));
    }
  }

  @OnBothDisciplines
  void tiocstiTypesOneCharacter(int line) {
    Ps2.bsd(line, ECHO | CRMOD, 0)
        .set("TIOCSTI", "61")
        .shows("a")
        .set("TIOCSTI", "0d")
        .shows("\r\n")
        .reads("a\n")
        .set("TIOCSTI", "7f")
        .signals(SIGINT);
  }

  @OnBothDisciplines
  void fionbioTurnsAWaitIntoEagain(int line) {
    Ps2.bsd(line, 0, 0)
        .set("FIONBIO", int32(1))
        .readsOnce(9, "EAGAIN")
        .set("FIONBIO", int32(0))
        .reads();
  }

  @OnBothDisciplines
  void sigioComesWithInputAndWhenOutputFalls(int line) {
    Guest tty = busy(line);
    tty.file.setOption(Tty.Option.ASYNC, 1);
    tty.type("a")
        .signals()
        .type("\n")
        .signals(SIGIO)
        .write("x".repeat(200))
        .signals()
        .type("\21")
        .signals(SIGIO);
  }

  @Test
  void tiocsetdAndTheLineFieldAgree() {
    Guest tty = Ps2.with(OLD, 0, 0, ICANON).set("TIOCSETD", int32(2));
    tty.has("TCGETA", termio(0, 0, EIGHT_BITS, ICANON, 2, KEYS));
    tty.set("TCSETA", next(1)).has("TIOCGETD", int32(1));
    assertEquals("ENXIO", tty.ioctl("TIOCSETD", int32(3)));
    assertEquals("EINVAL", tty.ioctl("TCSETA", termio(0, 0, 0, 0, 3, KEYS)));
    tty.has("TCGETA", next(1));
  }

  @Test
  void changingTheDisciplineDiscardsInput() {
    busy(OLD).set("TIOCSETD", int32(OLD)).reads("in\n");
    busy(OLD).set("TIOCSETD", int32(NEW)).reads();
    busy(NEW).set("TCSETA", next(OLD)).reads();
  }

  @Test
  void tcgetattrAndTcsetattrReachTheWholeState() {
    Guest source =
        Ps2.bsd(NEW, ODDP, 0177777 & ~LPASS8 & ~LPENDIN)
            .set("TIOCSETC", "010203040506")
            .set("TIOCSLTC", "0708090a0b0c")
            .set("TCSLEN", "0532")
            .set("TIOCSETP", sgttyb(RAW | ODDP));
    Guest copy = Ps2.opened();
    Posix posix = Posix.of(Profile.named("aix-ps2"));
    assertEquals(0, posix.tcsetattr(copy.file, Tty.When.TCSANOW, posix.tcgetattr(source.file)));
    for (String request :
        List.of("TCGETA", "TCGLEN", "TIOCGLTC", "TIOCGETP", "TIOCGETC", "TIOCLGET")) {
      copy.has(request, source.get(request));
    }
    copy.set("TIOCSETP", sgttyb(ODDP))
        .has("TCGETA", source.set("TIOCSETP", sgttyb(ODDP)).get("TCGETA"));
  }

  /** A line waits to be read, and stopped output to be sent. */
  private static Guest busy(int line) {
    return Ps2.with(line, IXON, 0, ICANON | ISIG).type("in\n\23").write("held");
  }

  private static String next(int line) {
    return termio(IXON, OPOST, EIGHT_BITS, ICANON, line, KEYS);
  }

  private static Guest afterWaiting(int line, String request, String structure) {
    Guest tty = busy(line);
    String before = tty.get("TCGETA");
    assertEquals("waits", tty.ioctl(request, structure));
    return tty.has("TCGETA", before)
        .has("FIONREAD", int32(3))
        .type("\21")
        .shows("held")
        .set(request, structure);
  }
}
