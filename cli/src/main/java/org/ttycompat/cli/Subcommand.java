package org.ttycompat.cli;

import java.io.InputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command under {@code ttycompat}, which returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli fills it.
  private CommandSpec spec;

  final InputStream in() {
    return main().in;
  }

  final Output out() {
    return main().out;
  }

  private Main main() {
    return (Main) spec.root().userObject();
  }
}
