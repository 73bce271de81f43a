package org.ttycompat.host.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Tty.When.TCSAFLUSH;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.io.ByteArrayOutputStream;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;

/** C's {@code getpass}. */
public final class PasswordPrompt {
  private final UnixProcess process;
  private final Runnable beforeRead;

  /**
   * @param beforeRead does what stdio does before it reads the terminal
   */
  public PasswordPrompt(UnixProcess process, Runnable beforeRead) {
    this.process = process;
    this.beforeRead = beforeRead;
  }

  /** Asks on the terminal, wherever the standard descriptors lead, or on them if there is none. */
  public String ask(String prompt) {
    if (!process.host().hasTerminal()) {
      print(2, prompt);
      return readLine(0).replace("\n", "");
    }
    int fd = process.call("getpass", process::openTerminal);
    try {
      return askWithoutEcho(fd, prompt);
    } finally {
      process.descriptors().close(fd);
    }
  }

  /** Both changes of modes discard what was typed: before, it was shown; after, it was not. */
  private String askWithoutEcho(int fd, String prompt) {
    OpenFile file = process.ask("getpass", fd, TerminalDescriptor::file);
    TtyState usual = process.terminal().state();
    boolean signals = usual.has(ISIG) && !process.platform().process().getpassReadsSignalKeys();
    TtyState quiet = usual.without(ECHO).with(ISIG, signals);
    try {
      process.control("getpass", fd, open -> open.tty().update(TCSAFLUSH, any -> quiet));
      print(fd, prompt);
      String line = readLine(fd);
      if (line.endsWith("\n")) {
        print(fd, "\n"); // The Return key was not echoed.
      }
      process.control("getpass", fd, open -> open.tty().update(TCSAFLUSH, any -> usual));
      return line.replace("\n", "");
    } catch (RuntimeException | Error failure) {
      file.update(TCSANOW, any -> usual); // Not a call of the program's, which may be dead.
      throw failure;
    }
  }

  private String readLine(int fd) {
    beforeRead.run();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = 0;
    while (next != '\n' && (next = process.readByte(fd)) >= 0) {
      line.write(next);
    }
    return line.toString(UTF_8);
  }

  private void print(int fd, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    process.writeAll(fd, bytes, 0, bytes.length);
  }
}
