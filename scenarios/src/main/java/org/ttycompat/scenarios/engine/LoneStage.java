package org.ttycompat.scenarios.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.scenarios.engine.Ioctls.Call;

/** One scenario's terminal, with the one process that has it open. */
final class LoneStage implements Stage {
  private final Header header;
  private final Ioctls ioctls;
  private final SortedSet<String> signals = new TreeSet<>();
  private VirtualClock clock = new VirtualClock();
  private Terminal terminal;
  private Tty tty;

  /** The buffer of the read that is waiting. */
  private byte @Nullable [] waitingRead;

  private Reply woke = Reply.NONE;

  LoneStage(Header header, Ioctls ioctls) {
    this.header = header;
    this.ioctls = ioctls;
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

  @Override
  public TtyState modes() {
    return terminal.state();
  }

  @Override
  public Taken take(Step step) {
    ioctls.watchFrom(tty);
    Screen screen = new Screen(step);
    signals.clear();
    woke = Reply.NONE;
    Call call = perform(step, screen);
    settle(screen);
    Outcome outcome =
        new Outcome(
            call.reply(), woke, screen.text(), List.copyOf(signals), Map.of(), screen.pauses());
    return new Taken(call, outcome);
  }

  @Override
  public void continueFromSnapshot(VirtualClock other) {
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
      int count = Calls.write(tty, write.text());
      return Call.other(count < 0 ? Reply.failure(count) : Reply.count(count));
    } else if (action instanceof Action.SetModes words) {
      return Call.other(Reply.of(Calls.setModes(tty, words)));
    } else if (action instanceof Action.Type type) {
      type(step, type.text(), screen);
    } else if (action instanceof Action.Event event) {
      signalOnLine(event);
    } else {
      clock.advance(Duration.ofMillis(((Action.Sleep) action).millis()));
    }
    return Call.other(Reply.NONE);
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
    return Calls.readReply(
        buffer, Calls.withoutWaiting(tty, () -> tty.read(buffer, 0, buffer.length)));
  }

  /** The process catches every signal, so any that arrives ends a read that would wait on. */
  private Reply tryRead(byte[] buffer) {
    int result = tty.read(buffer, 0, buffer.length);
    if (result == Result.WOULD_WAIT && signals.isEmpty()) {
      waitingRead = buffer;
      return Reply.WAITING;
    }
    waitingRead = null;
    return Calls.readReply(
        buffer, result == Result.WOULD_WAIT ? tty.interruptRead(buffer, 0, buffer.length) : result);
  }

  private void settle(Screen screen) {
    screen.take(terminal);
    if (waitingRead != null) {
      Reply reply = tryRead(waitingRead);
      woke = reply.waiting() ? Reply.NONE : reply;
      screen.take(terminal);
    }
  }
}
