package org.ttycompat.driver.snapshot;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * One object of a snapshot, being saved or loaded. A part names each field once, as {@code x =
 * archive.number("x", x, 0, 255)}, so the two directions cannot drift apart. Loading checks every
 * range, so that no snapshot can put a part into a state that it could not have reached.
 */
public final class Archive {
  /** The version of the format that is written. Every earlier one can be loaded. */
  public static final int FORMAT = 2;

  /** The value of a moment that is not set. */
  public static final long NEVER = Long.MIN_VALUE;

  /** About 146 years: far enough for any timer, and near enough that no sum overflows. */
  private static final long FURTHEST = 1L << 62;

  private final @Nullable Json source;
  private final long now;
  private final int format;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private Archive(@Nullable Json source, int format, long now) {
    this.source = source;
    this.format = format;
    this.now = now;
  }

  /** The object that a part's fields make. */
  public static Map<String, Object> save(long now, Consumer<Archive> part) {
    Archive archive = new Archive(null, FORMAT, now);
    part.accept(archive);
    return archive.fields;
  }

  /** Loads a part from an object that has its fields and no others. */
  public static void load(Json source, int format, long now, Consumer<Archive> part) {
    Archive archive = new Archive(source, format, now);
    part.accept(archive);
    source.only(archive.fields.keySet().toArray(String[]::new));
  }

  public boolean isLoading() {
    return source != null;
  }

  /** Whether a snapshot of format 1 is being loaded. It lacks the fields that came later. */
  public boolean isFormatOne() {
    return format == 1;
  }

  /** Allows fields that only format 1 had. What they meant is read apart from the parts. */
  public void retired(String... names) {
    for (int i = 0; isFormatOne() && i < names.length; i++) {
      fields.put(names[i], "retired");
    }
  }

  /** Gives the object that is being loaded, and the clock's reading, to what reads old fields. */
  public void upgrade(ObjLongConsumer<Json> reader) {
    reader.accept(Objects.requireNonNull(source), now);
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
      load(source.get(name), format, now, part);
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
          load(json, format, now, archive -> part.accept(item, archive));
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
        json -> readMoment(json, now));
  }

  /** The reading that a saved moment stands for, on a clock that reads {@code now}. */
  public static long readMoment(Json json, long now) {
    return json.isText() && json.text().equals("never")
        ? NEVER
        : now + json.number(-FURTHEST, FURTHEST);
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

  /** An enum's constant, by its name. */
  public <E extends Enum<E>> E constant(String name, E value) {
    return field(
        name, value, Words.spelling(value), json -> json.oneOf(value.getDeclaringClass(), name));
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
