package org.ttycompat.wasm.cc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.abi.Platform;

/** A platform's {@code signal.h}. A profile has only some of its signals; we assume the rest. */
final class SignalHeader {
  private static final String EVERYWHERE = "ILL=4 TRAP=5 IOT=6 FPE=8 KILL=9 SEGV=11 ";
  private static final String RESEARCH = EVERYWHERE + "EMT=7 BUS=10 SYS=12 ";
  private static final String SYSTEM_V = RESEARCH + "USR1=16 USR2=17 CHLD=18 PWR=19 ";

  /** Where there is job control, the number of SIGTSTP tells the families apart. */
  private static final Map<Integer, String> BY_SIGTSTP =
      Map.of(
          18,
          RESEARCH + "URG=16 STOP=17 CHLD=20 XCPU=24 XFSZ=25 USR1=30 USR2=31",
          20,
          EVERYWHERE + "BUS=7 USR1=10 USR2=12 CHLD=17 STOP=19 URG=23 XCPU=24 XFSZ=25 SYS=31",
          24,
          SYSTEM_V + "URG=21 STOP=23 XCPU=30 XFSZ=31");

  private static final String BERKELEY_CALLS =
      """
      struct sigvec {
      \t__sighandler_t sv_handler;
      \tint sv_mask;
      \tint sv_flags;
      };
      #define sv_onstack sv_flags
      #define SV_INTERRUPT 2
      #define sigmask(signal) (1 << ((signal) - 1))

      int sigvec(int, const struct sigvec *, struct sigvec *), siginterrupt(int, int);
      int sigblock(int), sigsetmask(int), sigpause(int), killpg(int, int);
      """;

  private static final String SYSTEM_V_CALLS =
      """
      #define SIG_HOLD ((__sighandler_t) 2)

      __sighandler_t sigset(int, __sighandler_t);
      int sighold(int), sigrelse(int), sigignore(int), sigpause(int);
      """;

  /** POSIX has sigset_t in sys/select.h too, and the machine's other headers may bring that in. */
  private static final String POSIX_CALLS =
      """
      #if defined __TTYCOMPAT__
      #include <__typedef_sigset_t.h>
      #elif __has_include(<sys/select.h>)
      #include <sys/select.h>
      #else
      typedef unsigned long long sigset_t;
      #endif

      typedef __sighandler_t sig_t, sighandler_t;
      struct sigaction {
      \t__sighandler_t sa_handler;
      \tsigset_t sa_mask;
      \tint sa_flags;
      };
      #define SA_RESTART 1
      #define SA_RESETHAND 2
      #define SA_NODEFER 4
      #define SIG_BLOCK 0
      #define SIG_UNBLOCK 1
      #define SIG_SETMASK 2

      int sigaction(int, const struct sigaction *, struct sigaction *);
      int sigprocmask(int, const sigset_t *, sigset_t *), sigpending(sigset_t *);
      int sigsuspend(const sigset_t *), sigemptyset(sigset_t *), sigfillset(sigset_t *);
      int sigaddset(sigset_t *, int), sigdelset(sigset_t *, int);
      int sigismember(const sigset_t *, int);
      """;

  private SignalHeader() {}

  /** With {@code everyCall} it also declares the calls that the glue adds to the platform's. */
  static String of(Platform platform, boolean everyCall) {
    Map<String, Integer> signals = signals(platform);
    HeaderText header = new HeaderText("signal.h").define(signals);
    if (signals.containsKey("SIGIOT")) {
      header.line("#define SIGABRT SIGIOT");
    }
    if (signals.containsKey("SIGCHLD")) {
      header.line("#define SIGCLD SIGCHLD");
    }
    // Handlers returned an int until System V's third release.
    boolean hasVoid = platform.process().systemVMasks() || platform.process().posixMasks();
    header
        .define("NSIG", signals.values().stream().reduce(0, Math::max) + 1)
        .line("\ntypedef int sig_atomic_t;")
        .line("typedef " + (hasVoid ? "void" : "int") + " (*__sighandler_t)();")
        .line(
            """
            #define SIG_DFL ((__sighandler_t) 0)
            #define SIG_IGN ((__sighandler_t) 1)
            #define SIG_ERR ((__sighandler_t) -1)
            #define BADSIG SIG_ERR

            __sighandler_t signal(int, __sighandler_t);
            """);
    // Games have a kill or a raise of their own, and the oldest headers let them.
    if (platform.process().posixMasks()) {
      header.line("int kill(int, int), raise(int);\n");
    }
    if (everyCall || platform.process().berkeleyMasks()) {
      header.line(BERKELEY_CALLS);
    }
    if (everyCall || platform.process().systemVMasks()) {
      header.line(SYSTEM_V_CALLS);
    }
    if (everyCall || platform.process().posixMasks()) {
      header.line(POSIX_CALLS);
    }
    return header.finish();
  }

  /** The profile's signals, and those of its family whose numbers are free. */
  private static Map<String, Integer> signals(Platform platform) {
    String withoutJobs = platform.has(Structure.TERMIO) ? SYSTEM_V : RESEARCH;
    String family = BY_SIGTSTP.getOrDefault(platform.number(Signal.SIGTSTP).orElse(0), withoutJobs);
    Map<Integer, String> names = new TreeMap<>();
    for (String entry : family.split(" ")) {
      int equals = entry.indexOf('=');
      names.put(Integer.valueOf(entry.substring(equals + 1)), "SIG" + entry.substring(0, equals));
    }
    for (Signal signal : Signal.values()) {
      platform.number(signal).ifPresent(number -> names.put(number, signal.name()));
    }
    Map<String, Integer> signals = new LinkedHashMap<>();
    names.forEach((number, name) -> signals.put(name, number));
    return signals;
  }
}
