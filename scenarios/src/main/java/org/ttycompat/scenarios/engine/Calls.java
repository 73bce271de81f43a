package org.ttycompat.scenarios.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.IntSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;

/** The calls on a file that steps make on either stage. Text holds one byte in each character. */
final class Calls {
  private Calls() {}

  /** The option is put back, since the scenario's own FIONBIO governs its waiting reads. */
  static int withoutWaiting(Tty file, IntSupplier call) {
    int own = file.option(Tty.Option.NON_BLOCKING);
    file.setOption(Tty.Option.NON_BLOCKING, 1);
    int result = call.getAsInt();
    file.setOption(Tty.Option.NON_BLOCKING, own);
    return result;
  }

  static int write(Tty file, String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return withoutWaiting(file, () -> file.write(bytes, 0, bytes.length));
  }

  static int setModes(Tty file, Action.SetModes words) {
    TtyState wanted = words.applyTo(file.state());
    int result = file.update(Tty.When.TCSANOW, old -> wanted);
    return result != 0 ? result : file.setWindowSize(words.stty().resize(file.windowSize()));
  }

  static Reply readReply(byte[] buffer, int count) {
    return count < 0 ? Reply.failure(count) : Reply.data(new String(buffer, 0, count, ISO_8859_1));
  }
}
