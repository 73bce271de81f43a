package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EAGAIN;
import static org.ttycompat.api.Errno.EBADF;
import static org.ttycompat.api.Errno.EINTR;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** Reading, writing and the descriptor table. */
class DescriptorsTest {
  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void promptsAndReadsALine(String profile) throws Throwable {
    Bench any = new Bench(profile);
    any.unix.printf("%d? ", 7);
    Future<String> line = any.waiting(any::read);
    any.type("yes");
    any.assertStillWaiting(line);
    any.type("\r");
    assertEquals("yes\n", result(line));
    assertEquals("7? yes\r\n", any.screen());
  }

  @Test
  void getcharTakesOneByteAndReportsTheEnd() {
    bench.type("a\r\4");
    assertEquals(
        List.of((int) 'a', (int) '\n', Unix.EOF),
        List.of(unix.getchar(), unix.getchar(), unix.getchar()));
  }

  @Test
  void aLongWriteWaitsForTheLine() throws Throwable {
    byte[] text = "x".repeat(5000).getBytes();
    Future<Integer> count = bench.waiting(() -> unix.write(1, text));
    StringBuilder shown = new StringBuilder();
    Bench.until(() -> shown.append(bench.screen()).length() == text.length);
    assertEquals(text.length, result(count));
  }

  @Test
  void descriptorsTakeTheLowestFreeNumber() {
    assertEquals(3, unix.openTty());
    unix.close(1);
    assertFalse(unix.isatty(1));
    assertErrno(EBADF, () -> unix.putchar('x'));
    assertErrno(EBADF, () -> unix.close(1));
    assertErrno(EBADF, () -> unix.dup(-1));
    assertEquals(1, unix.dup(3));
    assertTrue(unix.isatty(1));
    unix.putchar('y');
    assertEquals("y", bench.screen());
  }

  @Test
  void nonBlockingIsSharedByCopiesButNotByOpens() {
    Unix macos = new Bench("macos").unix; // 4.3BSD kept the flag in the terminal itself.
    int opened = macos.openTty();
    macos.setNonBlocking(0, true);
    assertTrue(macos.isNonBlocking(1));
    assertFalse(macos.isNonBlocking(opened));
    ErrnoException failure = assertErrno(EAGAIN, macos::getchar);
    assertEquals(35, failure.number());
    assertEquals("read on descriptor 0: EAGAIN", failure.getMessage());
  }

  @Test
  void aBadRangeTakesNoInput() {
    bench.type("a\r");
    assertThrows(IndexOutOfBoundsException.class, () -> unix.read(0, new byte[2], 1, 2));
    assertEquals("a\n", bench.read());
  }

  @Test
  void closingEndsAWaitAndEveryLaterCall() {
    Future<Integer> key = bench.waiting(unix::getchar);
    unix.close();
    unix.close();
    assertErrno(EBADF, () -> result(key));
    assertErrno(EBADF, unix::openTty);
    assertEquals(List.of(), bench.terminal.files());
  }

  @Test
  void interruptingAThreadEndsItsWaitAndLeavesItInterrupted() throws Throwable {
    Future<Boolean> interrupted =
        bench.waiting(
            () -> {
              assertErrno(EINTR, unix::getchar);
              assertThrows(InterruptedIOException.class, unix.inputStream(0)::read);
              return Thread.interrupted();
            });
    bench.thread.interrupt();
    assertTrue(result(interrupted));
  }

  @Test
  void streamsFollowTheConventionsOfJava() throws IOException {
    unix.outputStream(2).write("hi\n".getBytes());
    assertEquals("hi\r\n", bench.screen());
    InputStream in = unix.inputStream(0);
    assertEquals(0, in.available());
    bench.type("ab\r");
    assertEquals(3, in.available());
    bench.type("\4");
    assertEquals("ab\n", new String(in.readAllBytes()));
    IOException failure = assertThrows(IOException.class, unix.inputStream(9)::read);
    assertEquals(EBADF, assertInstanceOf(ErrnoException.class, failure.getCause()).errno());
  }

  @Test
  void aStreamOutlastsAnInterruptingHandler() throws Throwable {
    Bench v7 = new Bench("v7");
    v7.unix.signal(SIGINT, signal -> {});
    Future<Integer> key = v7.waiting(v7.unix.inputStream(0)::read);
    v7.type("\177");
    v7.assertStillWaiting(key);
    v7.type("k\r");
    assertEquals('k', result(key));
  }

  @Test
  void aTerminalWithItsOwnProcessesIsRefused() {
    Terminal terminal =
        Terminal.builder(Profile.named("linux")).processes(new SimpleProcessTable()).build();
    assertThrows(IllegalStateException.class, () -> Unix.on(terminal));
  }
}
