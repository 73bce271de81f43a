package org.ttycompat.scenarios.engine;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.profiles.json.Json;

/** What a call gave its caller. {@code out} is in lower-case hexadecimal. */
public record Reply(
    @Nullable String data,
    @Nullable Integer count,
    @Nullable String out,
    @Nullable Errno errno,
    boolean waiting) {
  /** A plain success, or no call at all. */
  public static final Reply NONE = new Reply(null, null, null, null, false);

  static final Reply WAITING = new Reply(null, null, null, null, true);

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
    return new Reply(
        ifPresent(json.get("data"), Bytes::read),
        ifPresent(json.get("count"), count -> count.integer(0, Integer.MAX_VALUE)),
        json.get("out").exists() ? hex(structure.apply(json.get("out"))) : null,
        ifPresent(json.get("errno"), Reply::errno),
        json.get("waiting").exists() && json.get("waiting").bool());
  }

  Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.computeIfAbsent("data", key -> data);
    plain.computeIfAbsent("count", key -> count);
    plain.computeIfAbsent("out", key -> out);
    plain.computeIfAbsent("errno", key -> errno == null ? null : errno.name());
    plain.computeIfAbsent("waiting", key -> waiting ? true : null);
    return plain;
  }

  private static @Nullable String hex(byte[] bytes) {
    return bytes.length == 0 ? null : HexFormat.of().formatHex(bytes);
  }

  private static Errno errno(Json name) {
    return name.name().equals("EWOULDBLOCK") ? Errno.EAGAIN : name.oneOf(Errno.class, "errno");
  }

  private static <T> @Nullable T ifPresent(Json json, Function<Json, T> read) {
    return json.exists() ? read.apply(json) : null;
  }
}
