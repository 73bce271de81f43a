package org.ttycompat.host.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ttycompat.api.Signal;
import org.ttycompat.host.process.Descriptor;
import org.ttycompat.host.process.Handler;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;

/** A real child of the JVM, which inherits what a child of the program would. */
final class Child {
  private static final List<String> SHELL = List.of("/bin/sh", "-c");

  /** What a shell that could not be started is said to have exited with. */
  private static final int NO_SHELL = 127;

  private static final int SIGNAL_BASE = 128;
  private static final int LAST_SIGNAL = 31;

  /** Where the three standard descriptors are kept while they are rearranged. */
  private static final int SPARE = 7;

  /**
   * Before Java 20 a child inherits a blocked SIGQUIT, and so would survive the quit key. No shell
   * command unblocks a signal, but dash clears its mask whenever it has started a program.
   */
  private static final String UNBLOCK = Runtime.version().feature() < 20 ? "/bin/sh -c :; " : "";

  private Child() {}

  /** Returns the wait status. The program's handlers run meanwhile. */
  static int run(List<String> arguments, UnixProcess process, Console console) {
    boolean isCommandLine = arguments.size() == 3 && arguments.subList(0, 2).equals(SHELL);
    if (!isCommandLine) {
      return waitStatus(await(arguments, process, console), false);
    }
    try (ExitNote note = new ExitNote()) {
      // The last word is the name by which the shell reports errors, as it does under C.
      List<String> noting = List.of("/bin/sh", "-c", note.around(arguments.get(2)), "sh");
      return waitStatus(await(noting, process, console), note.isWritten());
    }
  }

  /** Returns the exit value as Java reports it. */
  private static int await(List<String> arguments, UnixProcess process, Console console) {
    Process child;
    try {
      child = new ProcessBuilder(inheriting(arguments, process, console)).inheritIO().start();
    } catch (IOException cannotExecute) {
      return NO_SHELL;
    }
    try {
      new Waits(process).complete("system", child.onExit());
    } finally {
      if (Thread.currentThread().isInterrupted()) {
        child.destroy();
      }
    }
    return child.exitValue();
  }

  /** A value that could stand for a signal is taken for one, unless the child is known to exit. */
  private static int waitStatus(int value, boolean exited) {
    int signal = value - SIGNAL_BASE;
    return !exited && signal >= 1 && signal <= LAST_SIGNAL ? signal : value << Byte.SIZE;
  }

  /**
   * The JVM's real descriptors and signals know nothing of the program's dup2 and SIG_IGN. A shell
   * arranges them and becomes the child; the arguments pass through it as data.
   */
  private static List<String> inheriting(
      List<String> arguments, UnixProcess process, Console console) {
    String setUp = UNBLOCK + traps(process) + redirections(process, console);
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", setUp + "exec \"$@\"", "sh"));
    command.addAll(arguments);
    return command;
  }

  private static String traps(UnixProcess process) {
    StringBuilder traps = new StringBuilder();
    for (Signal signal : Signal.values()) {
      // Not every real system has SIGINFO, and it is ignored by default.
      if (signal != Signal.SIGINFO && process.signals().installed(signal) == Handler.IGNORE) {
        traps.append("trap '' ").append(JvmSignals.nameOf(signal)).append("; ");
      }
    }
    return traps.toString();
  }

  private static String redirections(UnixProcess process, Console console) {
    StringBuilder moves = new StringBuilder();
    for (int fd = 0; fd <= 2; fd++) {
      Descriptor descriptor = process.descriptors().get(fd);
      if (descriptor == null) {
        moves.append(fd).append(">&- ");
        continue;
      }
      int real = descriptor instanceof Redirection file ? file.fd() : console.descriptorFor(fd);
      if (real != fd) {
        moves.append(fd).append(">&").append(SPARE + real).append(' ');
      }
    }
    return moves.isEmpty() ? "" : "exec 7<&0 8>&1 9>&2 " + moves + "7>&- 8>&- 9>&-; ";
  }
}
