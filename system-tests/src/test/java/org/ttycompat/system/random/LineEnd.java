package org.ttycompat.system.random;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;

/** The device side of a terminal that has no master: its keyboard, screen and carrier. */
final class LineEnd implements FarEnd {
  /** The screen waits for output as a program waits for input. */
  private final Sleeper screen;

  private final Machine machine;

  LineEnd(Machine machine) {
    this.machine = machine;
    screen = new Sleeper(machine, () -> machine.terminal().transmitDeadline());
  }

  @Override
  public String type(int most) {
    int count = offer(machine.input.next(most));
    machine.input.accepted(count);
    return "type " + count;
  }

  @Override
  public String endLine() {
    return "newline " + offer(new byte[] {'\n'});
  }

  @Override
  public String press(ControlChar key) {
    int value = machine.terminal().state().character(key);
    if (value != DISABLED) {
      machine.terminal().receive(new byte[] {(byte) value});
    }
    return key.name();
  }

  @Override
  public String pressSignalKey(ControlChar key) {
    return press(key);
  }

  @Override
  public String look(int most) {
    return screen.begin("screen", () -> show(most));
  }

  @Override
  public void lookUntilIdle() {
    while (true) {
      look(SCREENFUL);
      if (screen.isAsleep()) {
        if (machine.terminal().transmitDeadline() == Tty.NO_DEADLINE) {
          return;
        }
        machine.clock.advance(Duration.ofMinutes(1));
      }
    }
  }

  @Override
  public boolean isConnected() {
    return machine.terminal().isRaised(ModemLine.CAR);
  }

  @Override
  public boolean reconnect() {
    connect(true);
    return true;
  }

  @Override
  public String actInItsOwnWay(SplittableRandom random) {
    return connect(random.nextBoolean());
  }

  /** The device side has no files. */
  @Override
  public void moveTo(UnaryOperator<OpenFile> restored) {}

  @Override
  public void checkNoWakeUpIsLost() {
    screen.checkNoWakeUpIsLost();
  }

  private String connect(boolean connected) {
    machine.terminal().setLine(ModemLine.CAR, connected);
    return "carrier " + connected;
  }

  private int offer(byte[] keys) {
    return machine.terminal().offer(keys, 0, keys.length);
  }

  private int show(int most) {
    byte[] buffer = new byte[most];
    int count = machine.terminal().transmit(buffer, 0, most);
    for (int i = 0; i < count; i++) {
      machine.output.shown(buffer[i]);
    }
    return count == 0 ? WOULD_WAIT : count;
  }
}
