package org.ttycompat.scenarios.engine;

import org.ttycompat.api.TtyState;
import org.ttycompat.driver.VirtualClock;

/** Where a scenario's steps are taken: a lone terminal, or a pair with its processes. */
sealed interface Stage permits LoneStage, PairStage {
  /** What a step did, with the call that it made. */
  record Taken(Ioctls.Call call, Outcome outcome) {}

  Taken take(Step step);

  /** The modes in force. */
  TtyState modes();

  /** Goes on with a copy, made from a snapshot and driven by another clock. */
  void continueFromSnapshot(VirtualClock other);
}
