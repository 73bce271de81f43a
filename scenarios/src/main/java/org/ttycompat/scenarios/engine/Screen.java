package org.ttycompat.scenarios.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.ttycompat.driver.Terminal;

/** The far end during one step: it takes all that it can, and serves each delay at once. */
final class Screen {
  // A short line can ask for endless output, as by retyping a long line again and again.
  private static final int MAX_BYTES = 1 << 19;
  private static final int MAX_PAUSES = 20_000;

  private final Step step;
  private final byte[] buffer = new byte[1024];
  private final StringBuilder text = new StringBuilder();
  private final List<Outcome.Pause> pauses = new ArrayList<>();

  Screen(Step step) {
    this.step = step;
  }

  void take(Terminal terminal) {
    while (takeBytes(terminal) || takePause(terminal)) {
      if (text.length() > MAX_BYTES || pauses.size() > MAX_PAUSES) {
        throw step.error(
            "the step's output passes the limit of %d bytes or %d pauses"
                .formatted(MAX_BYTES, MAX_PAUSES));
      }
    }
  }

  String text() {
    return text.toString();
  }

  List<Outcome.Pause> pauses() {
    return pauses;
  }

  private boolean takeBytes(Terminal terminal) {
    int count = terminal.transmit(buffer, 0, buffer.length);
    text.append(new String(buffer, 0, count, ISO_8859_1));
    return count > 0;
  }

  private boolean takePause(Terminal terminal) {
    boolean isBreak = terminal.isBreaking();
    int millis = terminal.skipPause();
    if (millis >= 0 && !isBreak) {
      pauses.add(new Outcome.Pause(text.length(), millis));
    }
    return millis >= 0;
  }
}
