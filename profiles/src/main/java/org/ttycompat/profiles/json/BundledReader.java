package org.ttycompat.profiles.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the library's own profiles, so that a program which uses only those never loads Jackson.
 * Loading it takes longer than starting the JVM.
 *
 * <p>It knows only the JSON that those files use: no comments, no fractions, and no escapes but
 * those of the quote and the backslash. A test checks that it reads each of them as Jackson does.
 */
final class BundledReader {
  private final char[] text;
  private int position;

  private BundledReader(String text) {
    this.text = text.toCharArray();
  }

  static @Nullable Object read(String text) {
    return new BundledReader(text).value();
  }

  private @Nullable Object value() {
    if (skip('{')) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (!skip('}')) {
        String key = string();
        expect(':');
        members.put(key, value());
        skip(',');
      }
      return members;
    }
    if (skip('[')) {
      List<@Nullable Object> items = new ArrayList<>();
      while (!skip(']')) {
        items.add(value());
        skip(',');
      }
      return items;
    }
    return text[position] == '"' ? string() : literal();
  }

  private String string() {
    expect('"');
    StringBuilder string = new StringBuilder();
    for (; text[position] != '"'; position++) {
      if (text[position] == '\\') {
        position++;
      }
      string.append(text[position]);
    }
    position++;
    return string.toString();
  }

  private @Nullable Object literal() {
    int start = position;
    while (Character.isLetterOrDigit(text[position]) || text[position] == '-') {
      position++;
    }
    String word = new String(text, start, position - start);
    return switch (word) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(word);
      default -> Long.valueOf(word);
    };
  }

  private void expect(char wanted) {
    if (!skip(wanted)) {
      throw new IllegalStateException("a bundled profile lacks " + wanted + " at " + position);
    }
  }

  /** Passes any white space, and then this character if it comes next. */
  private boolean skip(char wanted) {
    while (text[position] <= ' ') {
      position++;
    }
    if (text[position] != wanted) {
      return false;
    }
    position++;
    return true;
  }
}
