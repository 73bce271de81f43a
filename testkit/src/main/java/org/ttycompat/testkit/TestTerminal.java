package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Unix;
import org.ttycompat.host.UnixBuilder;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;

/**
 * A logged-in terminal with a virtual clock, at which a test plays the user. The test {@linkplain
 * #start starts} the code under test on {@link #unix()}, presses keys, and checks what happened.
 *
 * <pre>{@code
 * @ProfileTest
 * void greets(TestTerminal terminal) {
 *   Program<Void> program = terminal.start(() -> greet(terminal.unix()));
 *   terminal.type("Ada\r");
 *   terminal.assertScreen("Name: Ada", "Hello, Ada");
 *   program.assertExited(0);
 *   terminal.assertModesRestored();
 * }
 * }</pre>
 *
 * <p>{@link ProfileTest} makes a terminal for each platform and closes it. Elsewhere, use {@link
 * #of(Profile)} in a try-with-resources statement.
 *
 * <h2>Taking turns</h2>
 *
 * <p>Each call first lets the programs run until they end or block, and they run at no other time,
 * so a test needs no sleep and goes the same way every time. Time passes only in {@link #advance},
 * which is when timeouts expire and alarms ring. Use a terminal from one thread at a time.
 *
 * <h2>What to check</h2>
 *
 * <ul>
 *   <li>{@link #assertScreen} suits a program that prints lines, and {@link #display} one that
 *       moves the cursor with escape sequences. {@link #assertOutput} checks the exact bytes.
 *   <li>{@link #assertModesRestored} finds a program that would leave its user without echo.
 *   <li>The {@link Program} tells whether the code waits, is stopped or has ended, and how.
 *   <li>Without a program, {@link #assertReads} shows what one would read.
 * </ul>
 *
 * <p>In the strings that this class takes and returns, each character is one byte, and Return is
 * {@code \r}. Only the display decodes UTF-8.
 */
public final class TestTerminal implements AutoCloseable {
  private static final int LONGEST_READ = 1 << 16;
  private static final int LINES_SHOWN = 24;

  private final Scheduler scheduler = new Scheduler();
  private final Terminal terminal;
  private final OpenFile file;
  private final Transcript transcript;
  private final List<Signal> signals = new CopyOnWriteArrayList<>();
  private final List<Program<?>> programs = new ArrayList<>();
  private TtyState expectedModes;
  private int outputAsserted;
  private @Nullable Display display;

  private TestTerminal(Terminal.Builder builder) {
    terminal = builder.clock(scheduler).build();
    file = terminal.open();
    transcript = new Transcript(terminal, file);
    terminal.onChange(transcript::take);
    terminal.onChange(scheduler::noteChange);
    terminal.onSignal((signal, target) -> signals.add(signal));
    expectedModes = terminal.state();
  }

  /** A terminal in the platform's logged-in modes. */
  public static TestTerminal of(Profile profile) {
    return of(Terminal.builder(profile).modes(profile.saneModes()));
  }

  /**
   * A terminal with the builder's device, modes and pacing. The builder's clock is replaced.
   *
   * @throws IllegalStateException if the builder has a process table
   */
  public static TestTerminal of(Terminal.Builder builder) {
    return new TestTerminal(builder);
  }

  /** The platform. */
  public Profile profile() {
    return terminal.profile();
  }

  /** The terminal itself: for a program to open, and for a break, a hang-up or a resize. */
  public Terminal driver() {
    return terminal;
  }

  /**
   * A C library for one program on this terminal. Unlike one from {@link Unix#on}, it stops when
   * the program is suspended, until {@link Program#resume}. It refuses to run commands.
   */
  public Unix unix() {
    return unix(Unix.builder());
  }

  /**
   * Like {@link #unix()}, with the builder's choices, such as a fake for {@link Unix#system(String)
   * system}. The builder's {@code onStop} is replaced.
   */
  public Unix unix(UnixBuilder builder) {
    return builder.onStop(scheduler::stopCaller).on(terminal);
  }

  /** The file that holds the terminal open, as a shell would. Its calls never wait. */
  public OpenFile tty() {
    return file;
  }

  /** The modes in force. */
  public TtyState modes() {
    settle();
    return terminal.state();
  }

  /** Sets modes as stty would. They are what {@link #assertModesRestored} expects from now on. */
  public void changeModes(UnaryOperator<TtyState> change) {
    settle();
    int result = file.update(Tty.When.TCSANOW, change);
    if (result != 0) {
      throw new TerminalFailure("the set " + describe(result), this, null);
    }
    expectedModes = terminal.state();
    settle();
  }

  /**
   * Starts blocking code, and returns once it has ended or blocked. It counts as blocked while its
   * own thread waits on this terminal or its clock. To wait for anything else, or to spin, fails
   * the test after 30 real seconds, or as many as the property {@code ttycompat.testkit.patience}
   * says.
   */
  public <T extends @Nullable Object> Program<T> start(ThrowingSupplier<T> code) {
    settle();
    Program<T> program = new Program<>(this, code);
    programs.add(program);
    scheduler.add(program.coroutine);
    settle();
    return program;
  }

  /** {@linkplain #start(ThrowingSupplier) Starts} blocking code that returns nothing. */
  public Program<@Nullable Void> start(Executable code) {
    return this.<@Nullable Void>start(
        () -> {
          code.execute();
          return null;
        });
  }

  /** Types keys one by one, letting programs act on each. No time passes. Return is {@code \r}. */
  public void type(String keys) {
    for (byte key : Text.bytes(keys)) {
      receive(new byte[] {key});
    }
  }

  /** Sends keys all at once, before a program can act on any. */
  public void paste(String keys) {
    receive(Text.bytes(keys));
  }

  /** Types whichever key is this special character now, which must not be disabled. */
  public void press(ControlChar which) {
    int key = modes().character(which);
    if (key == DISABLED) {
      throw new TerminalFailure("no key is " + which, this, null);
    }
    receive(new byte[] {(byte) key});
  }

  /** Presses a named key. Its bytes arrive together, in the form that the program has asked for. */
  public void press(Key key) {
    paste(display().bytesOf(key));
  }

  /** Gives the window a new size, which sends SIGWINCH. The {@link #display} follows. */
  public void resize(int rows, int columns) {
    settle();
    terminal.resize(new WindowSize(rows, columns));
    settle();
  }

  /** Lets time pass, stopping at each timeout, alarm and output delay on the way. */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a clock cannot go back: " + time);
    }
    long end = Math.addExact(scheduler.nanos(), time.toNanos());
    settle();
    while (scheduler.nanos() < end) {
      long output = terminal.transmitDeadline();
      long next = Math.min(end, scheduler.nextDeadline());
      scheduler.advanceTo(output > scheduler.nanos() ? Math.min(next, output) : next);
      transcript.take();
      settle();
    }
  }

  /**
   * Makes one read as a program would: empty if it would wait, and "" at end of file or when a
   * timer has expired. A read that waits has started its timer, and the next one carries it on.
   */
  public Optional<String> read() {
    settle();
    byte[] buffer = new byte[LONGEST_READ];
    int result = file.read(buffer, 0, buffer.length);
    if (Result.isFailure(result)) {
      throw new TerminalFailure("the read " + describe(result), this, null);
    }
    return result == WOULD_WAIT
        ? Optional.empty()
        : Optional.of(new String(buffer, 0, result, ISO_8859_1));
  }

  /** Asserts what each of the next {@linkplain #read reads} returns. */
  public void assertReads(String first, String... more) {
    List<String> expected = Stream.concat(Stream.of(first), Stream.of(more)).toList();
    List<String> actual =
        Stream.generate(this::read)
            .limit(expected.size())
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .toList();
    if (!actual.equals(expected)) {
      String wait = actual.size() < expected.size() ? ", then a read that waits" : "";
      throw new TerminalFailure(
          "the reads differ", Text.quote(expected), Text.quote(actual) + wait, this);
    }
  }

  /** Asserts that the next {@linkplain #read read} waits. */
  public void assertReadWaits() {
    Optional<String> data = read();
    if (data.isPresent()) {
      throw new TerminalFailure("a read returned", "a wait", Text.quote(data.get()), this);
    }
  }

  /** Every byte that has been sent to the screen, echo included. */
  public String output() {
    settle();
    return transcript.output();
  }

  /** Asserts the exact bytes sent to the screen since this was last asserted. */
  public void assertOutput(String expected) {
    String actual = output().substring(outputAsserted);
    outputAsserted += actual.length();
    if (!actual.equals(expected)) {
      throw new TerminalFailure(
          "the output differs", Text.quote(expected), Text.quote(actual), this);
    }
  }

  /**
   * The lines that a plain screen shows, without trailing blanks or trailing empty lines. CR, NL,
   * BS and TAB move its cursor and other control bytes leave no mark. It knows no escape sequence.
   */
  public List<String> screen() {
    settle();
    return transcript.lines();
  }

  /** Asserts the whole {@link #screen}. */
  public void assertScreen(String... lines) {
    List<String> actual = screen();
    if (!actual.equals(List.of(lines))) {
      throw new TerminalFailure(
          "the screen differs", Text.quote(List.of(lines)), Text.quote(actual), this);
    }
  }

  /**
   * The screen of a video terminal, which obeys escape sequences. It has seen all the output,
   * whenever it is first asked for.
   */
  public Display display() {
    if (display == null) {
      display = new Display(this, transcript);
    }
    return display;
  }

  /** Asserts the signals that the terminal has sent, in order, since this was last asserted. */
  public void assertSignals(Signal... expected) {
    settle();
    List<Signal> actual = List.copyOf(signals);
    signals.clear();
    if (!actual.equals(List.of(expected))) {
      throw new TerminalFailure(
          "the signals differ", Arrays.toString(expected), actual.toString(), this);
    }
  }

  /** Asserts that the modes are as they began, or as {@link #changeModes} last left them. */
  public void assertModesRestored() {
    List<String> changes = Views.differences(profile(), expectedModes, modes());
    if (!changes.isEmpty()) {
      throw new TerminalFailure(
          "the modes are not restored: " + String.join(", ", changes), this, null);
    }
  }

  /**
   * Ends the programs that still wait, by throwing an {@link Error} from their waiting call, and
   * fails if one has thrown something that the test never asked for, a {@code KilledError} too.
   */
  @Override
  public void close() {
    try {
      scheduler.settle();
    } finally {
      scheduler.abandonAll();
      file.close();
    }
    for (Program<?> program : programs) {
      if (program.unobservedFailure() != null) {
        throw new TerminalFailure("a program failed", this, program.unobservedFailure());
      }
    }
  }

  /** The platform, the time, the modes, the programs and the end of the screen. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n").add(describeState());
    if (display != null) {
      return text.add(display.toString()).toString();
    }
    List<String> lines = transcript.lines();
    lines.stream()
        .skip(Math.max(0, lines.size() - LINES_SHOWN))
        .forEach(line -> text.add("  screen    " + Text.quote(line)));
    return text.toString();
  }

  String describeState() {
    StringJoiner text = new StringJoiner("\n");
    text.add("  profile   %s, at %d ms".formatted(profile(), scheduler.nanos() / 1_000_000));
    text.add("  modes     " + terminal.state());
    programs.forEach(program -> text.add("  program   " + program));
    return text.toString();
  }

  /** Lets the programs run, and the display answer them, until nothing more happens. */
  void settle() {
    runPrograms();
    for (String answers; display != null && !(answers = display.takeAnswers()).isEmpty(); ) {
      send(Text.bytes(answers), this::runPrograms);
    }
  }

  private void runPrograms() {
    scheduler.settle();
    if (transcript.isFull()) {
      throw new TerminalFailure(
          "the output has passed " + Transcript.CAPACITY + " bytes", this, null);
    }
  }

  private void receive(byte[] keys) {
    settle();
    send(keys, this::settle);
  }

  private void send(byte[] keys, Runnable afterEachPiece) {
    for (int sent = 0; sent < keys.length; ) {
      int taken = terminal.receive(keys, sent, keys.length - sent);
      if (taken == 0) {
        throw new TerminalFailure("the input queue is full, and nothing reads it", this, null);
      }
      sent += taken;
      afterEachPiece.run();
    }
  }

  private static String describe(int result) {
    return result == WOULD_WAIT ? "would wait" : "failed with " + Result.errno(result);
  }
}
