package org.ttycompat.host.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/** One program's handlers, mask and pending signals. It keeps the books, and runs nothing. */
final class SignalTable {
  /** The signals whose default action stops a program. */
  static final Set<Signal> STOPS = Set.of(Signal.SIGTSTP, Signal.SIGTTIN, Signal.SIGTTOU);

  /** Whether a handler outlasts its first signal. */
  private final boolean reliable;

  @GuardedBy("this")
  private final Map<Signal, Handler> handlers = new EnumMap<>(Signal.class);

  /** Handlers that stand in front of the program's own. */
  @GuardedBy("this")
  private final Map<Signal, Handler> borrowed = new EnumMap<>(Signal.class);

  /** The signals whose handlers make a waiting call fail with EINTR instead of going on. */
  @GuardedBy("this")
  private final Set<Signal> interrupting;

  @GuardedBy("this")
  private final Set<Signal> pending = EnumSet.noneOf(Signal.class);

  @GuardedBy("this")
  private Mask mask = new Mask(Set.of(), Set.of());

  /** The thread that last set the mask. A handler's end undoes only its own thread's changes. */
  @GuardedBy("this")
  private @Nullable Thread maskSetter;

  /** The next signal to act on. Written under the lock; every call reads it, and so without. */
  private volatile @Nullable Signal due;

  /**
   * What is held back.
   *
   * @param blocked the signals that the program has blocked, whatever their action
   * @param running those whose handlers are running, and must not be entered again
   */
  record Mask(Set<Signal> blocked, Set<Signal> running) {}

  /** A signal that has been taken for acting on, and the mask from before. */
  record Delivery(Signal signal, Handler handler, boolean interrupts, Mask before) {}

  /** What becomes of a signal that arrives. */
  enum Arrival {
    /** It is ignored, or waits for the mask to change. */
    QUIET,
    /** It waits for the program's next call. */
    DUE,
    /** Its default action is to be taken now. */
    DEFAULT
  }

  SignalTable(boolean reliable) {
    this.reliable = reliable;
    interrupting = reliable ? EnumSet.noneOf(Signal.class) : EnumSet.allOf(Signal.class);
  }

  boolean isAnyDue() {
    return due != null;
  }

  synchronized Handler install(Signal signal, Handler handler) {
    if (handler == Handler.IGNORE) {
      pending.remove(signal);
      findDue();
    }
    return Objects.requireNonNullElse(handlers.put(signal, handler), Handler.DEFAULT);
  }

  /** The program's own handler. */
  synchronized Handler installed(Signal signal) {
    return handlers.getOrDefault(signal, Handler.DEFAULT);
  }

  /** The handler that a signal would get now. */
  synchronized Handler inForce(Signal signal) {
    return borrowed.getOrDefault(signal, installed(signal));
  }

  /** Returns the borrowed handler that this one hides. */
  synchronized @Nullable Handler borrow(Signal signal, Handler handler) {
    return borrowed.put(signal, handler);
  }

  synchronized void giveBack(Signal signal, Handler handler, @Nullable Handler hidden) {
    if (borrowed.remove(signal, handler) && hidden != null) {
      borrowed.put(signal, hidden);
    }
  }

  synchronized void setInterrupting(Signal signal, boolean interrupts) {
    if (interrupts) {
      interrupting.add(signal);
    } else {
      interrupting.remove(signal);
    }
  }

  /** The mask as C shows it, where a lasting handler has its own signal blocked while it runs. */
  synchronized Set<Signal> visibleMask() {
    Set<Signal> all = copy(mask.blocked);
    if (reliable) {
      all.addAll(mask.running);
    }
    return Collections.unmodifiableSet(all);
  }

  /** Changes the visible mask, and returns what it was. */
  synchronized Set<Signal> changeMask(UnaryOperator<Set<Signal>> change) {
    Set<Signal> before = visibleMask();
    Set<Signal> blocked = copy(change.apply(copy(before)));
    Set<Signal> running = copy(mask.running);
    running.retainAll(blocked);
    if (reliable) {
      // A signal that is in the set only because its handler runs has not been blocked.
      Set<Signal> onlyRunning = copy(running);
      onlyRunning.removeAll(mask.blocked);
      blocked.removeAll(onlyRunning);
    }
    maskSetter = Thread.currentThread();
    setMask(new Mask(blocked, running));
    return before;
  }

  /** The signals that have come and are held back. */
  synchronized Set<Signal> held() {
    Set<Signal> held = copy(pending);
    held.retainAll(visibleMask());
    return Collections.unmodifiableSet(held);
  }

  /**
   * Notes a signal. One that is blocked is kept even if it is ignored, as on Linux, since the
   * program may install a handler before it unblocks it.
   *
   * @param defersDefault whether even the default action has to wait for the program's thread
   */
  synchronized Arrival arrive(Signal signal, boolean defersDefault) {
    // A stop and a continuation cancel each other.
    if (signal == Signal.SIGCONT) {
      pending.removeAll(STOPS);
    } else if (STOPS.contains(signal)) {
      pending.remove(Signal.SIGCONT);
    }
    Handler handler = inForce(signal);
    Arrival arrival = Arrival.QUIET;
    // A stop does not wait for its own handler to return. That handler raises it in order to stop
    // there and then, and ports from before there were masks do not unblock it first.
    boolean waitsForHandler = mask.running.contains(signal) && !STOPS.contains(signal);
    if (mask.blocked.contains(signal) || (waitsForHandler && handler == Handler.DEFAULT)) {
      pending.add(signal);
    } else if (handler == Handler.DEFAULT && !defersDefault) {
      arrival = Arrival.DEFAULT;
    } else if (handler != Handler.IGNORE) {
      pending.add(signal);
      arrival = mask.running.contains(signal) ? Arrival.QUIET : Arrival.DUE;
    }
    findDue();
    return arrival;
  }

  /** Takes the next signal that is due. The caller must {@link #finish} it. */
  synchronized @Nullable Delivery take() {
    Signal signal = due;
    if (signal == null) {
      return null;
    }
    Handler handler = inForce(signal);
    Delivery delivery = new Delivery(signal, handler, interrupting.contains(signal), mask);
    Set<Signal> running = copy(mask.running);
    boolean caught = handler != Handler.IGNORE && handler != Handler.DEFAULT;
    if (!reliable && caught && !borrowed.containsKey(signal)) {
      // The old kernels forgot the handler, and held nothing back. One that installs itself again
      // can be interrupted by its own signal, which matters if it goes on to wait for a command.
      handlers.remove(signal);
    } else {
      running.add(signal);
    }
    pending.remove(signal);

    setMask(new Mask(mask.blocked, running));
    return delivery;
  }

  /** As in C, what a handler does to the mask ends with the handler. */
  synchronized void finish(Delivery delivery) {
    Set<Signal> running = copy(mask.running);
    running.remove(delivery.signal);
    boolean own = maskSetter == Thread.currentThread();
    setMask(own ? delivery.before : new Mask(mask.blocked, running));
  }

  @GuardedBy("this")
  private void setMask(Mask next) {
    mask = next;
    findDue();
  }

  @GuardedBy("this")
  private void findDue() {
    for (Signal signal : pending) {
      if (!mask.blocked.contains(signal) && !mask.running.contains(signal)) {
        due = signal;
        return;
      }
    }
    due = null;
  }

  private static Set<Signal> copy(Set<Signal> signals) {
    Set<Signal> copy = EnumSet.noneOf(Signal.class);
    copy.addAll(signals);
    return copy;
  }
}
