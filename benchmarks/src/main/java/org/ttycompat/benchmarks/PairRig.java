package org.ttycompat.benchmarks;

import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** Both sides of a Linux pair in raw mode, as {@code kernel.c} has them. */
record PairRig(OpenFile master, OpenFile slave) {
  private static final int PID = 1;

  static PtyTable.Builder tables() {
    return PtyTable.builder(Terminal.builder(Profile.named("linux")));
  }

  static PairRig openIn(PtyTable table) {
    OpenFile master = table.openMaster(PID).file();
    Work.expect(0, master.master().orElseThrow().setLocked(false));
    OpenFile slave = table.openSlave(master.option(Tty.Option.PTY_NUMBER), PID).file();
    Work.expect(0, slave.update(Tty.When.TCSANOW, Rig::raw));
    return new PairRig(master, slave);
  }

  /** Writes 4 KB on one side, and reads it all on the other. */
  static int carry(OpenFile from, OpenFile to, byte[] sink) {
    int total = Work.expect(Work.BLOCK.length, from.write(Work.BLOCK, 0, Work.BLOCK.length));
    for (int left = total; left > 0; ) {
      int count = to.read(sink, 0, left);
      left -= count > 0 ? count : Work.expect(left, count);
    }
    return total;
  }
}
