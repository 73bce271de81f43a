package org.ttycompat.examples.ports;

import static org.ttycompat.host.TermioHeaders.*;

import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Signal;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.termio.Termio;

/** System V: sums against the clock. With MIN at 0, TIME makes a read give up. */
public final class Quiz {
  private static final int TENTHS = 50;
  private static final int[][] SUMS = {{3, 4}, {17, -9}, {-38, 44}};

  private final Unix unix;
  private boolean interrupted;

  private Quiz(Unix unix) {
    this.unix = unix;
  }

  /** Exits with 0 for a full score. It takes no arguments. */
  public static void main(String[] arguments) {
    Port.withoutArguments("quiz", arguments, "sysv", Quiz::run);
  }

  static int run(Unix unix) {
    return new Quiz(unix).play();
  }

  private int play() {
    // MIN and TIME lie in the slots of EOF and EOL, so only a saved copy can bring those back.
    Termio saved = unix.ioctl(0, TCGETA);
    unix.signal(SIGINT, this::onInterrupt);
    unix.ioctl(0, TCSETAW, saved.without(ICANON, ECHO).withMin(0).withTime(TENTHS));
    unix.printf("One digit each, within %d seconds. DEL gives up.\n", TENTHS / 10);
    int score = 0;
    for (int i = 0; i < SUMS.length && !interrupted; i++) {
      score += ask(SUMS[i][0], SUMS[i][1]) ? 1 : 0;
    }
    unix.ioctl(0, TCSETAW, saved);
    unix.printf("%d of %d.\n", score, SUMS.length);
    return score == SUMS.length ? 0 : 1;
  }

  /** System V has put the default action back by now. */
  private void onInterrupt(Signal signal) {
    unix.signal(signal, this::onInterrupt);
    interrupted = true;
  }

  private boolean ask(int a, int b) {
    unix.ioctl(0, TCFLSH, TCIFLUSH); // A late answer is not one to this question.
    unix.printf("%d %s %d = ", a, b < 0 ? "-" : "+", Math.abs(b));
    byte[] key = new byte[1];
    try {
      if (interrupted || unix.read(0, key) == 0) {
        unix.printf(interrupted ? "given up\n" : "too slow\n");
        return false;
      }
    } catch (ErrnoException failure) {
      if (failure.errno() != EINTR) {
        throw failure;
      }
      unix.printf("given up\n");
      return false;
    }
    boolean right = key[0] - '0' == a + b;
    unix.printf("%s %s\n", ControlChar.describe(key[0] & 0xff), right ? "right" : "wrong");
    return right;
  }
}
