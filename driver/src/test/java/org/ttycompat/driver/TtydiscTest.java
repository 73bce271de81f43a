package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.api.WindowSize;

/** What no recording of FreeBSD shows. The values are read from its source. */
class TtydiscTest {
  private final Login pty = new Login("freebsd", Device.PTY);
  private final Login serial = new Login("freebsd", Device.SERIAL);

  @Test
  void sigioGoesOnlyToAnOwnerThatWasSet() {
    pty.job.setOption(Tty.Option.ASYNC, 1);
    assertEquals(List.of(), pty.type("a\r").signals());
    assertEquals(0, pty.job.setOption(Tty.Option.OWNER_PROCESS, pty.shellPid));
    assertEquals(List.of("SIGIO shell"), pty.type("a\r").signals());
    assertEquals(pty.jobPid, pty.shell.foregroundGroup());
  }

  @Test
  void aBackgroundJobMayReadNoBytesAndSetModemLinesButNotResize() {
    serial.sendJobToBackground();
    assertEquals(0, serial.job.read(new byte[1], 0, 0));
    assertEquals(0, serial.job.changeModemLines(0, ModemLine.RTS.bit()));
    assertEquals(List.of(), serial.signals());
    assertEquals(WOULD_WAIT, serial.job.setWindowSize(new WindowSize(1, 1)));
    assertEquals(List.of("SIGTTOU job's group"), serial.signals());
  }

  @Test
  void aWriterSleepsUntilNineTenthsOfTheQueueAreFree() {
    byte[] text = Rig.bytes("x".repeat(3000));
    assertEquals(1984, serial.job.write(text, 0, text.length));
    serial.terminal.transmit(new byte[1983], 0, 1983);
    assertEquals(WOULD_WAIT, serial.job.write(text, 0, 1), "the last block is still in use");
    assertTrue(serial.job.isReady(Tty.Readiness.WRITABLE));
    serial.terminal.transmit(new byte[1], 0, 1);
    assertEquals(1984, serial.job.write(text, 0, text.length));
  }

  @Test
  void aSerialLineTakesSpeedsThatAPseudoTerminalDoesNot() {
    assertEquals(
        921_600, serial.set(modes -> modes.withSpeeds(0, 921_600)).job.state().inputSpeed());
    assertFalse(serial.set(modes -> modes.withSpeeds(0, 0)).terminal.isRaised(ModemLine.DTR));
  }

  @Test
  void theFastestLinesFullQueuesSurviveASnapshot() {
    byte[] text = Rig.bytes("x".repeat(70_000));
    serial.timed(1, 0).set(modes -> modes.withSpeeds(921_600, 921_600));
    int written = serial.job.write(text, 0, text.length);
    serial.terminal.receive(text);
    Terminal copy =
        Rig.builder("freebsd").processes(serial.processes).restore(serial.terminal.snapshot());
    assertEquals(written, copy.files().get(0).outputCount());
    assertEquals(65_408, copy.files().get(0).inputCount());
  }

  @Test
  void offerGoesByTheRoomThatTheSpeedGives() {
    byte[] text = Rig.bytes("0123456789".repeat(100));
    pty.timed(255, 0).set(modes -> modes.withSpeeds(300, 300));
    byte[] read = new byte[text.length];
    int count = 0;
    for (int sent = 0; count < 765; ) {
      sent += pty.terminal.offer(text, sent, text.length - sent);
      count += Math.max(0, pty.job.read(read, count, 255));
    }
    assertEquals(-1, Arrays.mismatch(text, 0, count, read, 0, count));
  }
}
