package org.ttycompat.system.random;

import java.util.List;
import java.util.function.Consumer;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;

/** The pair of a lone guest, which always holds one file of each side. */
final class GuestsPair {
  private static final int PID = 1;
  private static final int PEER_DESCRIPTOR = 4;

  private final PtyTable.Builder tables;
  private PtyTable table;
  private OpenFile master;
  private OpenFile slave;

  GuestsPair(Terminal.Builder terminals, Consumer<Terminal> adopter) {
    tables =
        PtyTable.builder(terminals)
            .onNewPair((terminal, number) -> adopter.accept(terminal))
            .descriptors(this::replaceSlave);
    openAfresh();
  }

  OpenFile side(boolean ofMaster) {
    return ofMaster ? master : slave;
  }

  String snapshot() {
    return table.snapshot();
  }

  /** Goes on with a table restored from a snapshot of this one. */
  void migrate() {
    table = tables.restore(snapshot());
    List<OpenFile> files = table.terminal(0).orElseThrow().files();
    master = files.get(0);
    slave = files.get(1);
  }

  /** Closes a side and opens it again. Where that cannot be, a new pair takes this one's place. */
  void reopen(OpenFile side) {
    side.close();
    master.master().orElseThrow().setLocked(false);
    PtyTable.Opened opened = table.openSlave(0, PID);
    if (opened.result() == 0) {
      slave = opened.file();
    } else {
      openAfresh();
    }
  }

  private void openAfresh() {
    table = tables.build();
    master = table.openMaster(PID).file();
    master.master().orElseThrow().setLocked(false);
    slave = table.openSlave(0, PID).file();
  }

  private int replaceSlave(OpenFile peer) {
    slave.close();
    slave = peer;
    return PEER_DESCRIPTOR;
  }
}
