package org.ttycompat.scenarios.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ttycompat.api.Signal;
import org.ttycompat.profiles.json.Json;

/**
 * Everything that a step did, or is said to do.
 *
 * @param reply what the step's own call gave
 * @param woke what an earlier, waiting read gave during this step
 * @param screen the bytes transmitted
 * @param signals the names of the signals sent, sorted
 * @param signalled those sent to each other process of a pair
 * @param pauses the timed delays in the output
 */
public record Outcome(
    Reply reply,
    Reply woke,
    String screen,
    List<String> signals,
    Map<String, List<String>> signalled,
    List<Pause> pauses) {
  static final List<String> LONE_KEYS =
      List.of("data", "count", "out", "errno", "waiting", "woke", "screen", "signals", "pauses");
  static final List<String> PAIR_KEYS =
      List.of(
          "data",
          "count",
          "out",
          "errno",
          "waiting",
          "woke",
          "signals",
          "signalled",
          "ready",
          "squeezed");
  static final List<String> KEYS =
      Stream.concat(LONE_KEYS.stream(), PAIR_KEYS.stream()).distinct().toList();

  /** A delay after this many bytes of the screen. */
  public record Pause(int offset, int millis) {
    private static Pause read(Json pair) {
      List<Json> items = pair.items();
      if (items.size() != 2) {
        throw pair.error("expected [offset into screen, milliseconds]");
      }
      return new Pause(
          items.get(0).integer(0, Integer.MAX_VALUE), items.get(1).integer(0, Integer.MAX_VALUE));
    }

    @Override
    public String toString() {
      return millis + " ms at byte " + offset;
    }
  }

  /** The results on a line; {@code structure} gives the bytes that an {@code out} stands for. */
  static Outcome read(Json line, Function<Json, byte[]> structure) {
    Map<String, List<String>> signalled = new LinkedHashMap<>();
    line.get("signalled")
        .members()
        .forEach((process, list) -> signalled.put(process, signals(list)));
    signalled.values().removeIf(List::isEmpty);
    return new Outcome(
        Reply.read(line, structure),
        Reply.read(line.get("woke").only("data", "errno"), structure),
        line.get("screen").exists() ? Bytes.read(line.get("screen")) : "",
        signals(line.get("signals")),
        signalled,
        line.get("pauses").items().stream().map(Pause::read).toList());
  }

  private static List<String> signals(Json list) {
    return list.items().stream()
        .map(name -> name.oneOf(Signal.class, "signal").name())
        .distinct()
        .sorted()
        .toList();
  }

  Map<String, Object> toPlain() {
    Map<String, Object> plain = reply.toPlain();
    if (!woke.equals(Reply.NONE)) {
      plain.put("woke", woke.toPlain());
    }
    if (!screen.isEmpty()) {
      plain.put("screen", screen);
    }
    if (!signals.isEmpty()) {
      plain.put("signals", signals);
    }
    if (!signalled.isEmpty()) {
      plain.put("signalled", signalled);
    }
    if (!pauses.isEmpty()) {
      plain.put("pauses", pauses.stream().map(one -> List.of(one.offset, one.millis)).toList());
    }
    return plain;
  }
}
