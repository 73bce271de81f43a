package org.ttycompat.profiles.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.ttycompat.profiles.FormatException;

/** A JSON value that knows its file and path, so that every complaint about it can name them. */
public final class Json {
  /** The longest document. */
  public static final int MAX_CHARS = 1 << 20;

  /** The deepest nesting. */
  public static final int MAX_DEPTH = 16;

  /** The most keys, values and brackets; it bounds the memory that a document's tree takes. */
  public static final int MAX_TOKENS = 100_000;

  private static final JsonMapper MAPPER = mapper(MAX_TOKENS);

  private final String source;
  private final String path;
  private final JsonNode node;

  private Json(String source, String path, JsonNode node) {
    this.source = source;
    this.path = path;
    this.node = node;
  }

  /** Parses a document, which may have comments. {@code source} names it in messages. */
  public static Json parse(String source, String text) {
    if (text.length() > MAX_CHARS) {
      throw new FormatException(source, "longer than the limit of " + MAX_CHARS + " characters");
    }
    return parse(MAPPER, source, text);
  }

  private static Json parse(JsonMapper mapper, String source, String text) {
    try {
      String body = text.startsWith("\ufeff") ? text.substring(1) : text;
      return new Json(source, "$", mapper.readTree(body));
    } catch (StreamConstraintsException limit) {
      throw new FormatException(source, "over a limit: " + brief(limit));
    } catch (JsonProcessingException syntax) {
      JsonLocation at = syntax.getLocation();
      boolean manyLines = at != null && text.indexOf('\n') >= 0;
      throw new FormatException(
          manyLines ? source + ":" + at.getLineNr() : source, "bad JSON: " + brief(syntax));
    }
  }

  /**
   * Parses a document that this library wrote, such as a snapshot. It is as large as what it saved,
   * so only its depth is limited.
   */
  public static Json parseSaved(String source, String text) {
    return parse(text.length() > MAX_TOKENS ? mapper(Long.MAX_VALUE) : MAPPER, source, text);
  }

  private static JsonMapper mapper(long mostTokens) {
    return JsonMapper.builder(
            JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .streamReadConstraints(
                    StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxTokenCount(mostTokens)
                        .build())
                .build())
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .build();
  }

  /** A document made of maps, lists, strings, numbers, booleans and nulls. */
  public static Json of(String source, Object value) {
    return new Json(source, "$", MAPPER.valueToTree(value));
  }

  /** Whether there is a value here. A null counts as none. */
  public boolean exists() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Whether the value is an object. */
  public boolean isObject() {
    return node.isObject();
  }

  /** Whether the value is an array. */
  public boolean isArray() {
    return node.isArray();
  }

  /** Whether the value is a string. */
  public boolean isText() {
    return node.isTextual();
  }

  /** A member of an object, which need not {@linkplain #exists exist}. */
  public Json get(String key) {
    if (exists()) {
      expect(node.isObject(), "an object");
    }
    return new Json(source, path + "." + Words.shorten(key), node.path(key));
  }

  /** An object's members in order, nulls included; none if there is no value. */
  public Map<String, Json> members() {
    Map<String, Json> members = new LinkedHashMap<>();
    if (exists()) {
      expect(node.isObject(), "an object");
      node.fieldNames().forEachRemaining(key -> members.put(key, get(key)));
    }
    return members;
  }

  /** This object, after checking that it has no key but these. */
  public Json only(String... keys) {
    List<String> valid = List.of(keys);
    members()
        .forEach(
            (key, value) -> {
              if (!valid.contains(key)) {
                throw value.error(Words.unknown("key", key, valid));
              }
            });
    return this;
  }

  /** An array's items; none if there is no value. */
  public List<Json> items() {
    List<Json> items = new ArrayList<>();
    if (exists()) {
      expect(node.isArray(), "an array");
      node.forEach(item -> items.add(new Json(source, path + "[" + items.size() + "]", item)));
    }
    return items;
  }

  /** A string. */
  public String text() {
    expect(node.isTextual(), "a string");
    return node.textValue();
  }

  /** A name such as a flag's: a string, trimmed and in capitals. */
  public String name() {
    return text().strip().toUpperCase(Locale.ROOT);
  }

  /** A boolean. */
  public boolean bool() {
    expect(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  /** A whole number, or a string that holds one as C writes it. */
  public long number(long min, long max) {
    OptionalLong value =
        isWhole()
            ? OptionalLong.of(node.longValue())
            : node.isTextual() ? Words.number(node.textValue()) : OptionalLong.empty();
    expect(value.isPresent(), "a whole number (decimal, \"0x\" hexadecimal or \"0\" octal)");
    if (value.getAsLong() < min || value.getAsLong() > max) {
      throw error(node.asText() + " does not fit: the range is " + min + " to " + max);
    }
    return value.getAsLong();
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
    return node.isTextual()
        ? Words.character(text()).orElseThrow(() -> mismatch("a character such as \"^C\""))
        : integer(0, 0xff);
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
    List<E> all = List.of(type.getEnumConstants());
    boolean capitals = name.equals(name.toUpperCase(Locale.ROOT));
    return all.stream()
        .filter(one -> one.name().equalsIgnoreCase(name.strip().replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () -> {
              Function<E, String> spell = capitals ? Enum::name : Words::spelling;
              return error(Words.unknown(kind, name, all.stream().map(spell).toList()));
            });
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
    return new FormatException(source, path + ": " + cause);
  }

  /** The value as maps, lists, strings, numbers and booleans: a copy that may be changed. */
  public Object toPlain() {
    return MAPPER.convertValue(node, Object.class);
  }

  /** The value indented over many lines. */
  public String toPrettyString() {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER));
    return write(MAPPER.writer(printer.withObjectIndenter(new DefaultIndenter("  ", "\n"))));
  }

  /** The value on one line, in printable ASCII. */
  @Override
  public String toString() {
    return write(MAPPER.writer());
  }

  private String write(com.fasterxml.jackson.databind.ObjectWriter writer) {
    try {
      // Jackson leaves DEL bare, and it can only stand inside a string.
      return writer.writeValueAsString(node).replace("\u007f", "\\u007f");
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Some programs write 80 as 80.0, which is exact as long as a double holds every digit. */
  private boolean isWhole() {
    return node.isIntegralNumber()
        ? node.canConvertToLong()
        : node.canConvertToExactIntegral() && Math.abs(node.doubleValue()) < 0x1p53;
  }

  private void expect(boolean holds, String wanted) {
    if (!holds) {
      throw mismatch(wanted);
    }
  }

  private FormatException mismatch(String wanted) {
    if (!exists()) {
      return error("missing; expected " + wanted);
    }
    String found = node.isArray() ? "an array" : "an object";
    return error(
        "expected "
            + wanted
            + ", not "
            + (node.isValueNode() ? Words.quote(node.asText()) : found));
  }

  /** Jackson's message without its advice to programmers. */
  private static String brief(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.contains("Leading zeroes")
        || message.matches("(?is)Unexpected character \\('x'.*comma.*")) {
      return "write hexadecimal and octal numbers in quotes, as in \"0x5401\"";
    }
    return message.startsWith("Trailing token")
        ? "more text after the end of the value"
        : message.replaceAll(
            "(?s), from `[^`]*`|: enable `.*| \\((start marker|for \\w+ starting) at.*", "");
  }
}
