package org.ttycompat.scenarios.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.RestoreChecker;
import org.ttycompat.scenarios.engine.Ioctls.Call;

/** One scenario's terminal, with the one process that has it open. */
public final class Session {
  private final Header header;
  private final Ioctls ioctls;
  private final SortedSet<String> signals = new TreeSet<>();
  private VirtualClock clock = new VirtualClock();
  private Terminal terminal;
  private Tty tty;

  /** The buffer of the read that is waiting. */
  private byte @Nullable [] waitingRead;

  private Reply woke = Reply.NONE;

  /** Opens a fresh terminal. */
  public Session(Header header) {
    this.header = header;
    ioctls = new Ioctls(header.router());
    terminal =
        Terminal.builder(header.platform())
            .device(header.device())
            .modes(header.modes())
            .clock(clock)
            .build();
    terminal.resize(header.window());
    tty = terminal.open();
    terminal.onSignal((signal, target) -> signals.add(signal.name()));
  }

  /** The modes in force. */
  public TtyState modes() {
    return terminal.state();
  }

  /** Puts the later ioctls before a checker of the save and restore order. */
  public RestoreChecker watch() {
    return ioctls.watch(tty);
  }

  /** Takes a step. */
  public Played play(Step step) {
    TtyState before = modes();
    Screen screen = new Screen(step);
    signals.clear();
    woke = Reply.NONE;
    Call call = perform(step, screen);
    settle(screen);
    Outcome outcome =
        new Outcome(call.reply(), woke, screen.text(), List.copyOf(signals), screen.pauses());
    return new Played(header.platform(), step, call.in(), call.returned(), outcome, before);
  }

  /** Goes on with a copy of the terminal, made from a snapshot and driven by another clock. */
  void continueFromSnapshot(VirtualClock other) {
    clock = other;
    terminal = Terminal.builder(header.platform()).clock(clock).restore(terminal.snapshot());
    tty = terminal.files().get(0);
    terminal.onSignal((signal, target) -> signals.add(signal.name()));
  }

  private Call perform(Step step, Screen screen) {
    Action action = step.action();
    if (action instanceof Action.Ioctl ioctl) {
      return ioctls.call(tty, ioctl);
    } else if (action instanceof Action.Read read) {
      return Call.other(read(step, read));
    } else if (action instanceof Action.Write write) {
      byte[] bytes = write.text().getBytes(ISO_8859_1);
      int count = withoutWaiting(() -> tty.write(bytes, 0, bytes.length));
      return Call.other(count < 0 ? Reply.failure(count) : Reply.count(count));
    } else if (action instanceof Action.SetModes words) {
      return Call.other(setModes(words));
    } else if (action instanceof Action.Type type) {
      type(step, type.text(), screen);
    } else if (action instanceof Action.Event event) {
      signalOnLine(event);
    } else {
      clock.advance(Duration.ofMillis(((Action.Sleep) action).millis()));
    }
    return Call.other(Reply.NONE);
  }

  private Reply setModes(Action.SetModes words) {
    TtyState wanted = words.applyTo(modes());
    int result = tty.update(Tty.When.TCSANOW, old -> wanted);
    if (result == 0) {
      result = tty.setWindowSize(words.stty().resize(tty.windowSize()));
    }
    return result < 0 ? Reply.failure(result) : Reply.NONE;
  }

  private void type(Step step, String text, Screen screen) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    for (int i = 0; i < bytes.length; i++) {
      if (terminal.receive(bytes, i, 1) == 0) {
        throw step.error("the input queue is at its limit after " + i + " bytes; read some first");
      }
      settle(screen);
    }
  }

  private void signalOnLine(Action.Event event) {
    switch (event.kind()) {
      case BREAK -> terminal.receiveBreak();
      case PARITY_ERROR -> terminal.receiveParityError(event.damaged());
      case FRAMING_ERROR -> terminal.receiveFramingError(event.damaged());
      case CARRIER_DOWN -> terminal.setLine(ModemLine.CAR, false);
      case CARRIER_UP -> terminal.setLine(ModemLine.CAR, true);
    }
  }

  private Reply read(Step step, Action.Read read) {
    if (waitingRead != null) {
      throw step.error("an earlier read is still waiting");
    }
    byte[] buffer = new byte[read.size()];
    if (read.waits()) {
      return tryRead(buffer);
    }
    return readReply(buffer, withoutWaiting(() -> tty.read(buffer, 0, buffer.length)));
  }

  /** The process catches every signal, so any that arrives ends a read that would wait on. */
  private Reply tryRead(byte[] buffer) {
    int result = tty.read(buffer, 0, buffer.length);
    if (result == Result.WOULD_WAIT && signals.isEmpty()) {
      waitingRead = buffer;
      return Reply.WAITING;
    }
    waitingRead = null;
    return readReply(
        buffer, result == Result.WOULD_WAIT ? tty.interruptRead(buffer, 0, buffer.length) : result);
  }

  private static Reply readReply(byte[] buffer, int count) {
    return count < 0 ? Reply.failure(count) : Reply.data(new String(buffer, 0, count, ISO_8859_1));
  }

  private void settle(Screen screen) {
    screen.take(terminal);
    if (waitingRead != null) {
      Reply reply = tryRead(waitingRead);
      woke = reply.waiting() ? Reply.NONE : reply;
      screen.take(terminal);
    }
  }

  /** The option is put back, since the scenario's own FIONBIO governs its waiting reads. */
  private int withoutWaiting(IntSupplier call) {
    int own = tty.option(Tty.Option.NON_BLOCKING);
    tty.setOption(Tty.Option.NON_BLOCKING, 1);
    int result = call.getAsInt();
    tty.setOption(Tty.Option.NON_BLOCKING, own);
    return result;
  }
}
