package org.ttycompat.host.console;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * A file in which a command line's shell notes that it ended by itself.
 *
 * <p>Java reports a child that a signal killed as 128 plus the signal's number, so {@code exit 130}
 * and a death by SIGINT look alike. Only the shell knows, and it runs a trap on EXIT only in the
 * first case.
 */
final class ExitNote implements AutoCloseable {
  /** Null where no temporary file can be made. */
  private final @Nullable File file = create();

  /** The command line with the trap before it, on the same line so that errors keep their place. */
  String around(String commandLine) {
    if (file == null) {
      return commandLine;
    }
    String note = "case $? in 129|1[345]?) echo >>" + quoted(file.getPath()) + ";; esac";
    // Bash would run the trap on its way to a death by a signal too.
    return "[ -n \"$BASH_VERSION\" ] || trap " + quoted(note) + " EXIT; " + commandLine;
  }

  boolean isWritten() {
    return file != null && file.length() > 0;
  }

  @Override
  public void close() {
    if (file != null) {
      file.delete();
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static @Nullable File create() {
    try {
      File note = Files.createTempFile("ttycompat", ".exit").toAbsolutePath().toFile();
      note.deleteOnExit(); // The program may be killed while it waits.
      return note;
    } catch (IOException unwritable) {
      return null;
    }
  }
}
