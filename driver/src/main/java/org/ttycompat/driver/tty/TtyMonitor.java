package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.profiles.abi.DriverSpec;
import org.ttycompat.profiles.abi.Platform;

/**
 * A terminal's one lock, and the only class that takes it. Every call has the same steps:
 *
 * <pre>
 *   ask the process table                       the embedder's code, so before the lock
 *   lock
 *     is the file closed or revoked?            under the lock, so that it stays true
 *     may the caller do this now?               Gate, JobControl
 *     act, or note that the call must wait      the discipline, PendingCalls
 *     settle                                    effects and changes go to the Outbox
 *   unlock
 *   notify                                      the embedder's code, so after the lock
 * </pre>
 *
 * <p>Nothing here waits. The frequent calls have methods of their own, so that they allocate
 * nothing; the others pass in what they do. Where a method takes a thread, that is the thread which
 * stays inside the call until it ends, or null if the embedder makes each attempt itself.
 */
public final class TtyMonitor {
  /**
   * What a lossless receive leaves free: some drivers drop even an interrupt when they are full.
   */
  private static final int SPARE_SLOTS = 8;

  /** The version until someone first asks for it. */
  private static final long UNCOUNTED = 0;

  private final DriverSpec spec;
  private final Processes processes;
  private final Notifier notifier;

  @GuardedBy("this")
  private final TtyDriver driver;

  @GuardedBy("this")
  private final Outbox outbox = new Outbox();

  // Copies that are written under the lock and read without it.
  private final AtomicReference<TtyState> modes;
  private volatile int foreground;
  private volatile boolean effectsUnderWay;

  /** Counts changes, so that a sleeper can tell whether trying again could help. */
  private volatile long version = UNCOUNTED;

  /** What a call does once it has been let in. */
  interface Action {
    int perform(TtyDriver driver, PendingCall call);
  }

  /** A question that takes its operands as arguments, so that asking allocates nothing. */
  interface Question {
    int answer(TtyDriver driver, Descriptor file, int operand);
  }

  /** A pair number below 0 makes a terminal without a master. */
  public TtyMonitor(
      Platform platform,
      LineState line,
      Processes processes,
      Notifier notifier,
      OutputLog log,
      int pairNumber) {
    this.processes = processes;
    this.notifier = notifier;
    spec = platform.driver();
    driver = new TtyDriver(platform, line, log, pairNumber);
    modes = new AtomicReference<>(Controls.checked(platform, line.modes()));
  }

  public TtyState modes() {
    return Objects.requireNonNull(modes.get());
  }

  DriverSpec spec() {
    return spec;
  }

  Processes processes() {
    return processes;
  }

  int read(Descriptor file, @Nullable Thread thread, byte[] into, int offset, int length) {
    Caller caller = identify(file, Access.READ);
    int result;
    boolean delivers;
    synchronized (this) {
      result = driver.transfers().read(file, thread, caller, into, offset, length);
      driver.line().noteChangeIf(result > 0 && !file.isMaster()); // The pair notes its own.
      delivers = settle();
    }
    return finish(delivers, result);
  }

  int write(Descriptor file, @Nullable Thread thread, byte[] data, int offset, int length) {
    Caller caller = identify(file, Access.WRITE);
    int result;
    boolean delivers;
    synchronized (this) {
      result = driver.transfers().write(file, thread, caller, data, offset, length);
      delivers = settle();
    }
    return finish(delivers, result);
  }

  int update(
      Descriptor file, @Nullable Thread thread, Tty.When when, UnaryOperator<TtyState> change) {
    Caller caller = identify(file, Access.CHANGE);
    Kind kind = when == Tty.When.TCSANOW ? Kind.CONTROL : Kind.DRAIN;
    int result;
    boolean delivers;
    synchronized (this) {
      PendingCall call = driver.calls().resume(file, kind, thread);
      result = driver.gate().admit(file, call, caller, Access.CHANGE);
      if (result == 0) {
        result = driver.controls().update(call, when, change);
      }
      driver.calls().conclude(call, file, kind, thread, result == WOULD_WAIT);
      delivers = settle();
    }
    return finish(delivers, result);
  }

  /** Any other call through a file that job control may stop, or that may wait. */
  int call(Descriptor file, @Nullable Thread thread, Access access, Kind kind, Action action) {
    Caller caller = identify(file, access);
    return run(
        locked -> {
          PendingCall call = locked.calls().resume(file, kind, thread);
          int result = locked.gate().admit(file, call, caller, access);
          if (result == 0) {
            result = action.perform(locked, call);
          }
          locked.calls().conclude(call, file, kind, thread, result == WOULD_WAIT);
          return result;
        });
  }

  /** A call through a file that neither waits nor minds the foreground. */
  int ifUsable(Descriptor file, ToIntFunction<TtyDriver> operation) {
    return run(locked -> file.check() != 0 ? file.check() : operation.applyAsInt(locked));
  }

  /** A question through a file. Answering can itself change the terminal: see PENDIN. */
  int ask(Descriptor file, Question question, int operand) {
    int result;
    boolean delivers;
    synchronized (this) {
      result = question.answer(driver, file, operand);
      delivers = settle();
    }
    return finish(delivers, result);
  }

  /** Takes bytes from the device: all that it can, or only those that it will not lose. */
  int receive(byte[] data, int from, int to, boolean losslessly) {
    int end = to;
    boolean delivers;
    synchronized (this) {
      if (driver.isReceiving()) {
        Discipline<?> discipline = driver.discipline();
        end =
            losslessly
                ? discipline.offer(data, from, to, SPARE_SLOTS)
                : discipline.receive(data, from, to);
      }
      delivers = settle();
    }
    return finish(delivers, end - from);
  }

  int transmit(byte[] into, int offset, int length) {
    int count;
    boolean delivers;
    synchronized (this) {
      count = driver.line().transmitter.transmit(into, offset, length);
      driver.line().noteChangeIf(count > 0);
      delivers = settle();
    }
    return finish(delivers, count);
  }

  /** Anything else that may change the terminal. */
  int run(ToIntFunction<TtyDriver> operation) {
    int result;
    boolean delivers;
    synchronized (this) {
      result = operation.applyAsInt(driver);
      delivers = settle();
      if (foreground != driver.jobs().foreground()) {
        foreground = driver.jobs().foreground(); // None of the frequent calls can change it.
      }
    }
    return finish(delivers, result);
  }

  /** Looks at the terminal without changing it. */
  synchronized <T> T inspect(Function<TtyDriver, T> view) {
    return view.apply(driver);
  }

  synchronized long deadline(Descriptor file, @Nullable Thread onlyThread) {
    return driver.calls().deadline(file, onlyThread);
  }

  synchronized long transmitDeadline() {
    return driver.line().transmitter.deadline();
  }

  /** Makes sure that every later change is told to the callbacks. */
  public synchronized void observe() {
    driver.observe();
    version = Math.max(version, UNCOUNTED + 1);
  }

  /** A count that every later change will raise. */
  public long version() {
    if (version == UNCOUNTED) {
      observe();
    }
    return version;
  }

  public synchronized List<Sleep> sleepers() {
    return outbox.sleepers();
  }

  /** Adds or removes a thread that is to be unparked at each change. */
  public synchronized void setSleeping(Sleep sleep, boolean sleeping) {
    outbox.setSleeping(sleep, sleeping);
  }

  public synchronized void wakeSleepers() {
    outbox.wakeSleepers();
  }

  /** Whether some thread has yet to carry a signal to the listeners. */
  public boolean areEffectsUnderWay() {
    return effectsUnderWay;
  }

  /** The foreground may change after this, as it may in a kernel between the check and the act. */
  private Caller identify(Descriptor file, Access access) {
    int front = foreground;
    if (access == Access.FREE || front == 0 || file.check() != 0) {
      return Caller.FREE;
    }
    if (file.isMaster() && !access.isRestrictedOnMaster(spec)) {
      return Caller.FREE;
    }
    int group = processes.group(file.pid());
    if (group == front || !access.isRestricted(spec, modes())) {
      return Caller.FREE;
    }
    return Caller.inBackground(processes, file.pid(), group, access.signal());
  }

  /** Ends a call's time under the lock, and returns whether it must deliver afterwards. */
  @GuardedBy("this")
  private boolean settle() {
    boolean changed = driver.settle(outbox);
    if (modes.getPlain() != driver.line().modes()) {
      modes.setRelease(driver.line().modes()); // The unlock that follows is fence enough.
    }
    return (changed || outbox.hasEffects()) && announce(changed);
  }

  @GuardedBy("this")
  private boolean announce(boolean changed) {
    if (outbox.hasEffects()) {
      effectsUnderWay = true;
    }
    if (changed) {
      long next = version + 1; // No other thread can write it, since that needs the lock.
      version = next;
      outbox.addChange(notifier.isWatched());
    }
    return outbox.claim();
  }

  private int finish(boolean delivers, int result) {
    if (delivers) {
      deliver();
    }
    return result;
  }

  private void deliver() {
    while (true) {
      List<Effect> effects;
      boolean changed;
      synchronized (this) {
        if (outbox.releaseIfEmpty()) {
          return;
        }
        effects = outbox.takeEffects();
        changed = outbox.takeChange();
      }
      if (!effects.isEmpty()) {
        notifier.tell(effects, this::printStatus);
        effectsHeard();
      }
      if (changed) {
        notifier.tellOfChange();
      }
    }
  }

  /** A listener may have made a signal pending for a sleeper. */
  private synchronized void effectsHeard() {
    effectsUnderWay = outbox.hasEffects();
    outbox.wakeSleepers();
  }

  private void printStatus(byte[] text) {
    run(
        locked -> {
          locked.discipline().printStatus(text);
          return 0;
        });
  }
}
