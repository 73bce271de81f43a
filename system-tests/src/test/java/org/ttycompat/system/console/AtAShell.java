package org.ttycompat.system.console;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.testsupport.Needs;

/** Gives each test a shell of its own, in an empty directory. */
abstract class AtAShell {
  @TempDir Path directory;
  Shell shell;

  @BeforeEach
  void logIn() throws IOException {
    Needs.programs("python3", "sh", "stty", "tty");
    shell = new Shell(directory);
    shell.logIn();
  }

  @AfterEach
  void logOut() {
    // A test that was skipped has no shell.
    if (shell != null) {
      shell.close();
    }
  }
}
