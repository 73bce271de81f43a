package org.ttycompat.testkit;

import org.ttycompat.api.WindowSize;
import org.ttycompat.testkit.screen.Screen;

/**
 * Plays a transcript on a screen when a test looks, so that a test which never does pays nothing.
 */
final class Replay {
  private static final int DEFAULT_ROWS = 24;
  private static final int DEFAULT_COLUMNS = 80;

  private final Transcript transcript;
  private final Screen screen = new Screen(DEFAULT_ROWS, DEFAULT_COLUMNS);
  private int played;

  Replay(Transcript transcript) {
    this.transcript = transcript;
  }

  /** The screen after all the output and resizes so far, in their order. */
  Screen screen() {
    for (Transcript.Resize resize : transcript.takeResizes()) {
      playTo(resize.offset());
      WindowSize size = resize.size();
      screen.resize(
          size.rows() == 0 ? DEFAULT_ROWS : size.rows(),
          size.columns() == 0 ? DEFAULT_COLUMNS : size.columns());
    }
    playTo(transcript.length());
    return screen;
  }

  private void playTo(int offset) {
    if (offset > played) {
      screen.write(Text.bytes(transcript.output(played, offset)));
      played = offset;
    }
  }
}
