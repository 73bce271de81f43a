package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.driver.Rig.WAITS;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

/** A call that changes nothing tells nobody, and one that fails changes nothing. */
@ParameterizedClass
@MethodSource(Rig.PROFILES)
class NoChangeTest {
  private final Rig rig;
  private final AtomicInteger changes = new AtomicInteger();

  NoChangeTest(String profile) {
    rig = new Rig(profile, Device.SERIAL);
    rig.terminal.onChange(changes::incrementAndGet);
  }

  @Test
  void settingWhatIsAlreadySo() {
    OpenFile file = rig.file;
    rig.terminal.setLine(ModemLine.CAR, true);
    rig.terminal.setLine(ModemLine.CTS, true);
    rig.terminal.resize(file.windowSize());
    rig.terminal.leaderExited(99);
    rig.terminal.newFile(1).close();
    rig.type("\021");
    for (Tty.When when : Tty.When.values()) {
      file.update(when, modes -> modes.withMin(9).withMin(modes.min()));
    }
    file.flush(Tty.Queue.TCIOFLUSH);
    file.flow(Tty.Flow.TCOON);
    file.drain();
    file.acquire(false);
    file.setForegroundGroup(1);
    file.setDiscipline(file.state().discipline());
    file.changeModemLines(ModemLine.DTR.bit(), 0);
    file.setOption(Tty.Option.EXCLUSIVE, 0);
    assertEquals(WAITS, rig.read());
    file.interruptRead(new byte[1], 0, 1);
    assertEquals(0, changes.get());
    assertEquals("", rig.signals());
  }

  @Test
  void oneDropOfTheCarrierIsOneHangUp() {
    rig.set(modes -> modes.without(CLOCAL).with(HUPCL)).terminal.setLine(ModemLine.CAR, false);
    assertTrue(rig.signals().contains("SIGHUP"));
    changes.set(0);
    rig.terminal.setLine(ModemLine.CAR, false);
    assertEquals("", rig.signals());
    assertEquals(0, changes.get());
  }

  @Test
  void anUpdateThatReturnsNull() {
    String before = rig.type("kept\n").terminal.snapshot();
    assertThrows(
        NullPointerException.class, () -> rig.file.update(Tty.When.TCSANOW, modes -> null));
    assertThrows(NullPointerException.class, () -> rig.file.amend(modes -> null));
    assertEquals(before, rig.terminal.snapshot());
    assertEquals("kept\n", rig.read());
  }
}
