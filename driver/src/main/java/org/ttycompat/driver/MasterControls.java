package org.ttycompat.driver;

import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ttycompat.api.Errno;
import org.ttycompat.api.PtyMaster;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.tty.MasterSide;

/** The master's own requests, through one descriptor. */
record MasterControls(Terminal terminal, MasterSide master, int pid) implements PtyMaster {
  @Override
  public int locked() {
    return master.locked();
  }

  @Override
  public int setLocked(boolean locked) {
    return master.setLocked(locked);
  }

  @Override
  public int packetMode() {
    return master.packetMode();
  }

  @Override
  public int setPacketMode(boolean on) {
    return master.setPacketMode(on);
  }

  @Override
  public int signal(Signal signal) {
    return master.signal(Objects.requireNonNull(signal, "signal"));
  }

  @Override
  public int openPeer(Set<PeerFlag> flags) {
    ToIntFunction<OpenFile> descriptors = terminal.descriptors();
    if (master.check() != 0) {
      return master.check();
    }
    if (descriptors == null) {
      return Result.failure(Errno.ENOTTY);
    }
    OpenFile slave = terminal.newFile(pid);
    int result =
        slave.open(
            flags.stream()
                .filter(flag -> flag != PeerFlag.O_CLOEXEC)
                .map(flag -> OpenFile.Flag.valueOf(flag.name()))
                .toArray(OpenFile.Flag[]::new));
    if (result != 0) {
      return result;
    }
    slave.setOption(Tty.Option.CLOSE_ON_EXEC, flags.contains(PeerFlag.O_CLOEXEC) ? 1 : 0);
    int number = -1;
    try {
      number = descriptors.applyAsInt(slave);
      return number;
    } finally {
      if (number < 0) {
        slave.close();
      }
    }
  }
}
