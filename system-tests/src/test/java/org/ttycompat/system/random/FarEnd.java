package org.ttycompat.system.random;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.time.Duration;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

/**
 * The keyboard, the screen and the carrier. A crowd reaches the device side only through this
 * class, so the master of a pseudo-terminal can take its place.
 */
final class FarEnd {
  private static final int SCREENFUL = 4096;

  /** The screen waits for output as a program waits for input. */
  final Sleeper screen;

  private final Machine machine;

  FarEnd(Machine machine) {
    this.machine = machine;
    screen = new Sleeper(machine, () -> machine.terminal().transmitDeadline());
  }

  String type(int most) {
    int count = offer(machine.input.next(most));
    machine.input.accepted(count);
    return "type " + count;
  }

  String endLine() {
    return "newline " + offer(new byte[] {'\n'});
  }

  String press(ControlChar key) {
    int value = machine.terminal().state().character(key);
    if (value != DISABLED) {
      machine.terminal().receive(new byte[] {(byte) value});
    }
    return key.name();
  }

  String look(int most) {
    return screen.begin("screen", () -> show(most));
  }

  /** Takes all the output that time alone will bring. */
  void lookUntilIdle() {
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

  boolean isConnected() {
    return machine.terminal().isRaised(ModemLine.CAR);
  }

  String connect(boolean connected) {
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
