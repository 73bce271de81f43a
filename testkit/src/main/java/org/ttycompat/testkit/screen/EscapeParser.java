package org.ttycompat.testkit.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * Cuts output into characters, control characters and whole escape sequences, by the grammar of
 * ECMA-48. Whatever is incomplete at the end of one piece of output waits for the next.
 */
final class EscapeParser {
  private static final int BELL = 0x07;
  private static final int CANCEL = 0x18;
  private static final int SUBSTITUTE = 0x1a;
  private static final int ESCAPE = 0x1b;
  private static final int DELETE = 0x7f;

  /** The characters that, after ESC, begin a title or a message for the terminal itself. */
  private static final String STRING_OPENERS = "]PX^_k";

  interface Listener {
    void print(int codePoint);

    void control(char character);

    /** Any other sequence, without its ESC: "M", or "(0". */
    void escape(String name);

    void sequence(Sequence sequence);
  }

  private enum State {
    TEXT,
    ESCAPE,
    SEQUENCE,
    STRING
  }

  private final Listener listener;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final StringBuilder name = new StringBuilder();
  private final StringBuilder parameters = new StringBuilder();
  private ByteBuffer undecoded = ByteBuffer.allocate(0);
  private State state = State.TEXT;

  EscapeParser(Listener listener) {
    this.listener = listener;
  }

  void write(byte[] bytes) {
    undecoded =
        ByteBuffer.allocate(undecoded.remaining() + bytes.length).put(undecoded).put(bytes).flip();
    CharBuffer text = CharBuffer.allocate(undecoded.remaining());
    decoder.decode(undecoded, text, false);
    text.flip().codePoints().forEach(this::accept);
  }

  private void accept(int c) {
    if (c == ESCAPE) {
      // This also ends a string, whose terminator ESC \ is a sequence that does nothing.
      begin(State.ESCAPE);
    } else if (c == CANCEL || c == SUBSTITUTE) {
      state = State.TEXT;
    } else if (state == State.STRING) {
      if (c == BELL) {
        state = State.TEXT;
      }
    } else if (c < ' ') {
      listener.control((char) c); // It acts even in the middle of a sequence.
    } else if (state == State.TEXT) {
      listener.print(c);
    } else if (c < DELETE && state == State.ESCAPE) {
      continueEscape((char) c);
    } else if (c < DELETE) {
      continueSequence((char) c);
    }
  }

  private void continueEscape(char c) {
    if (name.isEmpty() && c == '[') {
      begin(State.SEQUENCE);
    } else if (name.isEmpty() && STRING_OPENERS.indexOf(c) >= 0) {
      begin(State.STRING);
    } else {
      name.append(c);
      if (c >= '0') {
        state = State.TEXT;
        listener.escape(name.toString());
      }
    }
  }

  private void continueSequence(char c) {
    if (c >= '0' && c <= ';') {
      parameters.append(c);
      return;
    }
    name.append(c);
    if (c >= '@') {
      state = State.TEXT;
      listener.sequence(new Sequence(name.toString(), parameters.toString()));
    }
  }

  private void begin(State next) {
    state = next;
    name.setLength(0);
    parameters.setLength(0);
  }
}
