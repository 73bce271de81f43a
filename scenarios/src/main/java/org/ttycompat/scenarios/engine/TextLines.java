package org.ttycompat.scenarios.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.TextInput;

/** Numbered lines of bounded length. It never waits for more than the line that it returns. */
final class TextLines {
  private final String source;
  private final InputStream bytes;
  private final char[] buffer = new char[8192];
  private @Nullable Reader reader;
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  /** Whether a mistake has cut the last line short, so that its rest must be passed over. */
  private boolean midLine;

  TextLines(String source, InputStream bytes) {
    this.source = source;
    this.bytes = bytes;
  }

  /** The next line, which LF, CR LF or CR may end; null after the last. */
  @Nullable String next() {
    skipRestOfLine();
    number++;
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      char c = buffer[position++];
      if (c == TextInput.MALFORMED) {
        midLine = true;
        afterReturn = false;
        throw TextInput.malformedAt(place());
      }
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (!secondHalf) {
        return line.toString();
      }
      if (line.length() > Json.MAX_CHARS) {
        midLine = true;
        throw new FormatException(
            place(), "the line is longer than the limit of " + Json.MAX_CHARS + " characters");
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  String source() {
    return source;
  }

  long number() {
    return number;
  }

  String place() {
    return source + ":" + number;
  }

  void close() {
    try {
      bytes.close();
    } catch (IOException failure) {
      throw new FormatException(source, TextInput.explain(failure));
    }
  }

  private void skipRestOfLine() {
    while (midLine && (position < limit || fill())) {
      char c = buffer[position++];
      afterReturn = c == '\r';
      midLine = c != '\n' && c != '\r';
    }
  }

  private boolean fill() {
    if (limit < 0) {
      return false;
    }
    try {
      if (reader == null) {
        reader = TextInput.reader(bytes);
      }
      position = 0;
      limit = reader.read(buffer);
      return limit > 0;
    } catch (IOException failure) {
      limit = -1; // A reader that goes on after mistakes must not meet this one for ever.
      throw new FormatException(source, TextInput.explain(failure));
    }
  }
}
