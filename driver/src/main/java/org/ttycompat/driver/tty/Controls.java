package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Modem;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;

/** The settings of a terminal, and the waiting for output that some changes of them need. */
final class Controls {
  private final Platform platform;
  private final LineState line;
  private final Discipline<?> discipline;
  private final Modem modem;

  private WindowSize window = WindowSize.UNKNOWN;
  private int drainSeconds;

  Controls(Platform platform, LineState line, Discipline<?> discipline, Modem modem) {
    this.platform = platform;
    this.line = line;
    this.discipline = discipline;
    this.modem = modem;
    drainSeconds = discipline.initialDrainSeconds();
  }

  /** Refuses modes that no terminal of the platform can be in. */
  static TtyState checked(Platform platform, @Nullable TtyState modes) {
    Objects.requireNonNull(modes, "a change of modes must return the new modes, not null");
    if (modes.lock().isPresent() && !platform.has(Structure.TERMIOS)) {
      throw new IllegalArgumentException(platform + " has no termios to lock");
    }
    return modes;
  }

  TtyState checked(@Nullable TtyState modes) {
    return checked(platform, modes);
  }

  /** 0 once output has drained; until then "would wait", and EIO after any limit. */
  int drain(PendingCall call) {
    if (discipline.isDrained() || line.hasLostItsMaster()) {
      return 0;
    }
    if (drainSeconds == 0) {
      return WOULD_WAIT;
    }
    if (call.drainEnds == NEVER) {
      call.drainEnds = line.now() + TimeUnit.SECONDS.toNanos(drainSeconds);
    }
    return line.now() < call.drainEnds ? WOULD_WAIT : Result.failure(Errno.EIO);
  }

  int update(PendingCall call, Tty.When when, UnaryOperator<TtyState> change) {
    int drained = when == Tty.When.TCSANOW ? 0 : drain(call);
    if (drained != 0) {
      return drained;
    }
    TtyState before = line.modes();
    TtyState next = checked(change.apply(before));
    if (before.lock().isPresent()) {
      next = platform.codec("termios").keepLocked(before, next, before.lock().orElseThrow());
    }
    int result = discipline.setModes(next, when == Tty.When.TCSAFLUSH);
    line.effects.report(Effect.Report.MODES_SET);
    modem.speedChanged(before.outputSpeed());
    return result;
  }

  int amend(UnaryOperator<TtyState> change) {
    TtyState before = line.modes();
    discipline.amendModes(checked(change.apply(before)));
    if (line.modes()
        .lock()
        .equals(before.lock())) { // Locking is not a set of the modes themselves.
      line.effects.report(Effect.Report.MODES_SET);
    }
    return 0;
  }

  int flush(Tty.Queue queue) {
    switch (queue) {
      case TCIFLUSH -> discipline.flushInput();
      case TCOFLUSH -> discipline.flushOutput();
      case TCIOFLUSH -> discipline.flushBoth();
    }
    return 0;
  }

  /** A pseudo-terminal drains, and has no break to send. */
  int sendBreak(PendingCall call, int millis) {
    int result = millis < 0 ? Result.failure(Errno.EINVAL) : drain(call);
    if (result == 0 && line.device.isHardware()) {
      // A line that has hung up counts as drained, so this may replace a pause that is under way.
      long before = line.transmitter.deadline();
      line.transmitter.pause(millis, true);
      line.noteChangeIf(line.transmitter.deadline() != before);
    }
    return result;
  }

  int modemLines() {
    return line.device.isHardware() ? modem.lines() : JobControl.NOT_A_TTY;
  }

  int changeModemLines(int raise, int lower) {
    if (!line.device.isHardware()) {
      return JobControl.NOT_A_TTY;
    }
    modem.change(raise, lower);
    return 0;
  }

  int setTemplate(byte[] template) {
    byte[] old = new byte[template.length + 1];
    int oldLength = Math.max(0, discipline.copyTemplate(old));
    int result = discipline.setTemplate(template);
    line.noteChangeIf(
        result == 0 && !Arrays.equals(old, 0, oldLength, template, 0, template.length));
    return result;
  }

  WindowSize window() {
    return window;
  }

  int resize(WindowSize size) {
    if (discipline.isNewWindow(window, size)) {
      window = size;
      line.noteChange();
      discipline.signalResize();
      discipline.windowChanged();
    }
    return 0;
  }

  int drainSeconds() {
    return drainSeconds;
  }

  void setDrainSeconds(int seconds) {
    drainSeconds = seconds;
  }

  void shutDown() {
    if (line.spec.has(Trait.CLOSE_CLEARS_WINDOW)) {
      window = WindowSize.UNKNOWN;
    }
  }

  void persist(Archive archive) {
    window =
        new WindowSize(
            archive.number("rows", window.rows(), 0, 0xffff),
            archive.number("columns", window.columns(), 0, 0xffff),
            archive.number("pixelWidth", window.pixelWidth(), 0, 0xffff),
            archive.number("pixelHeight", window.pixelHeight(), 0, 0xffff));
    drainSeconds = archive.number("drainSeconds", drainSeconds, 0, Integer.MAX_VALUE);
    archive.retired("drainEnds");
  }
}
