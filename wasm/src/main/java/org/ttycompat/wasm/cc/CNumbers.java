package org.ttycompat.wasm.cc;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.abi.Platform;

/** The numbers that C programs use and that a profile does not hold, or holds only in part. */
public final class CNumbers {
  private static final Map<String, Integer> EVERYWHERE =
      Map.of("SIGILL", 4, "SIGTRAP", 5, "SIGIOT", 6, "SIGFPE", 8, "SIGKILL", 9, "SIGSEGV", 11);
  private static final Map<String, Integer> RESEARCH =
      Map.of("SIGEMT", 7, "SIGBUS", 10, "SIGSYS", 12);
  private static final Map<String, Integer> SYSTEM_V =
      Map.of("SIGUSR1", 16, "SIGUSR2", 17, "SIGCHLD", 18);
  private static final Map<String, Integer> BERKELEY =
      Map.of("SIGSTOP", 17, "SIGCHLD", 20, "SIGUSR1", 30, "SIGUSR2", 31);
  private static final Map<String, Integer> LINUX =
      Map.of("SIGBUS", 7, "SIGUSR1", 10, "SIGUSR2", 12, "SIGCHLD", 17, "SIGSTOP", 19, "SIGSYS", 31);

  /** The number of SIGTSTP tells the families of signal numbers apart. */
  private static final int BERKELEY_SIGTSTP = 18;

  private static final int LINUX_SIGTSTP = 20;
  private static final int SYSTEM_V_SIGTSTP = 24;

  private CNumbers() {}

  /** The argument of {@code tcsetattr}, {@code tcflush} or {@code tcflow} that has this meaning. */
  public static int of(Platform platform, Enum<?> choice) {
    // Only the C library sees the ones that a profile lacks, so we may number them as BSD's does.
    int usual = choice instanceof Tty.When ? choice.ordinal() : choice.ordinal() + 1;
    return platform.constant(choice.name()).orElse(usual);
  }

  /** The profile's signals, and those of its family whose numbers are free. */
  static Map<String, Integer> signals(Platform platform) {
    Map<String, Integer> signals = new LinkedHashMap<>();
    for (Signal signal : Signal.values()) {
      platform.number(signal).ifPresent(number -> signals.put(signal.name(), number));
    }
    Map<String, Integer> family = new LinkedHashMap<>(EVERYWHERE);
    int stop = platform.number(Signal.SIGTSTP).orElse(0);
    family.putAll(stop == LINUX_SIGTSTP ? LINUX : RESEARCH);
    if (stop == BERKELEY_SIGTSTP) {
      family.putAll(BERKELEY);
    } else if (stop != LINUX_SIGTSTP && platform.has(Structure.TERMIO)) {
      family.putAll(SYSTEM_V);
    }
    if (stop == SYSTEM_V_SIGTSTP) {
      family.put("SIGSTOP", SYSTEM_V_SIGTSTP - 1);
    }
    family.values().removeAll(signals.values());
    family.forEach(signals::putIfAbsent);
    Map<String, Integer> sorted = new LinkedHashMap<>();
    signals.entrySet().stream()
        .sorted(Comparator.comparingInt(Map.Entry::getValue))
        .forEach(signal -> sorted.put(signal.getKey(), signal.getValue()));
    return sorted;
  }

  /** CERASE and its kin: the characters that a terminal starts with. */
  static Map<String, Integer> defaultCharacters(Platform platform) {
    Map<String, Integer> names = new LinkedHashMap<>();
    for (ControlChar character : ControlChar.values()) {
      int value = platform.initialModes(platform.device()).character(character);
      if (platform.has(character) && value > 0 && value != ControlChar.DISABLED) {
        names.put("C" + character.name().substring(1), value);
        switch (character) {
          case VEOF -> names.put("CEOT", value);
          case VREPRINT -> names.put("CRPRNT", value);
          case VDISCARD -> names.put("CFLUSH", value);
          default -> {}
        }
      }
    }
    return names;
  }
}
