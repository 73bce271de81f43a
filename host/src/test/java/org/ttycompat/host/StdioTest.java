package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;

import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Errno;

/** When bytes enter and leave a stream's buffers. */
class StdioTest {
  private final Bench bench = new Bench("linux");
  private final Unix unix = bench.unix;
  private final Stdio in = unix.stdin();
  private final Stdio out = unix.stdout();

  @Test
  void aTerminalGetsWholeLinesAndErrorsAtOnce() {
    out.fputs("one\ntw");
    unix.stderr().putc('!');
    assertEquals("one\r\n!", bench.screen());
    assertEquals(2, out.printf("%c%c", 'o', 0351));
    assertEquals("", bench.screen());
    out.fflush();
    assertEquals("two\351", bench.screen());
  }

  @Test
  void aFullBufferLeavesWhenOneMoreByteComes() {
    out.setbuf(true);
    out.fputs("\n" + "x".repeat(1023));
    assertEquals("", bench.screen());
    out.putc('y');
    assertEquals("\r\n" + "x".repeat(1023), bench.screen());
    out.setlinebuf();
    assertEquals("y", bench.screen());
  }

  @Test
  void aPromptShowsBeforeTheWaitForItsAnswer() throws Throwable {
    out.fputs("name? ");
    Future<String> line = bench.waiting(() -> in.fgets(80));
    assertEquals("name? ", bench.screen());
    bench.type("Zo\353\r");
    assertEquals("Zo\353\n", result(line));
  }

  @Test
  void readsTakeALineAheadUnlessUnbuffered() {
    bench.type("abcd\refg\rhi\r");
    assertEquals("ab", in.fgets(3));
    assertEquals("efg\n", bench.read());
    assertEquals("", in.fgets(1));
    assertEquals("cd\n", in.fgets(80));
    in.setbuf(false);
    assertEquals('h', in.getc());
    assertEquals("i\n", bench.read());
    assertThrows(IllegalArgumentException.class, () -> in.fgets(0));
  }

  @Test
  void theEndOfInputLastsUntilItIsCleared() {
    bench.type("ab\4\4c\r");
    assertEquals("ab", in.fgets(80));
    assertTrue(in.feof());
    assertNull(in.fgets(80));
    in.clearerr();
    assertEquals('c', in.getc());
  }

  @Test
  void v7WritesToATerminalAtOnceAndReadsOnAfterTheEnd() {
    Bench v7 = new Bench("v7");
    v7.unix.stdout().putc('*');
    assertEquals("*", v7.screen());
    v7.type("\4more\r");
    assertNull(v7.unix.stdin().fgets(80));
    assertEquals("more\n", v7.unix.stdin().fgets(80));
  }

  @Test
  void bytesThatArePutBackComeFirstAndUndoTheEnd() {
    bench.type("\4z\r");
    assertEquals(Unix.EOF, in.ungetc(in.getc()));
    assertTrue(in.feof());
    assertEquals(0351, in.ungetc((byte) 0351));
    in.ungetc('x');
    assertFalse(in.feof());
    assertEquals("x\351z\n", in.fgets(80));
  }

  @Test
  void aNonBlockingReadGivesThePartOfALineThatHasCome() {
    unix.setNonBlocking(0, true);
    bench.type("ab\4");
    assertEquals("ab", in.fgets(80));
    assertErrno(Errno.EAGAIN, () -> in.fgets(80));
    assertFalse(in.feof());
  }

  @Test
  void aHandlerMayPrintToTheStreamThatItInterrupted() {
    unix.signal(SIGINT, signal -> out.fputs("handler\n"));
    bench.type("\3");
    out.fputs("main\n");
    assertEquals("^Cmain\r\nhandler\r\n", bench.screen());
  }

  @Test
  void theEndOfTheProgramFlushesEveryStream() {
    out.fputs("a");
    unix.fdopen(unix.openTty()).fputs("b");
    assertErrno(Errno.EBADF, () -> unix.fdopen(9));
    unix.close();
    assertEquals("ab", bench.screen());
  }

  @Test
  void aKilledProgramLosesItsOutputAndGetsNoBufferedKey() {
    bench.type("ny\r");
    assertEquals('n', in.getc());
    out.fputs("lost");
    assertThrows(KilledError.class, () -> unix.raise(SIGINT));
    assertThrows(KilledError.class, in::getc);
    unix.close();
    assertEquals("ny\r\n", bench.screen());
  }

  @Test
  void textThatIsNotBytesIsRefusedWhole() {
    assertThrows(IllegalArgumentException.class, () -> out.fputs("a\n\u2500"));
    assertThrows(IllegalArgumentException.class, () -> out.printf("a\n%c", '\u2500'));
    out.fflush();
    assertEquals("", bench.screen());
  }
}
