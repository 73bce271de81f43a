package org.ttycompat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.driver.Rig.WAITS;
import static org.ttycompat.driver.Rig.show;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.FormatException;

/** What the recordings of Solaris's discipline do not reach. The values come from its source. */
class LdtermTest {
  @ParameterizedTest
  @ValueSource(strings = {"solaris", "illumos"})
  void bulkInputDoesWhatSingleKeysDo(String profile) {
    Random random = new Random(7);
    List<String> pieces =
        List.of(
            "word ", "x".repeat(700), "\r", "\t", "\177", "\027", "\\", "\303\251", "\023", "\021");
    Rig bulk = new Rig(profile);
    Rig single = new Rig(profile);
    for (int step = 0; step < 600; step++) {
      if (random.nextInt(12) == 0) {
        boolean canonical = random.nextBoolean();
        boolean echo = random.nextBoolean();
        int min = random.nextInt(9);
        for (Rig rig : List.of(bulk, single)) {
          rig.set(modes -> modes.with(ICANON, canonical).with(ECHO, echo).withMin(min));
        }
      }
      byte[] keys = Rig.bytes(pieces.get(random.nextInt(pieces.size())) + "ab");
      int taken = bulk.terminal.receive(keys);
      for (int i = 0; i < taken; i++) {
        assertEquals(1, single.terminal.receive(keys, i, 1));
      }
      assertEquals(single.screen(), bulk.screen());
      if (random.nextInt(4) == 0) {
        assertEquals(single.read(), bulk.read());
      }
    }
  }

  @Test
  void theBacklogFollowsOnceTheReaderHasCaughtUp() {
    Rig rig = new Rig("illumos").set(Rig::raw).type("a".repeat(2048) + "b".repeat(600));
    assertEquals(2048, rig.file.inputCount());
    Rig.read(rig.file, 1848);
    assertEquals(200, rig.file.inputCount());
    Rig.read(rig.file, 1);
    assertEquals("a".repeat(199) + "b".repeat(600), rig.read());
  }

  @Test
  void aFullBacklogRefusesKeysAndLosesNone() {
    Rig rig = new Rig("illumos").set(Rig::raw);
    int taken = rig.terminal.receive(new byte[10_000]);
    assertEquals(3 * 2048, taken);
    int read = 0;
    while (rig.file.inputCount() > 0) {
      read += rig.read().length();
    }
    assertEquals(taken, read);
  }

  @Test
  void aSerialLineIsStoppedByItsBacklog() {
    Rig rig = new Rig("illumos", Device.SERIAL).set(modes -> Rig.raw(modes).with(IXOFF));
    assertEquals("", rig.type("a".repeat(2048 + 179)).screen());
    assertEquals("\023", rig.type("a").screen());
    rig.read();
    assertEquals("\021", rig.screen());
  }

  @Test
  void oneWriteWaitsBehindFullOutputAndIsProcessedLater() {
    Rig rig = new Rig("illumos").type("\023");
    assertEquals("2048", rig.write("a".repeat(2048)));
    assertEquals("4", rig.write("late"));
    assertEquals(WAITS, rig.write("more"));
    rig.type("k").set(modes -> modes.with(OLCUC));
    Rig restored = new Rig(Rig.builder("illumos").restore(rig.terminal.snapshot()));
    assertEquals("a".repeat(2048) + "LATE", restored.type("\021").screen());
  }

  @Test
  void onlyASerialLineKeepsTimedDelays() {
    Rig serial = new Rig("solaris", Device.SERIAL).set(modes -> modes.with(Choice.CR3));
    serial.write("a\rb");
    assertEquals("a\r", serial.screen());
    assertEquals(150, serial.terminal.transmitDeadline() / 1_000_000);
    Rig pty = new Rig("solaris").set(modes -> modes.with(Choice.CR3));
    pty.write("a\rb");
    assertEquals("a\rb", pty.screen());
  }

  @Test
  void backgroundChangesAreStopped() {
    Map<String, ToIntFunction<Tty>> changes =
        Map.of(
            "TIOCSTI", tty -> tty.simulateInput('a'),
            "TIOCSWINSZ", tty -> tty.setWindowSize(new WindowSize(24, 80)),
            "TIOCMSET", tty -> tty.changeModemLines(0, ModemLine.RTS.bit()));
    changes.forEach(
        (name, change) -> {
          Login login = new Login("solaris", Device.SERIAL).sendJobToBackground();
          assertEquals(WAITS, show(change.applyAsInt(login.job)), name);
          assertEquals(List.of("SIGTTOU job's group"), login.signals(), name);
        });
  }

  @Test
  void groupZeroIsInvalid() {
    assertEquals("EINVAL", show(new Login("solaris", Device.PTY).shell.setForegroundGroup(0)));
  }

  @Test
  void aHangUpSignalsTheLeaderAndSuspendsTheJob() {
    Login login = new Login("solaris", Device.SERIAL);
    login.terminal.setLine(ModemLine.CAR, false);
    assertEquals(List.of("SIGHUP shell", "SIGTSTP job's group"), login.signals());
  }

  @Test
  void aSnapshotWhoseRecordsDoNotHoldItsBytesIsRefused() {
    String snapshot = new Rig("illumos").type("ab\r").terminal.snapshot();
    String damaged = snapshot.replace("\"61620a\"", "\"6162630a\"");
    FormatException mistake =
        assertThrows(FormatException.class, () -> Rig.builder("illumos").restore(damaged));
    assertTrue(mistake.toString().contains("divide the readable bytes"), mistake.toString());
  }

  @Test
  void formatOneKeepsEndsOfFileQuotingAndDelayedSuspend() throws IOException {
    // 0.1.0 wrote this after the keys: a ^D ^D b ^V ^D CR ^Y c ^V
    byte[] file = getClass().getResourceAsStream("/snapshots/solaris-keys.json").readAllBytes();
    Rig rig = new Rig(Rig.builder("solaris").restore(new String(file, UTF_8)));
    assertEquals(List.of("a", "", "b\004\n"), List.of(rig.read(), rig.read(), rig.read()));
    assertEquals("SIGTSTP", rig.signals());
    assertEquals("c\003\n", rig.type("\003\r").read());
  }
}
