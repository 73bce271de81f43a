package org.ttycompat.cli.paste;

import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the ioctls in a log of any length, in constant memory. */
public final class StraceLog {
  /** No ioctl of a terminal comes near this; the rest of a longer line is not kept. */
  private static final int LONGEST_LINE = 4096;

  private static final int MOST_UNFINISHED = 1024;

  /** Before the call come the process and times. No quote does: that would be another's data. */
  private static final Pattern CALL = Pattern.compile("([^\"(]{0,200}?)\\b(ioctl\\(.*+)");

  private static final Pattern RESUMED =
      Pattern.compile("([^\"(]{0,200}?)<\\.\\.\\. ioctl resumed> ?(.*+)");
  private static final Pattern PROCESS = Pattern.compile("\\s*+(?:\\[pid\\s++)?(\\d++)[\\s\\]<]");
  private static final Pattern INTERRUPTION =
      Pattern.compile(" ?<(unfinished|detached) \\.\\.\\.>");

  private record Start(String text, long line) {}

  private final Consumer<StraceCall> calls;

  /** With -f, another process's line may come between a call's start and its end. */
  private final Map<String, Start> unfinished = new LinkedHashMap<>();

  /** A call that a mail program may have wrapped onto the next line. */
  private @Nullable Start wrapped;

  private long lineNumber;

  private StraceLog(Consumer<StraceCall> calls) {
    this.calls = calls;
  }

  /** Hands over each ioctl as soon as its line has been read. */
  public static void read(Reader log, Consumer<StraceCall> calls) throws IOException {
    StraceLog reader = new StraceLog(calls);
    StringBuilder line = new StringBuilder();
    char[] piece = new char[8192];
    boolean followsReturn = false;
    for (int count; (count = log.read(piece)) >= 0; ) {
      for (int i = 0; i < count; i++) {
        char c = piece[i];
        if (c == '\r' || c == '\n' && !followsReturn) {
          reader.take(line.toString());
          line.setLength(0);
        } else if (c != '\n' && line.length() < LONGEST_LINE) {
          line.append(c == '\u00a0' ? ' ' : c);
        }
        followsReturn = c == '\r';
      }
    }
    reader.take(line.toString());
    reader.endWrapped();
    reader.unfinished.values().forEach(reader::emit);
  }

  private void take(String line) {
    lineNumber++;
    if (wrapped != null && !line.contains("ioctl") && wrapped.text().length() < LONGEST_LINE) {
      Start joined = new Start(wrapped.text() + " " + line.strip(), wrapped.line());
      wrapped = null;
      begin("", joined);
      return;
    }
    endWrapped();
    if (!line.contains("ioctl")) {
      return;
    }
    Matcher call = CALL.matcher(line);
    Matcher resumed = RESUMED.matcher(line);
    if (call.matches()) {
      begin(process(call.group(1)), new Start(call.group(2), lineNumber));
    } else if (resumed.matches()) {
      String process = process(resumed.group(1));
      // strace names no process while it traces only one, which may be so at either end.
      if (!unfinished.containsKey(process)
          && unfinished.size() == 1
          && (process.isEmpty() || unfinished.containsKey(""))) {
        process = unfinished.keySet().iterator().next();
      }
      Start start = unfinished.remove(process);
      if (start != null) {
        emit(new Start(start.text() + resumed.group(2), start.line()));
      }
    }
  }

  private void begin(String process, Start start) {
    Matcher interruption = INTERRUPTION.matcher(start.text());
    if (interruption.find()) {
      Start first = new Start(start.text().substring(0, interruption.start()), start.line());
      emit(unfinished.put(process, first));
      if (unfinished.size() > MOST_UNFINISHED) {
        emit(unfinished.remove(unfinished.keySet().iterator().next()));
      }
    } else if (start.text().contains("{") && !start.text().contains(")")) {
      wrapped = start;
    } else {
      emit(start);
    }
  }

  private void endWrapped() {
    emit(wrapped);
    wrapped = null;
  }

  private void emit(@Nullable Start start) {
    if (start != null) {
      calls.accept(new StraceCall(start.text(), start.line()));
    }
  }

  private static String process(String prefix) {
    Matcher process = PROCESS.matcher(prefix);
    return process.lookingAt() ? process.group(1) : "";
  }
}
