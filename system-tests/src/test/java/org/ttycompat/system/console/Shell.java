package org.ttycompat.system.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A person at a job control shell on a real pseudo-terminal. It is /bin/sh, because bash would
 * repair the modes that a program left wrong.
 */
final class Shell implements AutoCloseable {
  /** Only a test that is failing waits this long. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(90);

  /** Whatever started the build may have left signals ignored. */
  private static final String RELAY =
      """
      import os, pty, signal
      for name in "HUP INT QUIT PIPE TERM TSTP TTIN TTOU".split():
          signal.signal(signal.Signals["SIG" + name], signal.SIG_DFL)
      os.environ["PS1"] = "<$?> "
      pty.spawn(["/bin/sh", "-i"])
      """;

  private final Process relay;
  private final StringBuilder screen = new StringBuilder();
  private String device;
  private String modes;
  private int seen;

  Shell(Path directory) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("python3", "-c", RELAY)
            .directory(directory.toFile())
            .redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("ENV|.*JAVA_.*OPTIONS"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    relay = builder.start();
    Thread watcher = new Thread(this::watch);
    watcher.setDaemon(true);
    watcher.start();
  }

  void logIn() {
    status();
    type("tty\r");
    device = await("/dev/\\S+(?=\r\n)").group();
    status();
    // Unusual modes, which a restore that merely set the usual ones would lose.
    stty("rows 10 columns 60 erase ^H -ixon tab3 cr1 min 3 time 2");
    modes = stty("-g");
  }

  /** The command that runs a class. */
  static String java(Class<?> main) {
    return "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED "
        + main.getName();
  }

  /** Types a command, and waits out its echo. */
  void run(String command) {
    type(command + "\r");
    expect(command + "\r\n");
  }

  void type(String keys) {
    try {
      relay.getOutputStream().write(keys.getBytes(ISO_8859_1));
      relay.getOutputStream().flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Waits for the text, and returns what came between the last thing expected and it. */
  synchronized String expect(String text) {
    int from = seen;
    return screen.substring(from, await(Pattern.quote(text)).start());
  }

  /** Waits for the text, which must come next. */
  void expectNext(String text) {
    assertEquals("", expect(text));
  }

  /** Waits for the prompt, and returns the exit status in it. */
  int status() {
    return Integer.parseInt(await("<(\\d+)> ").group(1));
  }

  /** Waits for the prompt, with this status and the modes of the beginning. */
  void expectEnd(int status) {
    assertEquals(status, status(), this::toString);
    assertEquals(modes, stty("-g"));
  }

  /** For where nothing on the screen tells that a program has taken the terminal. */
  void awaitRaw() {
    until(() -> !stty("-g").equals(modes));
  }

  /** Waits for something that the screen does not show. */
  void until(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE;
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, this::toString);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  void assertRaw() {
    assertNotEquals(modes, stty("-g"));
    String all = stty("-a");
    for (String off : "-icanon -echo -isig -iexten -icrnl -ixon -opost".split(" ")) {
      assertTrue(all.matches("(?s).*\\s" + off + "\\b.*"), all);
    }
  }

  /** Runs stty on the terminal from outside. */
  String stty(String words) {
    return outside("stty " + words + " < " + device);
  }

  /** Signals the one JVM that the shell has started. */
  void kill(String signal) {
    kill(signal, jvm().pid());
  }

  void kill(String signal, long pid) {
    outside("kill -s " + signal + " " + pid);
  }

  /** The terminal's file name. */
  String device() {
    return device;
  }

  ProcessHandle jvm() {
    return relay
        .descendants()
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() {
    relay.descendants().forEach(ProcessHandle::destroyForcibly);
    relay.destroyForcibly();
  }

  @Override
  public synchronized String toString() {
    return screen.toString().replace("\033", "\\e").replace("\r", "\\r");
  }

  private synchronized MatchResult await(String regex) {
    long end = System.nanoTime() + PATIENCE;
    Matcher matcher = Pattern.compile(regex).matcher(screen);
    try {
      while (!matcher.find(seen)) {
        long left = end - System.nanoTime();
        assertTrue(left > 0 && relay.isAlive(), () -> "no " + regex + " on this screen:\n" + this);
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
    seen = matcher.end();
    return matcher.toMatchResult();
  }

  private void watch() {
    byte[] chunk = new byte[4096];
    try {
      for (int count; (count = relay.getInputStream().read(chunk)) > 0; ) {
        synchronized (this) {
          screen.append(new String(chunk, 0, count, ISO_8859_1));
          notifyAll();
        }
      }
    } catch (IOException expected) {
      // The shell was closed.
    }
  }

  private static String outside(String command) {
    try {
      Process process =
          new ProcessBuilder("/bin/sh", "-c", command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      assertEquals(0, process.onExit().join().exitValue(), output);
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
