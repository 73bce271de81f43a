package org.ttycompat.scenarios.engine;

import java.util.List;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.RestoreChecker;

/** One scenario as it runs. */
public final class Session {
  private final Header header;
  private final Ioctls ioctls;
  private final Stage stage;

  /** Opens a fresh terminal, or begins a fresh table of pairs. */
  public Session(Header header) {
    this.header = header;
    ioctls = new Ioctls(header.router());
    stage = header.pair() == null ? new LoneStage(header, ioctls) : new PairStage(header, ioctls);
  }

  /** The modes in force. */
  public TtyState modes() {
    return stage.modes();
  }

  /** Puts the later ioctls before a checker of the save and restore order. */
  public void watch() {
    ioctls.watch();
  }

  /** What that checker has found. */
  public List<RestoreChecker.Finding> findings() {
    return ioctls.findings();
  }

  /** Takes a step. */
  public Played play(Step step) {
    TtyState before = modes();
    Stage.Taken taken = stage.take(step);
    return new Played(
        header.platform(),
        step,
        taken.call().in(),
        taken.call().returned(),
        taken.outcome(),
        before);
  }

  /** Goes on with a copy of the terminal, made from a snapshot and driven by another clock. */
  void continueFromSnapshot(VirtualClock other) {
    stage.continueFromSnapshot(other);
  }
}
