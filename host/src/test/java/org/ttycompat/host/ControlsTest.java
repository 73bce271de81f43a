package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EAGAIN;
import static org.ttycompat.api.Errno.EBADF;
import static org.ttycompat.api.Errno.EFAULT;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Errno.ENOTTY;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;
import static org.ttycompat.sgtty.LocalFlag.LTOSTOP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.ECHO;
import static org.ttycompat.sgtty.SgttyFlag.RAW;

import java.lang.reflect.Field;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty.Flow;
import org.ttycompat.api.Tty.Queue;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.termio.Termio;

/** The ioctls, gtty and stty, and the tc calls. */
class ControlsTest {
  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;

  @Test
  void cbreakGivesAKeyUnseen() {
    Sgttyb saved = unix.gtty(0);
    unix.stty(0, saved.with(CBREAK).without(ECHO));
    bench.type("k");
    assertEquals('k', unix.getchar());
    unix.stty(0, saved);
    assertEquals(saved, unix.gtty(1));
    assertEquals("", bench.screen());
  }

  @Test
  void aProgramThatGivesTheTerminalAwayGetsNoMoreSignals() {
    assertEquals(1, unix.tcgetpgrp(0));
    unix.tcsetpgrp(0, 7);
    bench.type("\3");
    assertEquals(7, unix.tcgetpgrp(0));
  }

  @Test
  void sttyWaitsForOutput() throws Throwable {
    Sgttyb raw = unix.gtty(0).with(RAW);
    unix.printf("bye\n");
    Future<Object> set = bench.waiting(Executors.callable(() -> unix.stty(0, raw)));
    assertEquals("bye\r\n", bench.screen());
    result(set);
    assertTrue(unix.gtty(0).has(RAW));
  }

  @Test
  void aViewThatThePlatformLackedHasToBeBorrowed() {
    Unix linux = new Bench("linux").unix;
    assertTrue(assertErrno(ENOTTY, () -> linux.gtty(0)).getMessage().contains("borrowing"));
    assertErrno(EBADF, () -> linux.gtty(7));
    assertErrno(EINVAL, () -> new Bench("sysv").unix.tcgetattr(0));

    Unix borrower = new Bench(Profile.named("linux").borrowing(Structure.SGTTYB)).unix;
    borrower.stty(0, borrower.gtty(0).with(CBREAK));
    assertFalse(borrower.tcgetattr(0).has(Mode.ICANON));
  }

  @Test
  void anotherPlatformsStructureChangesNothing() {
    Sgttyb before = unix.gtty(0);
    Sgttyb foreign = new Bench("sysv").unix.gtty(0).with(RAW);
    assertThrows(IllegalArgumentException.class, () -> unix.stty(0, foreign));
    assertEquals(before, unix.gtty(0));
  }

  @Test
  void typedRequestsCarryValues() {
    unix.ioctl(0, Ioctl.TIOCSWINSZ, new WindowSize(24, 300, 1, 2));
    assertEquals(new WindowSize(24, 300, 1, 2), unix.ioctl(1, Ioctl.TIOCGWINSZ));
    unix.ioctl(0, Ioctl.TIOCLBIS, Set.of(LTOSTOP));
    assertTrue(unix.ioctl(0, Ioctl.TIOCLGET).has(LTOSTOP));
    unix.ioctl(0, Ioctl.TIOCLBIC, Set.of(LTOSTOP));
    assertFalse(unix.ioctl(0, Ioctl.TIOCLGET).has(LTOSTOP));
    unix.ioctl(0, Ioctl.TIOCSTI, (int) '\n');
    assertEquals(1, unix.ioctl(0, Ioctl.FIONREAD));
    assertThrows(IllegalArgumentException.class, () -> unix.ioctl(0, Ioctl.TIOCSTI, 256));
    unix.ioctl(0, Ioctl.TIOCCDTR);
    assertFalse(unix.ioctl(0, Ioctl.TIOCMGET).contains(ModemLine.DTR));
    unix.ioctl(0, Ioctl.TIOCMBIS, Set.of(ModemLine.DTR));
    assertTrue(bench.terminal.isRaised(ModemLine.DTR));
  }

  @Test
  void systemVPassesSomeArgumentsByValue() {
    Bench sysv = new Bench("sysv");
    sysv.type("lost\r");
    sysv.unix.ioctl(0, Ioctl.TCFLSH, Queue.TCIOFLUSH);
    sysv.unix.ioctl(0, Ioctl.TCSBRK, 1);
    sysv.type("kept\r");
    assertEquals("kept\n", sysv.read());
    assertEquals("kept\r\n", sysv.screen());
  }

  @Test
  void everyTypedRequestIsServedSomewhereInTheWayThatItsTypeSays() throws Exception {
    IoctlRouter aix = IoctlRouter.of(Profile.named("aix-ps2"));
    IoctlRouter bsd = IoctlRouter.of(Profile.named("bsd43"));
    for (Field field : Ioctl.class.getFields()) {
      Object ioctl = field.get(null);
      assertEquals(field.getName(), ioctl.toString());
      Request request =
          aix.request(field.getName()).or(() -> bsd.request(field.getName())).orElseThrow();
      Class<?> expected =
          switch (request.argument()) {
            case OUT -> Ioctl.Getter.class;
            case IN, VALUE -> Ioctl.Setter.class;
            case NONE -> Ioctl.Command.class;
            case IN_OUT, UNKNOWN -> Void.class;
          };
      assertEquals(expected, ioctl.getClass(), field.getName());
    }
  }

  @Test
  void rawRequestsUseThePlatformsNumbersAndBytes() {
    byte[] tchars = new byte[6];
    assertEquals(0, unix.ioctl(0, 0x40067412L, 0, GuestMemory.of(tchars)));
    assertArrayEquals(new byte[] {3, 28, 17, 19, 4, -1}, tchars);
    assertErrno(EFAULT, () -> unix.ioctl(0, 0x40067412L, 1, GuestMemory.of(tchars)));
    assertErrno(ENOTTY, () -> unix.ioctl(0, 0x1234, 0, GuestMemory.of(tchars)));
  }

  @Test
  void theTcCallsReachTheTerminal() throws Throwable {
    Bench aix = new Bench("aix");
    Unix posix = aix.unix;
    posix.tcsetattr(0, TCSANOW, posix.tcgetattr(0).cfmakeraw());
    aix.type("\3");
    assertEquals(3, posix.getchar());
    aix.type("x");
    posix.tcflush(0, Queue.TCIFLUSH);
    posix.setNonBlocking(0, true);
    assertErrno(EAGAIN, posix::getchar);

    posix.tcflow(1, Flow.TCOOFF);
    posix.printf("held");
    Future<Object> drained = aix.waiting(Executors.callable(() -> posix.tcdrain(1)));
    assertEquals("", aix.screen());
    posix.tcflow(1, Flow.TCOON);
    assertEquals("held", aix.screen());
    result(drained);

    Future<Object> sent = aix.waiting(Executors.callable(() -> posix.tcsendbreak(1, 0)));
    assertTrue(aix.terminal.isBreaking());
    aix.advance(250);
    assertEquals("", aix.screen());
    result(sent);
  }

  @Test
  void savedModesUndoWhatSgttyLoses() {
    Unix aix = new Bench("aix-ps2").unix;
    aix.ioctl(0, Ioctl.TCSETA, aix.ioctl(0, Ioctl.TCGETA).with(Mode.ECHONL, Mode.INLCR));
    Termio before = aix.ioctl(0, Ioctl.TCGETA);
    try (SavedModes saved = aix.saveModes(0, Structure.SGTTYB)) {
      assertTrue(saved.structures().contains(Structure.TERMIO));
      aix.stty(0, aix.gtty(0).with(RAW));
    }
    assertEquals(before, aix.ioctl(0, Ioctl.TCGETA));
  }
}
