package org.ttycompat.host;

import static org.ttycompat.host.SignalMask.How.SIG_BLOCK;
import static org.ttycompat.host.SignalMask.How.SIG_SETMASK;
import static org.ttycompat.host.SignalMask.How.SIG_UNBLOCK;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.host.process.Alarm;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;
import org.ttycompat.profiles.abi.ProcessRules;

/** The calls of {@link Unix} that deal with signals and time. */
abstract class SignalCalls {
  private static final Duration HALF_SECOND = Duration.ofMillis(500);

  final UnixProcess process;
  final Waits waits;
  final ProcessRules rules;

  SignalCalls(UnixProcess process) {
    this.process = process;
    waits = new Waits(process);
    rules = process.platform().process();
  }

  /**
   * Installs a handler and returns the previous one, as the platform's own function did. On the BSD
   * systems and Linux it stays, and the call that it interrupted goes on. On the others the signal
   * returns to its default as the handler starts, and the call fails with EINTR.
   */
  public SignalHandler signal(Signal signal, SignalHandler handler) {
    Objects.requireNonNull(handler, "handler");
    process.begin("signal"); // A signal that has come belongs to the old handler.
    requireSignal("signal", signal);
    return HandlerAdapter.unwrap(process.signals().install(signal, HandlerAdapter.wrap(handler)));
  }

  /** Chooses whether calls that this signal's handlers interrupt fail with EINTR or go on. */
  public void siginterrupt(Signal signal, boolean interrupts) {
    process.begin("siginterrupt");
    requireSignal("siginterrupt", signal);
    process.signals().setInterrupting(signal, interrupts);
  }

  /** Sends the program a signal, and acts on it before returning unless it is held back. */
  public void raise(Signal signal) {
    process.begin("raise");
    requireSignal("raise", signal);
    process.signals().raise(signal);
  }

  /** Waits until a handler has run. */
  public void pause() {
    waits.pause();
  }

  /** Waits, and returns the time that is left if a handler ran first. Zero only runs handlers. */
  public Duration sleep(Duration time) {
    return waits.sleep(time);
  }

  /** The signal's handler. This is no call of the program's: it runs nothing, and never fails. */
  public SignalHandler handler(Signal signal) {
    return HandlerAdapter.unwrap(process.signals().installed(signal));
  }

  /**
   * Sends the program a signal from outside, as the {@code kill} command does. A handler does not
   * run on this thread, but in the program's next call.
   */
  public void post(Signal signal) {
    requireSignal("post", signal);
    process.signals().post(signal);
  }

  /**
   * Has SIGALRM sent after so many seconds on the terminal's clock, in place of any earlier alarm
   * or interval timer. Zero only cancels. Returns the seconds that were left of the earlier one, to
   * the nearest but at least 1, or 0 if there was none.
   */
  public int alarm(int seconds) {
    Duration left = waits.setAlarm("alarm", Duration.ofSeconds(seconds), Duration.ZERO).value();
    long rounded = Math.min(Integer.MAX_VALUE, left.plus(HALF_SECOND).toSeconds());
    return left.isZero() ? 0 : (int) Math.max(1, rounded);
  }

  /**
   * Has SIGALRM sent after {@code value} and then after every {@code interval}, as ITIMER_REAL
   * does. A value of zero turns the timer off, and an interval of zero sends one signal. It shares
   * its timer with {@link #alarm}, and returns the setting that this had.
   */
  public IntervalTimer setitimer(Duration value, Duration interval) {
    require(rules.intervalTimer(), "setitimer");
    return timer(waits.setAlarm("setitimer", value, interval));
  }

  /** What is left of the interval timer. */
  public IntervalTimer getitimer() {
    require(rules.intervalTimer(), "getitimer");
    return timer(process.signals().alarm().get());
  }

  /** Blocks signals until the result is closed, on any platform that has a way to block them. */
  public SignalMask holding(Signal... signals) {
    require(rules.berkeleyMasks() || rules.posixMasks() || rules.systemVMasks(), "signal mask");
    Set<Signal> previous = mask("holding", SIG_BLOCK, Set.copyOf(Arrays.asList(signals)));
    return new SignalMask(previous, () -> changeMask(any -> previous));
  }

  /** Berkeley's call that blocks more signals. It returns the previous mask. */
  public Set<Signal> sigblock(Set<Signal> signals) {
    require(rules.berkeleyMasks(), "sigblock");
    return mask("sigblock", SIG_BLOCK, signals);
  }

  /** Berkeley's call that blocks these signals and no others. It returns the previous mask. */
  public Set<Signal> sigsetmask(Set<Signal> signals) {
    require(rules.berkeleyMasks(), "sigsetmask");
    return mask("sigsetmask", SIG_SETMASK, signals);
  }

  /** Berkeley's call that waits, with only these signals blocked, until a handler has run. */
  public void sigpause(Set<Signal> mask) {
    requireQuietly(rules.berkeleyMasks(), "sigpause");
    waits.pause(change("sigpause", SIG_SETMASK, mask));
  }

  /** POSIX's call that changes which signals are blocked. It returns the previous mask. */
  public Set<Signal> sigprocmask(SignalMask.How how, Set<Signal> signals) {
    require(rules.posixMasks(), "sigprocmask");
    return mask("sigprocmask", Objects.requireNonNull(how, "how"), signals);
  }

  /** POSIX's call that waits, with only these signals blocked, until a handler has run. */
  public void sigsuspend(Set<Signal> mask) {
    requireQuietly(rules.posixMasks(), "sigsuspend");
    waits.pause(change("sigsuspend", SIG_SETMASK, mask));
  }

  /** POSIX's call for the signals that have come and are blocked. */
  public Set<Signal> sigpending() {
    require(rules.posixMasks(), "sigpending");
    return process.signals().held();
  }

  /** System V's call that blocks one signal. */
  public void sighold(Signal signal) {
    require(rules.systemVMasks(), "sighold");
    mask("sighold", SIG_BLOCK, Set.of(signal));
  }

  /** System V's call that unblocks one signal. */
  public void sigrelse(Signal signal) {
    require(rules.systemVMasks(), "sigrelse");
    mask("sigrelse", SIG_UNBLOCK, Set.of(signal));
  }

  /** System V's call that waits, with this signal unblocked, until a handler has run. */
  public void sigpause(Signal signal) {
    requireQuietly(rules.systemVMasks(), "sigpause");
    waits.pause(change("sigpause", SIG_UNBLOCK, Set.of(signal)));
  }

  /** Also runs the handlers that are due, so that what follows cannot overtake them. */
  final void require(boolean platformHasIt, String call) {
    process.begin(call);
    requireQuietly(platformHasIt, call);
  }

  /** For a wait, which would miss a handler that ran just before it. */
  private void requireQuietly(boolean platformHasIt, String call) {
    if (!platformHasIt) {
      throw process.failure(call, Errno.EINVAL, process.platform() + " has no " + call);
    }
  }

  private void requireSignal(String call, Signal signal) {
    if (process.platform().number(signal).isEmpty()) {
      throw process.failure(call, Errno.EINVAL, process.platform() + " has no " + signal);
    }
  }

  private Set<Signal> mask(String call, SignalMask.How how, Set<Signal> signals) {
    return changeMask(change(call, how, signals));
  }

  /** What the change unblocks is acted on before this returns. */
  private Set<Signal> changeMask(UnaryOperator<Set<Signal>> change) {
    Set<Signal> previous = process.signals().changeMask(change);
    process.signals().deliver();
    return previous;
  }

  private UnaryOperator<Set<Signal>> change(String call, SignalMask.How how, Set<Signal> given) {
    Set<Signal> signals = Set.copyOf(given);
    signals.forEach(signal -> requireSignal(call, signal));
    return mask -> {
      if (how == SIG_SETMASK) {
        return signals;
      }
      if (how == SIG_BLOCK) {
        mask.addAll(signals);
      } else {
        mask.removeAll(signals);
      }
      return mask;
    };
  }

  private static IntervalTimer timer(Alarm.Setting setting) {
    return new IntervalTimer(setting.value(), setting.interval());
  }
}
