package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** Standard output. Each line leaves at once, and nothing in it can act on a terminal. */
final class Output {
  private static final int WIDTH = 79;
  private static final int PIECE = 8192;

  private final Writer writer;

  Output(OutputStream bytes) {
    writer = new OutputStreamWriter(bytes, UTF_8);
  }

  void line(String text) {
    try {
      // In pieces, since a line can be many megabytes and escaping copies it.
      for (int start = 0; start < text.length(); start += PIECE) {
        writer.write(
            Words.printable(text.substring(start, Math.min(text.length(), start + PIECE))));
      }
      writer.append('\n').flush();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot write the output: " + failure.getMessage(), failure);
    }
  }

  /** Text whose line ends are our own. */
  void lines(String text) {
    text.lines().forEach(this::line);
  }

  void wrapped(String label, List<String> items, String separator) {
    wrap(label, items, separator, WIDTH).forEach(this::line);
  }

  void paragraph(String text) {
    wrapped("", List.of(text.split(" ")), " ");
  }

  /** Items after a label, continued under the first where a line would grow too long. */
  static List<String> wrap(String label, List<String> items, String separator, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder(label);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0 && text.length() + items.get(i).length() > width) {
        lines.add(text.toString().stripTrailing());
        text = new StringBuilder(" ".repeat(label.length()));
      }
      text.append(items.get(i)).append(i + 1 < items.size() ? separator : "");
    }
    lines.add(text.toString());
    return lines;
  }

  /** A JSON object that keeps the order of its keys, which alternate with their values. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Maps, lists, strings, numbers and booleans, as one line of JSON. */
  void json(Object value) {
    line(Json.of("output", value).toString());
  }
}
