package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.PtyMaster;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.driver.OpenFile;

/** The master of a pair, held as sshd holds it: one thread writes keys and another reads. */
final class MasterEnd implements FarEnd {
  /** More than any queue holds, with all that Linux lets wait behind it. */
  private static final int LARGEST_FLOOD = 80_000;

  private static final int FLOOD_LINE = 40;

  private final Machine machine;
  private final Sleeper typist;
  private final Sleeper screen;
  private OpenFile writer;
  private OpenFile reader;

  /** For requests and single keys, which never sleep. */
  private OpenFile control;

  private int untyped;
  private boolean flooded;

  MasterEnd(Machine machine) {
    this.machine = machine;
    control = machine.terminal().files().get(0);
    writer = control.duplicate(control.pid());
    reader = control.duplicate(control.pid());
    typist = new Sleeper(machine, () -> writer.deadline());
    screen = new Sleeper(machine, () -> reader.deadline());
    requests().setLocked(false);
  }

  @Override
  public String type(int most) {
    if (typist.isAsleep()) {
      return typist.attempt();
    }
    untyped = most;
    return typist.begin("type", this::typeOn);
  }

  @Override
  public String endLine() {
    return "newline " + send('\n');
  }

  @Override
  public String press(ControlChar key) {
    int value = machine.terminal().state().character(key);
    return value == DISABLED ? "no " + key : key + " " + send(value);
  }

  /** A key that had to wait would flush at a moment that the ledgers cannot know. */
  @Override
  public String pressSignalKey(ControlChar key) {
    boolean slaveListens =
        machine.terminal().files().stream()
            .anyMatch(file -> file.master().isEmpty() && file.check() == 0);
    return slaveListens && !flooded ? press(key) : "TIOCSIG " + requests().signal(Signal.SIGINT);
  }

  @Override
  public String look(int most) {
    return screen.begin("screen", () -> show(most));
  }

  @Override
  public void lookUntilIdle() {
    do {
      look(SCREENFUL);
    } while (!screen.isAsleep());
  }

  @Override
  public boolean isConnected() {
    return control.check() == 0;
  }

  @Override
  public boolean reconnect() {
    return false;
  }

  @Override
  public String actInItsOwnWay(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> flood(random.nextInt(random.nextInt(8) == 0 ? LARGEST_FLOOD : 6000));
      case 3 -> stopTyping();
      case 4 -> stopLooking();
      case 5 -> "master's ASYNC " + control.setOption(Tty.Option.ASYNC, random.nextInt(2));
      default -> {
        stopLooking(); // On Linux a sleeping read would go on in the mode that it began with.
        boolean on = random.nextInt(3) > 0;
        yield "packets " + on + " " + requests().setPacketMode(on);
      }
    };
  }

  @Override
  public void moveTo(UnaryOperator<OpenFile> restored) {
    writer = restored.apply(writer);
    reader = restored.apply(reader);
    control = restored.apply(control);
  }

  @Override
  public void checkNoWakeUpIsLost() {
    typist.checkNoWakeUpIsLost();
    screen.checkNoWakeUpIsLost();
  }

  /** TIOCVHANGUP on the master. */
  String hangUp() {
    return "master's hang-up " + control.hangUp();
  }

  /** The master's last close. */
  String close() {
    typist.giveUp();
    screen.giveUp();
    writer.close();
    reader.close();
    control.close();
    return "the master closes";
  }

  private PtyMaster requests() {
    return control.master().orElseThrow();
  }

  private String stopLooking() {
    reader.interruptRead(new byte[1], 0, 1);
    screen.giveUp();
    return "the screen's read is interrupted";
  }

  private String stopTyping() {
    writer.interrupt();
    typist.giveUp();
    return "the typist is interrupted";
  }

  /** Fills the input queue with blank lines, so that the ledger's keys must wait behind them. */
  private String flood(int length) {
    stopTyping();
    flooded = true;
    byte[] blanks = new byte[length];
    for (int i = 0; i < length; i++) {
      blanks[i] = (byte) (i % FLOOD_LINE == 0 ? '\n' : ' ');
    }
    untyped = length;
    return typist.begin(
        "flood " + length, () -> sleepForRest(writer.write(blanks, length - untyped, untyped)));
  }

  private int typeOn() {
    byte[] keys = machine.input.next(untyped);
    untyped = keys.length;
    int result = writer.write(keys, 0, keys.length);
    machine.input.accepted(Math.max(0, result));
    return sleepForRest(result);
  }

  /** Like write(2), the typist sleeps until every byte has been taken. */
  private int sleepForRest(int result) {
    if (result <= 0) {
      return result;
    }
    untyped -= result;
    return untyped > 0 ? WOULD_WAIT : result;
  }

  private int send(int key) {
    int result = control.write(new byte[] {(byte) key}, 0, 1);
    control.interrupt();
    return result;
  }

  /** One read, which must bear out what poll said just before it. */
  private int show(int most) {
    boolean readable = reader.isReady(Readiness.READABLE) || reader.isReady(Readiness.HUNG_UP);
    boolean urgent = reader.isReady(Readiness.URGENT);
    byte[] buffer = new byte[most];
    int count = reader.read(buffer, 0, most);
    assertTrue(readable || count == WOULD_WAIT, "poll did not tell of a read that returns");
    int header = count > 0 && requests().packetMode() == 1 ? 1 : 0;
    assertEquals(urgent, header == 1 && buffer[0] != 0, "POLLPRI, against a status byte");
    assertTrue(!urgent || count == 1, "data came with a status byte");
    for (int i = header; i < count; i++) {
      machine.output.shown(buffer[i]);
    }
    return count;
  }
}
