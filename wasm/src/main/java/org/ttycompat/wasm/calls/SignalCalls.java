package org.ttycompat.wasm.calls;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.ttycompat.api.Signal;
import org.ttycompat.host.SignalHandler;
import org.ttycompat.host.SignalMask;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.ProcessRules;

/** The host's half of the signal calls. {@code glue/signals.c} keeps the program's handlers. */
final class SignalCalls {
  private static final int BY_DEFAULT = 0;
  private static final int IGNORED = 1;

  private final Unix unix;
  private final SpinWatch watch;
  private final ProcessRules rules;
  private final Map<Signal, Integer> numbers = new EnumMap<>(Signal.class);

  SignalCalls(Unix unix, SpinWatch watch) {
    this.unix = unix;
    this.watch = watch;
    Platform platform = Platform.of(unix.terminal().profile());
    rules = platform.process();
    for (Signal signal : Signal.values()) {
      platform.number(signal).ifPresent(number -> numbers.put(signal, number));
    }
  }

  void addTo(Imports imports) {
    imports.glueAction("disposition", "iii", this::setDisposition);
    imports.glueAction("raise", "i", call -> unix.raise(signal(call)));
    imports.glueAction("set_mask", "l", call -> setMask(signals(call.arguments[0])));
    imports.glueAction("suspend", "l", call -> suspend(signals(call.arguments[0])));
    imports.glueAction(
        "pending", "i", call -> call.writeLong(call.integer(0), bits(unix.sigpending())));
    imports.glueAction("call", "ii", this::callBack);
  }

  private void setDisposition(Call call) {
    Signal signal = signal(call);
    boolean interrupts = call.integer(2) == 0;
    SignalHandler handler =
        switch (call.integer(1)) {
          case BY_DEFAULT -> SignalHandler.SIG_DFL;
          case IGNORED -> SignalHandler.SIG_IGN;
          default -> arrived -> call.callPointer(call.integer(1), call.integer(0));
        };
    unix.signal(signal, handler);
    unix.siginterrupt(signal, interrupts);
  }

  /** A handler may spin like any other part of the program. */
  private void callBack(Call call) {
    watch.setComputing(true);
    call.callPointer(call.integer(0), call.integer(1));
  }

  /** Where the platform has no mask, the glue holds signals back by itself. */
  private void setMask(Set<Signal> mask) {
    watch.setBlocked(mask);
    if (rules.posixMasks()) {
      unix.sigprocmask(SignalMask.How.SIG_SETMASK, mask);
    } else if (rules.berkeleyMasks()) {
      unix.sigsetmask(mask);
    }
  }

  private void suspend(Set<Signal> mask) {
    if (rules.posixMasks()) {
      unix.sigsuspend(mask);
    } else if (rules.berkeleyMasks()) {
      unix.sigpause(mask);
    } else {
      unix.pause();
    }
  }

  private Signal signal(Call call) {
    for (Map.Entry<Signal, Integer> known : numbers.entrySet()) {
      if (known.getValue() == call.integer(0)) {
        return known.getKey();
      }
    }
    throw new Wasi.Failure(Wasi.EINVAL);
  }

  private Set<Signal> signals(long bits) {
    Set<Signal> signals = EnumSet.noneOf(Signal.class);
    signals.addAll(numbers.keySet());
    signals.removeIf(signal -> (bits & bit(signal)) == 0);
    return signals;
  }

  private long bits(Set<Signal> signals) {
    return signals.stream().mapToLong(this::bit).reduce(0, (a, b) -> a | b);
  }

  private long bit(Signal signal) {
    int number = numbers.getOrDefault(signal, 0);
    return number > 0 && number <= Long.SIZE ? 1L << (number - 1) : 0;
  }
}
