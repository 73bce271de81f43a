package org.ttycompat.driver.tty;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.snapshot.StateFields;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.Trait;

/**
 * Opening and closing. A terminal starts up at an open that finds it unused, and shuts down when
 * its last user goes. That can happen in three ways, which all end in {@link #shutDown}: the last
 * close, a hang-up that revokes every file, and an open that gives up waiting for the carrier.
 */
final class Lifecycle {
  private final Parts parts;
  private TtyState openingModes;
  private boolean shutDown;
  private boolean exclusive;
  private boolean masterAsynchronous;

  /** 4.3BSD keeps FIONBIO in the terminal, so that it holds for later opens too. */
  private boolean allNonBlocking;

  Lifecycle(Parts parts) {
    this.parts = parts;
    openingModes = parts.line().modes();
  }

  /** Whether it has been used and left. A new terminal is not shut down, so it takes type-ahead. */
  boolean isShutDown() {
    return shutDown;
  }

  boolean isExclusive() {
    return exclusive;
  }

  void setExclusive(boolean on) {
    exclusive = on;
  }

  void setNonBlocking(Descriptor file, boolean on) {
    file.description().nonBlocking = on;
    if (file.check() == 0
        && !file.isMaster()
        && parts.line().spec.has(Trait.NON_BLOCKING_IS_SHARED)) {
      allNonBlocking = on;
      parts.files().live().forEach(other -> other.description().nonBlocking = on);
    }
  }

  /** One attempt at an open, which waits until a caller is on the line. */
  int open(Descriptor file, @Nullable Thread thread, OpenRequest request, boolean privileged) {
    if (file.isOpen()) {
      throw new IllegalStateException("the file is open already");
    }
    PendingCall call = parts.calls().resume(file, Kind.OPEN, thread);
    int result = call.ending;
    if (result == PendingCall.NOT_ENDED) {
      result = file.isMaster() ? 0 : admit(privileged);
      if (result == 0) {
        result = connect(file, request);
      }
    }
    parts.calls().conclude(call, file, Kind.OPEN, thread, result == WOULD_WAIT);
    return result;
  }

  void duplicate(Descriptor original, Descriptor copy) {
    if (!original.isOpen()) {
      throw new IllegalStateException("the file is closed");
    }
    parts.files().add(copy, original.description());
  }

  void close(Descriptor file) {
    boolean wasOpening = parts.calls().isOpening();
    parts.calls().closed(file);
    if (!file.isOpen()) {
      afterGivingUp(wasOpening);
      return;
    }
    boolean wasLive = file.check() == 0 && !file.isMaster();
    parts.files().remove(file);
    parts.line().noteChange();
    followAsynchronousFiles();
    if (wasLive && !parts.files().hasLive() && !isHeldByMaster()) {
      shutDown(parts.line().has(HUPCL), false);
    }
    Pair pair = parts.pair();
    if (pair != null && parts.files().side(file.isMaster()).findAny().isEmpty()) {
      if (file.isMaster()) {
        pair.closeMaster();
      } else {
        pair.closeSlave();
      }
    }
  }

  /** Ends the calls that a caller has given up, an open among them. */
  void abandon(Descriptor file, @Nullable Thread thread) {
    if (!parts.calls().isEmpty()) {
      boolean wasOpening = parts.calls().isOpening();
      parts.calls().abandon(file, thread);
      afterGivingUp(wasOpening);
    }
  }

  /**
   * Cuts every open file off for good, so that what is left of one login cannot reach the next.
   *
   * @param readResult what a read that is asleep returns
   */
  void revoke(int readResult) {
    revoke(readResult, false);
  }

  /** A revocation that a program asks for, as login does to be rid of the last user's processes. */
  void hangUp() {
    parts.discipline().flushBoth();
    revoke(0, isHeldByMaster());
    if (isHeldByMaster()) {
      LineState line = parts.line();
      line.store(openingModes.withLock(line.modes().lock().orElse(null)));
    }
    if (parts.pair() != null) {
      parts.pair().slaveHungUp();
    }
  }

  void revokeMasters() {
    parts.files().revoke(true);
    parts.calls().revoked(0);
    parts.line().noteChange();
    followAsynchronousFiles();
  }

  /** Whether any file of the master wants SIGIO. */
  boolean isMasterAsynchronous() {
    return masterAsynchronous;
  }

  void followAsynchronousFiles() {
    parts.line().async = !parts.files().asynchronous(false).isEmpty();
    masterAsynchronous = !parts.files().asynchronous(true).isEmpty();
  }

  void persist(Archive archive) {
    openingModes = StateFields.persist(archive, "openingModes", openingModes, parts.platform());
    exclusive = archive.flag("exclusive", exclusive);
    shutDown = archive.flag("closed", shutDown);
    if (!archive.isFormatOne()) {
      allNonBlocking = archive.flag("nonBlocking", allNonBlocking);
    }
  }

  private int admit(boolean privileged) {
    Pair pair = parts.pair();
    if (pair != null && pair.isMasterClosed()) {
      return Result.failure(Errno.ENOENT);
    }
    if (exclusive && !privileged) {
      return Result.failure(Errno.EBUSY);
    }
    return pair == null ? 0 : pair.admitSlave();
  }

  private int connect(Descriptor file, OpenRequest request) {
    LineState line = parts.line();
    if (!file.isMaster() && !parts.files().hasLive()) {
      startUp();
    }
    if (request.needsCarrier() && !line.carrier && !line.has(CLOCAL)) {
      return WOULD_WAIT;
    }
    OpenFileDescription description = new OpenFileDescription();
    description.nonBlocking = request.nonBlocking() || allNonBlocking && !file.isMaster();
    description.readable = request.reads();
    description.writable = request.writes();
    parts.files().add(file, description);
    parts.line().noteChange();
    return 0;
  }

  /** Each attempt of a waiting open does this again, in case the line was shut down meanwhile. */
  private void startUp() {
    if (shutDown && !parts.line().spec.has(Trait.CLOSE_KEEPS_MODES)) {
      resetModes();
    }
    shutDown = false;
    parts.modem().open();
    parts.discipline().firstOpen();
  }

  /**
   * A pseudo-terminal may hold keys typed while it was closed, which must follow a change of
   * ICANON.
   */
  private void resetModes() {
    LineState line = parts.line();
    TtyState fresh = modesOnReopening();
    if (fresh.has(ICANON) != line.has(ICANON) && parts.discipline().heldInput() > 0) {
      parts.discipline().setModes(line.modes().with(ICANON, fresh.has(ICANON)), false);
      fresh = fresh.with(PENDIN, line.has(PENDIN));
    }
    line.store(fresh);
  }

  /** A line that was left at speed 0 would never raise DTR again, so it starts afresh. */
  private TtyState modesOnReopening() {
    LineState line = parts.line();
    TtyState left = line.modes();
    boolean keepsSpeed =
        line.spec.has(Trait.CLOSE_KEEPS_SPEED)
            && line.device.isHardware()
            && left.outputSpeed() != 0;
    return keepsSpeed
        ? openingModes.withSpeeds(left.inputSpeed(), left.outputSpeed())
        : openingModes;
  }

  /** Whether the far side of a pseudo-terminal keeps it in use when no program has it open. */
  private boolean isHeldByMaster() {
    LineState line = parts.line();
    return !line.device.isHardware() && line.spec.jobs().has(JobRule.PTY_OUTLASTS_CLOSE);
  }

  private void revoke(int readResult, boolean masterStays) {
    boolean wasUsed = parts.files().hasLive() || isHeldByMaster();
    parts.jobs().revoked();
    parts.files().revoke(false);
    parts.calls().revoked(readResult);
    followAsynchronousFiles();
    if (wasUsed) {
      shutDown(parts.line().has(HUPCL), masterStays);
    }
  }

  private void afterGivingUp(boolean wasOpening) {
    if (!wasOpening) {
      return;
    }
    parts.line().noteChange(); // A thread may be inside the open that was closed.
    if (!parts.calls().isOpening() && !parts.files().hasLive()) {
      boolean heedsHupcl = parts.line().spec.jobs().has(JobRule.ABANDONED_OPEN_HEEDS_HUPCL);
      shutDown(!heedsHupcl || parts.line().has(HUPCL), false);
    }
  }

  /**
   * Forgets all that belongs to one use of the terminal. Output that is queued still goes out. A
   * master that stays keeps a stop and exclusive use as they are.
   */
  private void shutDown(boolean hangsUp, boolean masterStays) {
    parts.discipline().shutDown();
    if (!masterStays) {
      parts.discipline().releaseOutput();
      exclusive = false;
    }
    parts.modem().shutDown(hangsUp);
    parts.jobs().shutDown();
    parts.controls().shutDown();
    parts.calls().forgetInherited();
    parts.line().noteChange();
    allNonBlocking = false;
    shutDown = true;
  }
}
