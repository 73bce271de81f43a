package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.host.Bench.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Future;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlFlag;
import org.jline.terminal.Cursor;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.ClosedException;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;

/** JLine's own line editor, and the rest of its terminal's contract. */
class JLineAdapterTest {
  private final Bench bench = new Bench("linux");
  private final Terminal jline = open(bench);
  private final StringBuilder shown = new StringBuilder();

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void aLineReaderEditsOnEveryPlatform(String profile) throws Throwable {
    Bench any = new Bench(profile);
    TtyState before = any.terminal.state();
    LineReader reader = reader(open(any));
    assertEquals("hello", edit(any, reader, "ello\1h\r"));
    assertTrue(shown.toString().contains("> "));
    assertEquals("hello!", edit(any, reader, "\33OA!\r"));
    assertEquals(before.without(Mode.PENDIN), any.terminal.state().without(Mode.PENDIN));
  }

  @Test
  void aLineReaderDecodesUtf8AndKnowsInterruptAndEnd() throws Throwable {
    LineReader reader = reader(jline);
    assertEquals("\u00e9", edit(bench, reader, "\303\251\r"));
    assertThrows(UserInterruptException.class, () -> edit(bench, reader, "x\3"));
    assertThrows(EndOfFileException.class, () -> edit(bench, reader, "\4"));
  }

  @Test
  void aNewSizeReachesTheHandlerOfAWaitingReader() throws Throwable {
    List<Size> sizes = new ArrayList<>();
    jline.handle(Terminal.Signal.WINCH, signal -> sizes.add(jline.getSize()));
    Future<Integer> key = bench.waiting(jline.reader()::read);
    bench.terminal.resize(new WindowSize(10, 40));
    bench.type("k\r");
    assertEquals('k', result(key));
    assertEquals(List.of(Size.of(40, 10)), sizes);
  }

  @Test
  void readsTimeOutOnTheTerminalsClockAndPeeksTakeNothing() throws Throwable {
    jline.enterRawMode();
    NonBlockingInputStream input = (NonBlockingInputStream) jline.input();
    Future<Integer> nothing = bench.waiting(() -> input.read(100));
    bench.advance(100);
    assertEquals(NonBlockingInputStream.READ_EXPIRED, result(nothing));
    bench.type("abc");
    assertEquals('a', jline.reader().peek(100));
    assertEquals('a', jline.reader().read());
    char[] rest = new char[8];
    assertEquals("bc", new String(rest, 0, jline.reader().readBuffered(rest)));
  }

  @Test
  void attributesKeepWhatTheyCannotHold() {
    Unix unix = bench.unix;
    unix.tcsetattr(0, TCSANOW, unix.tcgetattr(0).with(Choice.CR2).cfsetspeed(300));
    TtyState before = bench.terminal.state();
    jline.echo(false);
    assertEquals(before.without(Mode.ECHO), bench.terminal.state());
  }

  @Test
  void whatThePlatformLacksIsRefusedAndChangesNothing() {
    Attributes attributes = jline.getAttributes();
    attributes.setLocalFlag(Attributes.LocalFlag.ECHO, false);
    attributes.setLocalFlag(Attributes.LocalFlag.ALTWERASE, true);
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> jline.setAttributes(attributes));
    assertEquals("ALTWERASE cannot be set on linux", refusal.getMessage());
    assertTrue(jline.echo());
  }

  @Test
  void handlersLastOnV7AndClosingPutsEverythingBack() throws IOException {
    Bench v7 = new Bench("v7");
    TtyState before = v7.terminal.state();
    List<Object> seen = new ArrayList<>();
    SignalHandler own = seen::add;
    v7.unix.signal(SIGINT, own);
    try (Terminal terminal = open(v7)) {
      terminal.handle(Terminal.Signal.INT, seen::add);
      v7.unix.raise(SIGINT);
      v7.unix.raise(SIGINT);
      terminal.enterRawMode();
    }
    assertEquals(List.of(Terminal.Signal.INT, Terminal.Signal.INT), seen);
    assertSame(own, v7.unix.signal(SIGINT, SignalHandler.SIG_DFL));
    assertEquals(before, v7.terminal.state());
  }

  @Test
  void closingEndsAWaitingReadAndLeavesLaterKeysToTheProgram() throws Throwable {
    Future<Integer> key = bench.waiting(jline.reader()::read);
    jline.close();
    assertThrows(ClosedException.class, () -> result(key));
    bench.type("mine\r");
    assertEquals("mine\n", bench.read());
  }

  @Test
  void callsAfterClosingThrow() throws IOException {
    Attributes attributes = jline.getAttributes();
    InputStream input = jline.input();
    OutputStream output = jline.output();
    jline.close();
    jline.close();
    List<Executable> calls =
        List.of(
            jline::reader,
            jline::writer,
            jline::input,
            jline::output,
            jline::getSize,
            jline::enterRawMode,
            () -> jline.setAttributes(attributes),
            () -> jline.setSize(Size.of(1, 1)),
            () -> jline.getCursorPosition(null),
            () -> jline.handle(Terminal.Signal.INT, signal -> {}));
    calls.forEach(call -> assertThrows(IllegalStateException.class, call));
    assertThrows(ClosedException.class, input::read);
    assertThrows(ClosedException.class, () -> output.write('x'));
    assertEquals("", bench.screen());
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void theCursorsPositionIsAskedForWithoutEcho(String profile) throws Throwable {
    Bench any = new Bench(profile);
    TtyState before = any.terminal.state();
    Terminal terminal = open(any);
    StringBuilder keys = new StringBuilder();
    Future<Cursor> cursor = any.waiting(() -> terminal.getCursorPosition(keys::appendCodePoint));
    assertEquals("\33[6n", any.screen());
    any.type("k\33[12;40R");
    assertEquals(new Cursor(39, 11), result(cursor));
    assertEquals("k", keys.toString());
    assertEquals("", any.screen());
    assertEquals(before.without(Mode.PENDIN), any.terminal.state().without(Mode.PENDIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vt100", "screen", "ansi"})
  void everyAnsiTerminalTellsWhereItsCursorIs(String type) throws Throwable {
    Bench any = new Bench("v7");
    Terminal terminal = JLineAdapter.terminal(any.unix, type);
    Future<Cursor> cursor = any.waiting(() -> terminal.getCursorPosition(null));
    any.type("\33[2;3R");
    assertEquals(new Cursor(2, 1), result(cursor));
  }

  @Test
  void aVt100HasTheBuiltInDescription() {
    Terminal vt100 = JLineAdapter.terminal(new Bench("v7").unix, "vt100");
    assertEquals("\\E[H\\E[J$<50>", vt100.getStringCapability(Capability.clear_screen));
    assertEquals(80, vt100.getNumericCapability(Capability.columns));
    assertNull(vt100.getStringCapability(Capability.key_f5)); // The usual database has one.
  }

  @ParameterizedTest
  @ValueSource(strings = {"macos", "aix"})
  void sizesCombineAsJLinesOwnTerminalsReportThem(String profile) {
    Bench any = new Bench(profile);
    Terminal terminal = open(any);
    Attributes attributes = terminal.getAttributes();
    attributes.setControlFlags(EnumSet.of(ControlFlag.CS6, ControlFlag.CS7), true);
    terminal.setAttributes(attributes);
    assertEquals(8, any.terminal.state().dataBits());
    attributes.setControlFlags(EnumSet.of(ControlFlag.CS6, ControlFlag.CS8), false);
    terminal.setAttributes(attributes);
    assertEquals(7, any.terminal.state().dataBits());
  }

  private static Terminal open(Bench bench) {
    bench.terminal.resize(new WindowSize(24, 80));
    return JLineAdapter.terminal(bench.unix, "xterm");
  }

  private static LineReader reader(Terminal terminal) {
    return LineReaderBuilder.builder().terminal(terminal).build();
  }

  private String edit(Bench bench, LineReader reader, String keys) throws Throwable {
    Future<String> line = bench.waiting(() -> reader.readLine("> "));
    bench.type(keys);
    Bench.until(() -> takeOutput(bench, line));
    return result(line);
  }

  /** A serial line holds the editor up until its output is taken. */
  private boolean takeOutput(Bench bench, Future<String> line) {
    shown.append(bench.screen());
    return line.isDone();
  }
}
