package org.ttycompat.driver.snapshot;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.json.Json;

/**
 * One object of a snapshot, being saved or loaded. A part names each field once, as {@code x =
 * archive.number("x", x, 0, 255)}, so the two directions cannot drift apart. Loading checks every
 * range, so that no snapshot can put a part into a state that it could not have reached.
 */
public final class Archive {
  /** The value of a moment that is not set. */
  public static final long NEVER = Long.MIN_VALUE;

  /** About 146 years: far enough for any timer, and near enough that no sum overflows. */
  private static final long FURTHEST = 1L << 62;

  private final @Nullable Json source;
  private final long now;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private Archive(@Nullable Json source, long now) {
    this.source = source;
    this.now = now;
  }

  /** The object that a part's fields make. */
  public static Map<String, Object> save(long now, Consumer<Archive> part) {
    Archive archive = new Archive(null, now);
    part.accept(archive);
    return archive.fields;
  }

  /** Loads a part from an object that has its fields and no others. */
  public static void load(Json source, long now, Consumer<Archive> part) {
    Archive archive = new Archive(source, now);
    part.accept(archive);
    source.only(archive.fields.keySet().toArray(String[]::new));
  }

  public boolean isLoading() {
    return source != null;
  }

  /** A field that is saved as {@code plain} and loaded by {@code parse}. */
  public <T> T field(String name, T value, Object plain, Function<Json, T> parse) {
    fields.put(name, plain);
    return source == null ? value : parse.apply(source.get(name));
  }

  public void part(String name, Consumer<Archive> part) {
    if (source == null) {
      fields.put(name, save(now, part));
    } else {
      fields.put(name, part);
      load(source.get(name), now, part);
    }
  }

  /** A list of parts; loading first makes as many as the snapshot has. */
  public <T> List<T> parts(
      String name, List<T> items, Supplier<T> blank, BiConsumer<T, Archive> part) {
    List<?> plain =
        items.stream().map(item -> save(now, archive -> part.accept(item, archive))).toList();
    Function<Json, T> parse =
        json -> {
          T item = blank.get();
          load(json, now, archive -> part.accept(item, archive));
          return item;
        };
    return field(name, items, plain, json -> json.items().stream().map(parse).toList());
  }

  public boolean flag(String name, boolean value) {
    return field(name, value, value, Json::bool);
  }

  public int number(String name, int value, int min, int max) {
    return field(name, value, value, json -> json.integer(min, max));
  }

  public int number(String name, int value) {
    return number(name, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /**
   * A clock reading, kept relative to the moment of the snapshot so that any clock can resume it.
   */
  public long moment(String name, long value) {
    return field(
        name,
        value,
        value == NEVER ? "never" : Math.max(-FURTHEST, Math.min(FURTHEST, value - now)),
        json ->
            json.isText() && json.text().equals("never")
                ? NEVER
                : now + json.number(-FURTHEST, FURTHEST));
  }

  public byte[] bytes(String name, byte[] value, int limit) {
    return field(
        name,
        value,
        HexFormat.of().formatHex(value),
        json -> {
          byte[] bytes = json.hex();
          if (bytes.length > limit) {
            throw json.error(bytes.length + " bytes are more than the limit of " + limit);
          }
          return bytes;
        });
  }

  /** Rising indices into something of this size. */
  public int[] indices(String name, int[] value, int size) {
    return field(
        name,
        value,
        value,
        json -> {
          List<Json> items = json.items();
          int[] indices = new int[items.size()];
          for (int i = 0; i < indices.length; i++) {
            indices[i] = items.get(i).integer(i == 0 ? 0 : indices[i - 1] + 1, size - 1);
          }
          return indices;
        });
  }
}
