package org.ttycompat.examples.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The editor's lines, counted from 1. Like stdio's strings, they hold a byte in each character. */
final class Draft {
  private static final Pattern SUBSTITUTION = Pattern.compile("(?s)/([^/]+)/([^/]*)(/g|/|)");

  private List<String> lines = new ArrayList<>();
  private List<String> beforeChange = new ArrayList<>();
  private List<String> written = List.of();
  private int current;

  /** Typed bytes as the text that Java's own libraries expect. */
  static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Returns the number of bytes. A file that does not exist is empty. */
  int read(Path file) throws IOException {
    String text = Files.notExists(file) ? "" : Files.readString(file, ISO_8859_1);
    lines = new ArrayList<>(List.of(text.split("\n", -1)));
    if (lines.get(size() - 1).isEmpty()) {
      lines.remove(size() - 1);
    }
    written = List.copyOf(lines);
    current = size();
    beginChange();
    return text.length();
  }

  /** Returns the number of bytes. */
  int write(Path file) throws IOException {
    String text = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    Files.writeString(file, text, ISO_8859_1);
    written = List.copyOf(lines);
    return text.length();
  }

  boolean isChanged() {
    return !lines.equals(written);
  }

  int size() {
    return lines.size();
  }

  int current() {
    return current;
  }

  /** Returns a line, and makes it the current one. */
  String visit(int number) {
    current = number;
    return lines.get(number - 1);
  }

  /** The next line that holds the text, going round from the end to the start. */
  int find(String text) {
    for (int step = 0; step < size(); step++) {
      int index = (current + step) % size();
      if (lines.get(index).contains(text)) {
        return index + 1;
      }
    }
    throw new Command.Mistake("not found");
  }

  /** Marks the point that {@link #undo} returns to. */
  void beginChange() {
    beforeChange = new ArrayList<>(lines);
  }

  void undo() {
    List<String> undone = lines;
    lines = beforeChange;
    beforeChange = undone;
    current = Math.min(Math.max(1, current), size());
  }

  void insert(int after, String line) {
    lines.add(after, line);
    current = after + 1;
  }

  void delete(int first, int last) {
    beginChange();
    lines.subList(first - 1, last).clear();
    current = Math.min(first, size());
  }

  void substitute(int first, int last, String oldAndNew) {
    Matcher parts = SUBSTITUTION.matcher(oldAndNew);
    if (!parts.matches()) {
      throw new Command.Mistake("write s/old/new/");
    }
    String old = parts.group(1);
    if (lines.subList(first - 1, last).stream().noneMatch(line -> line.contains(old))) {
      throw new Command.Mistake("not found");
    }
    beginChange();
    int pieces = parts.group(3).equals("/g") ? -1 : 2;
    for (int number = first; number <= last; number++) {
      if (lines.get(number - 1).contains(old)) {
        String[] around = visit(number).split(Pattern.quote(old), pieces);
        lines.set(number - 1, String.join(parts.group(2), around));
      }
    }
  }
}
