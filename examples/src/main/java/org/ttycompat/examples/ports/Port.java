package org.ttycompat.examples.ports;

import java.util.function.ToIntFunction;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.host.UnixBuilder;

/** What C's start-up code and perror would do for each example. */
final class Port {
  static final int TROUBLE = 2;

  private Port() {}

  static void withoutArguments(
      String name, String[] arguments, String profile, ToIntFunction<Unix> program) {
    if (arguments.length > 0) {
      fail(name, "takes no arguments");
    }
    run(name, profile, program);
  }

  static void run(String name, String profile, ToIntFunction<Unix> program) {
    run(name, Unix.builder(), profile, program);
  }

  static void run(String name, UnixBuilder options, String profile, ToIntFunction<Unix> program) {
    int status = TROUBLE;
    try (Unix unix = options.console(profile)) {
      status = program.applyAsInt(unix);
    } catch (ErrnoException failure) {
      fail(name, String.valueOf(failure.getMessage()));
    }
    System.exit(status);
  }

  static void fail(String name, String cause) {
    System.err.println(name + ": " + cause);
    System.exit(TROUBLE);
  }
}
