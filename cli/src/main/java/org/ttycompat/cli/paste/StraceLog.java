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
  private static final int LONGEST_LINE = 8192;

  private static final int MOST_UNFINISHED = 1024;

  /**
   * Before the call come the process, times and perhaps the program's own output. Another call does
   * not: then this would be text that was read or written.
   */
  private static final String PREFIX = "((?:(?!\\w\\(|resumed>).){0,200}?)";

  private static final Pattern CALL = Pattern.compile(PREFIX + "\\b(ioctl\\(.*+)");
  private static final Pattern RESUMED =
      Pattern.compile(PREFIX + "<\\.\\.\\. ioctl resumed> ?(.*+)");

  /** The start of any other line of strace's: a call, its end, a signal or an exit. */
  private static final Pattern OTHER_RECORD =
      Pattern.compile(".{0,200}?(?:[a-z\\d]\\(|<\\.\\.\\. |\\+\\+\\+ |--- )");

  /** strace says this at once, even in the middle of a call's line. */
  private static final Pattern ANNOUNCEMENT =
      Pattern.compile("(?:[a-z./][\\w./-]{0,100}/|/)?strace: Process \\d++ (?:at|de)tached.*+");

  /** gdb shows the line of C at which it stopped, which may be an ioctl. */
  private static final Pattern SOURCE_LINE = Pattern.compile("\\d++(?:\\t.*|\\s.*[;{] *+)");

  private static final Pattern PROCESS = Pattern.compile("\\s*+(?:\\[pid\\s++)?(\\d++)[\\s\\]<]");
  private static final Pattern INTERRUPTION =
      Pattern.compile(" ?<(unfinished|detached) \\.\\.\\.>");

  private record Start(String process, String text, long line) {}

  private final Consumer<StraceCall> calls;

  /** With -f, another process's line may come between a call's start and its end. */
  private final Map<String, Start> unfinished = new LinkedHashMap<>();

  /** A call without its result, which a screen or a mail may have wrapped onto the next line. */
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
          line.append(c);
        }
        followsReturn = c == '\r';
      }
    }
    reader.take(line.toString());
    reader.endWrapped();
    reader.unfinished.values().forEach(reader::emit);
  }

  private void take(String asPasted) {
    lineNumber++;
    if (wrapped == null && !asPasted.contains("ioctl")) {
      return;
    }
    String line = Clutter.removed(asPasted);
    if (line.contains("strace: ")) {
      line = ANNOUNCEMENT.matcher(line).replaceFirst("");
    }
    if (wrapped != null
        && wrapped.text().length() < LONGEST_LINE
        && !OTHER_RECORD.matcher(line).lookingAt()) {
      // No space is put between, since a screen wraps in the middle of a name or a string.
      Start joined = new Start(wrapped.process(), wrapped.text() + line, wrapped.line());
      wrapped = null;
      begin(joined);
      return;
    }
    endWrapped();
    Matcher call = CALL.matcher(line);
    Matcher resumed = RESUMED.matcher(line);
    if (call.matches() && !SOURCE_LINE.matcher(line).matches()) {
      begin(new Start(process(call.group(1)), call.group(2), lineNumber));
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
        begin(new Start(process, start.text() + resumed.group(2), start.line()));
      }
    }
  }

  private void begin(Start start) {
    Matcher interruption = INTERRUPTION.matcher(start.text());
    if (interruption.find()) {
      String text = start.text().substring(0, interruption.start());
      emit(unfinished.put(start.process(), new Start(start.process(), text, start.line())));
      if (unfinished.size() > MOST_UNFINISHED) {
        emit(unfinished.remove(unfinished.keySet().iterator().next()));
      }
      return;
    }
    StraceCall call = new StraceCall(start.text(), start.line());
    if (call.isWhole()) {
      calls.accept(call);
    } else {
      wrapped = start;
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
