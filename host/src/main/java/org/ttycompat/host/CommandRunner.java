package org.ttycompat.host;

import java.util.List;
import org.ttycompat.api.Errno;

/**
 * What {@link Unix#system} does with a command. A test gives {@link UnixBuilder#commands} a fake:
 *
 * <pre>{@code
 * (arguments, unix) -> {
 *   unix.printf("a.out\n");
 *   return WaitStatus.exited(0);
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CommandRunner {
  /** Runs nothing, and fails with EPERM. It is the default everywhere but on the console. */
  CommandRunner NONE =
      (arguments, unix) -> {
        throw unix.process()
            .failure("system", Errno.EPERM, "UnixBuilder.commands has given no way to run one");
      };

  /**
   * Runs a command to its end on the program's thread, and returns its {@link WaitStatus}.
   *
   * @param arguments the program and its arguments; a command line is {@code /bin/sh -c} and itself
   * @param unix the caller, whose descriptors a child would inherit. It ignores SIGINT and SIGQUIT
   *     for now
   */
  int run(List<String> arguments, Unix unix);
}
