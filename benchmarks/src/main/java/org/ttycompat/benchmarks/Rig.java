package org.ttycompat.benchmarks;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.api.Device;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** A logged-in terminal on a pseudo-terminal, with both of its ends. */
final class Rig {
  final Terminal terminal;
  final OpenFile file;
  final byte[] sink = new byte[8192];

  Rig(String profileName) {
    Profile profile = Profile.named(profileName);
    terminal = Terminal.builder(profile).device(Device.PTY).modes(profile.saneModes()).build();
    file = terminal.open();
  }

  static TtyState raw(TtyState state) {
    return state
        .without(BRKINT, ISTRIP, ICRNL, IXON, OPOST, ECHO, ICANON, ISIG, IEXTEN)
        .with(CS8)
        .withMin(1)
        .withTime(0);
  }

  Rig madeRaw() {
    Work.expect(0, file.update(Tty.When.TCSANOW, Rig::raw));
    return this;
  }

  int read(int total) {
    for (int left = total; left > 0; ) {
      int count = file.read(sink, 0, left);
      left -= count > 0 ? count : Work.expect(left, count);
    }
    return total;
  }

  /** On FreeBSD a write ends when the queue is full, even while output runs. */
  void write(byte[] data) {
    for (int at = 0; at < data.length; ) {
      int count = file.write(data, at, data.length - at);
      at += count > 0 ? count : Work.expect(data.length - at, count);
    }
  }

  int transmit() {
    return terminal.transmit(sink, 0, sink.length);
  }
}
