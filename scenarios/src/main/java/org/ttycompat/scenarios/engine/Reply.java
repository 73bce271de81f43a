package org.ttycompat.scenarios.engine;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * What a call gave its caller.
 *
 * @param data what a read returned
 * @param count what a write returned
 * @param out what an ioctl stored, in lower-case hexadecimal
 * @param errno how it failed
 * @param waiting whether a read is asleep
 * @param pid in place of {@code out}, the name of the process whose id was stored
 * @param ready the events that a poll found, sorted
 * @param squeezed what a drain read, with each run of one byte given once
 */
public record Reply(
    @Nullable String data,
    @Nullable Integer count,
    @Nullable String out,
    @Nullable Errno errno,
    boolean waiting,
    @Nullable String pid,
    @Nullable List<String> ready,
    @Nullable String squeezed) {
  private static final List<String> EVENTS =
      List.of("POLLERR", "POLLHUP", "POLLIN", "POLLOUT", "POLLPRI");

  /** A plain success, or no call at all. */
  public static final Reply NONE = new Reply(null, null, null, null, false);

  static final Reply WAITING = new Reply(null, null, null, null, true);

  private Reply(
      @Nullable String data,
      @Nullable Integer count,
      @Nullable String out,
      @Nullable Errno errno,
      boolean waiting) {
    this(data, count, out, errno, waiting, null, null, null);
  }

  /** A {@link Result} that carries no value. */
  static Reply of(int result) {
    return result < 0 ? failure(result) : NONE;
  }

  static Reply pid(String process) {
    return new Reply(null, null, null, null, false, process, null, null);
  }

  static Reply ready(List<String> events) {
    return new Reply(
        null, null, null, null, false, null, events.stream().distinct().sorted().toList(), null);
  }

  Reply withSqueezed(String text) {
    return new Reply(data, count, out, errno, waiting, pid, ready, text);
  }

  static Reply data(String bytes) {
    return new Reply(bytes, null, null, null, false);
  }

  static Reply count(int bytes) {
    return new Reply(null, bytes, null, null, false);
  }

  static Reply out(byte[] stored) {
    return new Reply(null, null, hex(stored), null, false);
  }

  /** A {@link Result} below 0. A call that may not sleep shows the need to as EAGAIN. */
  static Reply failure(int result) {
    Errno errno = result == Result.WOULD_WAIT ? Errno.EAGAIN : Result.errno(result);
    return new Reply(null, null, null, errno, false);
  }

  static Reply read(Json json, Function<Json, byte[]> structure) {
    Json out = json.get("out");
    boolean named = out.isObject() && out.get("pid").exists();
    return new Reply(
        ifPresent(json.get("data"), Bytes::read),
        ifPresent(json.get("count"), count -> count.integer(0, Integer.MAX_VALUE)),
        out.exists() && !named ? hex(structure.apply(out)) : null,
        ifPresent(json.get("errno"), Reply::errno),
        json.get("waiting").exists() && json.get("waiting").bool(),
        named ? PairActions.name(out.only("pid").get("pid")) : null,
        // A poll that finds nothing may leave its result out.
        json.get("ready").exists() || json.get("poll").exists() && !json.get("errno").exists()
            ? json.get("ready").items().stream().map(Reply::event).distinct().sorted().toList()
            : null,
        ifPresent(json.get("squeezed"), Bytes::read));
  }

  Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.computeIfAbsent("ready", key -> ready);
    plain.computeIfAbsent("squeezed", key -> squeezed);
    plain.computeIfAbsent("data", key -> data);
    plain.computeIfAbsent("count", key -> count);
    plain.computeIfAbsent("out", key -> pid == null ? out : Map.of("pid", pid));
    plain.computeIfAbsent("errno", key -> errno == null ? null : errno.name());
    plain.computeIfAbsent("waiting", key -> waiting ? true : null);
    return plain;
  }

  private static @Nullable String hex(byte[] bytes) {
    return bytes.length == 0 ? null : HexFormat.of().formatHex(bytes);
  }

  private static String event(Json name) {
    if (!EVENTS.contains(name.name())) {
      throw name.error(Words.unknown("event", name.text(), EVENTS));
    }
    return name.name();
  }

  private static Errno errno(Json name) {
    return name.name().equals("EWOULDBLOCK") ? Errno.EAGAIN : name.oneOf(Errno.class, "errno");
  }

  private static <T> @Nullable T ifPresent(Json json, Function<Json, T> read) {
    return json.exists() ? read.apply(json) : null;
  }
}
