package org.ttycompat.host.process;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.Clock;
import org.ttycompat.host.process.SignalTable.Arrival;
import org.ttycompat.host.process.SignalTable.Delivery;
import org.ttycompat.profiles.abi.Platform;

/**
 * Acts on one program's signals. A default action happens when the signal arrives; a handler has to
 * wait until a thread of the program comes to {@link #deliver} it. A blocked signal does neither
 * until it is unblocked.
 */
public final class Signals {
  private static final int SHELL_STATUS_BASE = 128;

  private final Platform platform;
  private final Host host;
  private final Lifetime lifetime;
  private final Observers observers;
  private final Runnable wake;
  private final SignalTable table;
  private final Alarm alarm;

  /** What the handlers that have just run want of an interrupted call. */
  public enum Outcome {
    NONE_RAN,
    RESTART,
    INTERRUPT
  }

  Signals(
      Platform platform,
      Clock clock,
      Host host,
      Lifetime lifetime,
      Observers observers,
      Runnable wake) {
    this.platform = platform;
    this.host = host;
    this.lifetime = lifetime;
    this.observers = observers;
    this.wake = wake;
    table = new SignalTable(platform.library().reliableSignals());
    alarm = new Alarm(clock, () -> post(Signal.SIGALRM));
  }

  public Alarm alarm() {
    return alarm;
  }

  public Handler install(Signal signal, Handler handler) {
    Handler previous = table.install(signal, handler);
    tellHost(signal);
    return previous;
  }

  public Handler installed(Signal signal) {
    return table.installed(signal);
  }

  /** Puts a lasting handler in front of the program's own, until the result is run. */
  public Runnable borrow(Signal signal, Handler handler) {
    Handler hidden = table.borrow(signal, handler);
    tellHost(signal);
    return () -> {
      table.giveBack(signal, handler, hidden);
      tellHost(signal);
    };
  }

  public void setInterrupting(Signal signal, boolean interrupts) {
    table.setInterrupting(signal, interrupts);
  }

  /** Returns the mask from before. What it unblocks waits for the next {@link #deliver}. */
  public Set<Signal> changeMask(UnaryOperator<Set<Signal>> change) {
    Set<Signal> before = table.changeMask(change);
    if (table.isAnyDue()) {
      wake.run();
    }
    return before;
  }

  /** The signals that have come and are blocked. */
  public Set<Signal> held() {
    return table.held();
  }

  /** A signal from outside, on any thread. */
  public void post(Signal signal) {
    if (lifetime.hasEnded()) {
      return;
    }
    boolean stopsOnProgramThread = observers.onStop() != null && SignalTable.STOPS.contains(signal);
    Arrival arrival = table.arrive(signal, stopsOnProgramThread);
    if (arrival == Arrival.DEFAULT) {
      actByDefault(signal);
    } else if (arrival == Arrival.DUE) {
      wake.run();
      observers.onSignal().accept(signal);
    }
  }

  /** A signal from the program to itself. */
  public void raise(Signal signal) {
    if (table.arrive(signal, false) == Arrival.DEFAULT) {
      actByDefault(signal);
    }
    deliver();
  }

  /** Does not return once the program has ended; see {@link Lifetime}. */
  public void checkAlive() {
    alarm.ringIfDue();
    lifetime.check();
  }

  /** Whether a waiting call has to give way. */
  boolean isPending() {
    alarm.ringIfDue();
    return lifetime.hasEnded() ? lifetime.stopsThisThread() : table.isAnyDue();
  }

  /** Runs the pending handlers on this thread. */
  public Outcome deliver() {
    Outcome outcome = Outcome.NONE_RAN;
    for (checkAlive(); table.isAnyDue() && !lifetime.hasEnded(); lifetime.check()) {
      Delivery next = table.take();
      if (next != null && act(next)) {
        boolean restarts = !next.interrupts() && outcome != Outcome.INTERRUPT;
        outcome = restarts ? Outcome.RESTART : Outcome.INTERRUPT;
      }
    }
    lifetime.check();
    return outcome;
  }

  /** True if a handler of the program's ran. */
  private boolean act(Delivery delivery) {
    Handler handler = delivery.handler();
    try {
      if (handler == Handler.DEFAULT) {
        actByDefault(delivery.signal());
        return false;
      }
      handler.handle(delivery.signal());
      return handler != Handler.IGNORE;
    } finally {
      table.finish(delivery);
    }
  }

  private void actByDefault(Signal signal) {
    switch (signal) {
      case SIGHUP, SIGINT, SIGQUIT, SIGALRM, SIGTERM, SIGPIPE -> terminate(signal);
      case SIGTSTP, SIGTTIN, SIGTTOU -> stop(signal);
      case SIGIO -> {
        if (platform.library().sigioTerminates()) {
          terminate(signal);
        }
      }
      case SIGCONT, SIGWINCH, SIGINFO -> {}
    }
  }

  private void stop(Signal signal) {
    Consumer<Signal> shell = observers.onStop();
    if (shell == null) {
      host.suspend();
    } else {
      shell.accept(signal);
      post(Signal.SIGCONT);
    }
  }

  /** The end is recorded first, so that no call can return while the host is still acting on it. */
  private void terminate(Signal signal) {
    int status = SHELL_STATUS_BASE + platform.number(signal).orElse(0);
    if (lifetime.end(signal, status)) {
      host.kill(signal, status);
      wake.run();
      observers.onSignal().accept(signal);
    }
  }

  private void tellHost(Signal signal) {
    host.heed(signal, table.inForce(signal) != Handler.DEFAULT);
  }
}
