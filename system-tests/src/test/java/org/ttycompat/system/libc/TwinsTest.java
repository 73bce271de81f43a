package org.ttycompat.system.libc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.api.Setting;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Stdio;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.termios.Termios;

/** The same calls in C on a real pseudo-terminal and in Java on {@code linux}. */
@EnabledOnOs(OS.LINUX)
class TwinsTest {
  /** Types the keys without echo, runs the calls in a child, and prints the child's screen. */
  private static final String HARNESS =
      """
      #include <pty.h>
      #include <stdio.h>
      #include <stdlib.h>
      #include <string.h>
      #include <unistd.h>
      #include <utmp.h>
      int main(void) {
        int master, slave, count;
        char line[4096], *keys = "KEYS";
        struct termios t;
        if (openpty(&master, &slave, 0, 0, 0) < 0) return 1;
        tcgetattr(slave, &t);
        t.c_lflag &= ~ECHO;
        tcsetattr(slave, TCSANOW, &t);
        write(master, keys, strlen(keys));
        if (fork() == 0) {
          login_tty(slave);
          alarm(60);
          CALLS
          exit(0);
        }
        close(slave);
        while ((count = read(master, line, sizeof line)) > 0) write(1, line, count);
      }
      """;

  @TempDir Path directory;

  /** Each bar goes straight to the terminal, and so shows how much had left the buffer. */
  @Test
  void buffersFillAndEmptyAtTheSameMoments() throws Exception {
    assertTwins(
        "ab\ncd\n\4ef\n",
        """
        fputs("one\\ntw", stdout); fputs("|", stderr);
        putc(getc(stdin), stdout); fputs("|", stderr);
        ungetc('x', stdin); fputs(fgets(line, 3, stdin), stdout); fputs("|", stderr);
        fputs(fgets(line, 80, stdin), stdout); fputs(fgets(line, 80, stdin), stdout);
        printf("%d", getc(stdin)); printf("%d", getc(stdin)); fputs("|", stderr);
        clearerr(stdin); printf("%c", getc(stdin)); fflush(stdout);
        for (count = 0; count < 1030; count++) putc('.', stdout);
        fputs("|", stderr);
        """,
        unix -> {
          Stdio in = unix.stdin();
          Stdio out = unix.stdout();
          Runnable bar = () -> unix.stderr().fputs("|");
          out.fputs("one\ntw");
          bar.run();
          out.putc(in.getc());
          bar.run();
          in.ungetc('x');
          out.fputs(in.fgets(3));
          bar.run();
          out.fputs(in.fgets(80));
          out.fputs(in.fgets(80));
          out.printf("%d", in.getc());
          out.printf("%d", in.getc());
          bar.run();
          in.clearerr();
          out.printf("%c", in.getc());
          out.fflush();
          ".".repeat(1030).chars().forEach(out::putc);
          bar.run();
        });
  }

  @Test
  void theInputSpeedFollowsTheOutputSpeed() throws Exception {
    assertTwins(
        "",
        """
        #define TRY(change) tcgetattr(0, &t); change; tcsetattr(0, TCSANOW, &t); \\
          tcgetattr(0, &t); printf("%o\\n", t.c_cflag & (CBAUD | CIBAUD));
        TRY(cfsetospeed(&t, B1200))
        TRY(cfsetispeed(&t, 0); cfsetospeed(&t, B300))
        TRY(cfsetospeed(&t, B9600); cfsetispeed(&t, 0))
        """,
        unix -> {
          List<UnaryOperator<Termios>> changes =
              List.of(
                  modes -> modes.cfsetospeed(1200),
                  modes -> modes.cfsetispeed(0).cfsetospeed(300),
                  modes -> modes.cfsetospeed(9600).cfsetispeed(0));
          long speedBits = 0x100f100f; // CBAUD and CIBAUD.
          for (UnaryOperator<Termios> change : changes) {
            unix.tcsetattr(0, TCSANOW, change.apply(unix.tcgetattr(0)));
            unix.stdout().printf("%o\n", unix.tcgetattr(0).word(Setting.Word.CONTROL) & speedBits);
          }
        });
  }

  private void assertTwins(String keys, String inC, Consumer<Unix> inJava) throws Exception {
    String typed = keys.replace("\n", "\\n").replace("\4", "\\004");
    String expected =
        Native.outputOfC(directory, HARNESS.replace("KEYS", typed).replace("CALLS", inC));
    Profile linux = Profile.named("linux");
    Terminal terminal = Terminal.builder(linux).modes(linux.saneModes().without(ECHO)).build();
    try (Unix unix = Unix.on(terminal)) {
      terminal.receive(keys.getBytes(ISO_8859_1));
      inJava.accept(unix);
    }
    byte[] screen = new byte[4096];
    assertEquals(
        expected, new String(screen, 0, terminal.transmit(screen, 0, screen.length), ISO_8859_1));
  }
}
