package org.ttycompat.profiles.json;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;

/** A JSON value that knows its file and path, so that every complaint about it can name them. */
public final class Json {
  /** The longest document. */
  public static final int MAX_CHARS = 1 << 20;

  /** The deepest nesting. */
  public static final int MAX_DEPTH = 16;

  /** The most keys, values and brackets; it bounds the memory that a document's tree takes. */
  public static final int MAX_TOKENS = 100_000;

  private final String source;

  /** The object or array that holds this value, and the key or index that leads here from it. */
  private final @Nullable Json parent;

  private final Object step;

  /** A map, list, string, number or boolean, which is never changed; null if there is none. */
  private final @Nullable Object value;

  private Json(String source, @Nullable Json parent, Object step, @Nullable Object value) {
    this.source = source;
    this.parent = parent;
    this.step = step;
    this.value = value;
  }

  /** Parses a document, which may have comments. {@code source} names it in messages. */
  public static Json parse(String source, String text) {
    if (text.length() > MAX_CHARS) {
      throw new FormatException(source, "longer than the limit of " + MAX_CHARS + " characters");
    }
    return root(source, JsonReader.read(source, text, MAX_TOKENS));
  }

  /**
   * Parses a document that this library wrote, such as a snapshot. It is as large as what it saved,
   * so only its depth is limited.
   */
  public static Json parseSaved(String source, String text) {
    return root(source, JsonReader.read(source, text, Long.MAX_VALUE));
  }

  /**
   * A document made of maps, collections, strings, enum constants, numbers and their arrays,
   * booleans and nulls.
   */
  public static Json of(String source, Object value) {
    return root(source, copy(value));
  }

  /** Parses one of the library's own profiles, which needs no checks. */
  public static Json parseBundled(String source, String text) {
    return root(source, BundledReader.read(text));
  }

  /** Whether there is a value here. A null counts as none. */
  public boolean exists() {
    return value != null;
  }

  /** Whether the value is an object. */
  public boolean isObject() {
    return value instanceof Map;
  }

  /** Whether the value is an array. */
  public boolean isArray() {
    return value instanceof List;
  }

  /** Whether the value is a string. */
  public boolean isText() {
    return value instanceof String;
  }

  /** A member of an object, which need not {@linkplain #exists exist}. */
  public Json get(String key) {
    return new Json(source, this, key, object().get(key));
  }

  /** An object's keys in order; none if there is no value. */
  @SuppressWarnings("unchecked") // Both ways of making a document give strings for keys.
  public Set<String> keys() {
    return Collections.unmodifiableSet((Set<String>) object().keySet());
  }

  /** An object's members in order, nulls included; none if there is no value. */
  public Map<String, Json> members() {
    Map<String, Json> members = new LinkedHashMap<>();
    for (String key : keys()) {
      members.put(key, get(key));
    }
    return members;
  }

  /** This object, after checking that it has no key but these. */
  public Json only(String... keys) {
    List<String> valid = List.of(keys);
    for (String key : keys()) {
      if (!valid.contains(key)) {
        throw get(key).error(Words.unknown("key", key, valid));
      }
    }
    return this;
  }

  /** An array's items; none if there is no value. */
  public List<Json> items() {
    List<Json> items = new ArrayList<>();
    if (exists()) {
      for (Object item : as(List.class, "an array")) {
        items.add(new Json(source, this, items.size(), item));
      }
    }
    return items;
  }

  /** A string. */
  public String text() {
    return as(String.class, "a string");
  }

  /** A name such as a flag's: a string, trimmed and in capitals. */
  public String name() {
    return text().strip().toUpperCase(Locale.ROOT);
  }

  /** A boolean. */
  public boolean bool() {
    return as(Boolean.class, "true or false");
  }

  /** A whole number, or a string that holds one as C writes it. */
  public long number(long min, long max) {
    OptionalLong whole = value instanceof String text ? Words.number(text) : whole();
    if (whole.isEmpty()) {
      throw mismatch("a whole number (decimal, \"0x\" hexadecimal or \"0\" octal)");
    }
    if (whole.getAsLong() < min || whole.getAsLong() > max) {
      throw error(value + " does not fit: the range is " + min + " to " + max);
    }
    return whole.getAsLong();
  }

  /** A number that fits an {@code int}. */
  public int integer(int min, int max) {
    return (int) number(min, max);
  }

  /** A number that fits this many bytes, unsigned. */
  public long unsigned(int bytes) {
    return bytes >= 8 ? number(Long.MIN_VALUE, Long.MAX_VALUE) : number(0, (1L << 8 * bytes) - 1);
  }

  /** A special character: a number, or a string as stty takes it. */
  public int character() {
    if (!isText()) {
      return integer(0, 0xff);
    }
    OptionalInt character = Words.character(text());
    if (character.isEmpty()) {
      throw mismatch("a character such as \"^C\"");
    }
    return character.getAsInt();
  }

  /** Bytes written in hexadecimal, in either case, with or without spaces. */
  public byte[] hex() {
    try {
      return HexFormat.of().parseHex(text().replaceAll("\\s", ""));
    } catch (FormatException notText) {
      throw notText;
    } catch (IllegalArgumentException notHex) {
      throw mismatch("pairs of hexadecimal digits");
    }
  }

  /** The enum constant that this string names. */
  public <E extends Enum<E>> E oneOf(Class<E> type, String kind) {
    return constant(type, kind, text());
  }

  /** The enum constant of this name, in any case and with - for _; a mistake is blamed here. */
  public <E extends Enum<E>> E constant(Class<E> type, String kind, String name) {
    String wanted = name.strip().replace('-', '_');
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(wanted)) {
        return constant;
      }
    }
    boolean capitals = name.equals(name.toUpperCase(Locale.ROOT));
    List<String> valid =
        Stream.of(type.getEnumConstants())
            .map(constant -> capitals ? constant.name() : Words.spelling(constant))
            .toList();
    throw error(Words.unknown(kind, name, valid));
  }

  /** Checks a format version: this library reads 1 up to {@code newest}. */
  public int version(int newest) {
    int version = integer(1, Integer.MAX_VALUE);
    if (version > newest) {
      throw error(
          "format "
              + version
              + " is newer than format "
              + newest
              + ", the last that this release"
              + " reads; upgrade ttycompat");
    }
    return version;
  }

  /** The exception that blames this value. */
  public FormatException error(String cause) {
    return new FormatException(source, path() + ": " + cause);
  }

  /** The value as maps, lists, strings, numbers and booleans: a copy that may be changed. */
  public @Nullable Object toPlain() {
    return copy(value);
  }

  /** The value indented over many lines. */
  public String toPrettyString() {
    return JsonWriter.indented(value);
  }

  /** The value on one line, in printable ASCII. */
  @Override
  public String toString() {
    return JsonWriter.oneLine(value);
  }

  private static Json root(String source, @Nullable Object value) {
    return new Json(source, null, "$", value);
  }

  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        copy.put(String.valueOf(member.getKey()), copy(member.getValue()));
      }
      return copy;
    }
    if (value instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (Object item : items) {
        copy.add(copy(item));
      }
      return copy;
    }
    if (value instanceof int[] numbers) {
      return copy(Arrays.stream(numbers).boxed().toList());
    }
    if (value instanceof long[] numbers) {
      return copy(Arrays.stream(numbers).boxed().toList());
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      return value;
    }
    throw new IllegalStateException("JSON cannot hold a " + value.getClass().getName());
  }

  private String path() {
    if (parent == null) {
      return step.toString();
    }
    return parent.path()
        + (step instanceof String key ? "." + Words.shorten(key) : "[" + step + "]");
  }

  private Map<?, ?> object() {
    return exists() ? as(Map.class, "an object") : Map.of();
  }

  private OptionalLong whole() {
    if (!(value instanceof Number number)) {
      return OptionalLong.empty();
    }
    boolean exact = !(number instanceof BigInteger big) || big.bitLength() < Long.SIZE;
    if (number instanceof Double real) {
      // Some programs write 80 as 80.0, which is exact as long as a double holds every digit.
      exact = real == Math.rint(real) && Math.abs(real) < 0x1p53;
    }
    return exact ? OptionalLong.of(number.longValue()) : OptionalLong.empty();
  }

  private <T> T as(Class<T> type, String wanted) {
    if (value == null || !type.isInstance(value)) {
      throw mismatch(wanted);
    }
    return type.cast(value);
  }

  private FormatException mismatch(String wanted) {
    if (value == null) {
      return error("missing; expected " + wanted);
    }
    if (isArray() || isObject()) {
      return error("expected " + wanted + ", not " + (isArray() ? "an array" : "an object"));
    }
    return error("expected " + wanted + ", not " + Words.quote(value.toString()));
  }
}
