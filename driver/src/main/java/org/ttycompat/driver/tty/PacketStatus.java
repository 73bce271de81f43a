package org.ttycompat.driver.tty;

import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.IXON;

import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** Packet mode: gathers the line's reports into the one status byte that the master reads next. */
final class PacketStatus {
  // Every system that has packet mode kept Berkeley's values.
  private static final int FLUSH_READ = 0x01;
  private static final int FLUSH_WRITE = 0x02;
  private static final int STOP = 0x04;
  private static final int START = 0x08;
  private static final int NO_STOP = 0x10;
  private static final int DO_STOP = 0x20;
  private static final int IOCTL = 0x40;

  private static final int CONTROL_S = 0x13;
  private static final int CONTROL_Q = 0x11;

  private final LineState line;
  private boolean on;
  private int status;

  /** The modes before the set that is reported next. */
  private TtyState known;

  PacketStatus(LineState line) {
    this.line = line;
    known = line.modes();
  }

  boolean isOn() {
    return on;
  }

  void setOn(boolean wanted) {
    if (wanted != on) {
      on = wanted;
      forget();
      line.noteChange();
    }
  }

  /** Drops the status, and whatever the call in progress was about to add to it. */
  void forget() {
    status = 0;
    known = line.modes();
    line.effects.forgetReports();
    line.effects.setReporting(on);
  }

  boolean isPending() {
    return status != 0;
  }

  int take() {
    int taken = status;
    status = 0;
    return taken;
  }

  void note(Effect.Report report) {
    int next =
        switch (report) {
          case INPUT_FLUSHED -> status | FLUSH_READ;
          case OUTPUT_FLUSHED -> status | FLUSH_WRITE;
          case OUTPUT_STOPPED -> status & ~START | STOP;
          case OUTPUT_STARTED -> status & ~STOP | START;
          case MODES_SET -> afterSet(known, line.modes());
        };
    if (report == Effect.Report.MODES_SET) {
      known = line.modes();
    }
    assign(next);
  }

  /** Tells whether the far end may act on ^S and ^Q, changed or not. */
  void noteFlowControl() {
    assign(withFlowControl(line.modes()));
  }

  void persist(Archive archive) {
    on = archive.flag("packetMode", on);
    if (archive.isLoading()) {
      forget();
    }
    status = archive.number("packetStatus", status, 0, on ? 0x7f : 0);
    boolean knewUsualFlow = archive.flag("knewUsualFlow", hasUsualFlow(known));
    if (archive.isLoading() && knewUsualFlow != hasUsualFlow(known)) {
      known =
          known
              .with(IXON, knewUsualFlow)
              .withCharacter(VSTOP, CONTROL_S)
              .withCharacter(VSTART, CONTROL_Q);
    }
  }

  private void assign(int next) {
    line.noteChangeIf(next != status);
    status = next;
  }

  private int withFlowControl(TtyState modes) {
    return status & ~(NO_STOP | DO_STOP) | (hasUsualFlow(modes) ? DO_STOP : NO_STOP);
  }

  private int afterSet(TtyState before, TtyState after) {
    int next = hasUsualFlow(before) == hasUsualFlow(after) ? status : withFlowControl(after);
    // Under EXTPROC the far end does the editing, so it must hear of every set.
    return before.has(EXTPROC) || after.has(EXTPROC) ? next | IOCTL : next;
  }

  /** Whether the far end could act on ^S and ^Q by itself. */
  private static boolean hasUsualFlow(TtyState modes) {
    return modes.has(IXON)
        && modes.character(VSTOP) == CONTROL_S
        && modes.character(VSTART) == CONTROL_Q;
  }
}
