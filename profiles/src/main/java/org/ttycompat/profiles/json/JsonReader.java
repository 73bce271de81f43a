package org.ttycompat.profiles.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;

/**
 * Reads JSON into maps, lists, strings, numbers, booleans and nulls.
 *
 * <p>An application brings its own Jackson, from 2.15 on. The limits are kept here because those
 * releases differ in which limits they have and in how they word them.
 */
final class JsonReader {
  private static final int LONGEST_KEY = 50_000;
  private static final int LONGEST_NUMBER = 1000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final JsonParser parser;
  private final long mostTokens;
  private long tokens;

  private JsonReader(JsonParser parser, long mostTokens) {
    this.parser = parser;
    this.mostTokens = mostTokens;
  }

  /** The one value in a text, or null if it has none. {@code source} names it in messages. */
  static @Nullable Object read(String source, String text, long mostTokens) {
    String body = text.startsWith("\ufeff") ? text.substring(1) : text;
    try (JsonParser parser = FACTORY.createParser(body)) {
      return new JsonReader(parser, mostTokens).document();
    } catch (StreamConstraintsException limit) {
      throw new FormatException(source, "over a limit: " + brief(limit));
    } catch (JsonProcessingException syntax) {
      JsonLocation at = syntax.getLocation();
      boolean manyLines = at != null && text.indexOf('\n') >= 0;
      throw new FormatException(
          manyLines ? source + ":" + at.getLineNr() : source, "bad JSON: " + brief(syntax));
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private @Nullable Object document() throws IOException {
    Object value = next() == null ? null : value(1);
    if (next() != null) {
      throw new JsonParseException(
          parser, "more text after the end of the value", parser.currentTokenLocation());
    }
    return value;
  }

  /** The value that begins at the current token. */
  private @Nullable Object value(int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      limit("Document nesting depth", depth, Json.MAX_DEPTH);
      return token == JsonToken.START_OBJECT ? object(depth) : array(depth);
    }
    if (token.isNumeric()) {
      limit("Number value length", digits(parser.getText()), LONGEST_NUMBER);
      return parser.getNumberValue();
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  private Map<String, @Nullable Object> object(int depth) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      limit("Name length", key.length(), LONGEST_KEY);
      next();
      members.put(key, value(depth + 1));
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return items;
  }

  /** The next token. The text can end only outside all brackets; elsewhere Jackson throws. */
  private @Nullable JsonToken next() throws IOException {
    JsonToken token = parser.nextToken();
    if (token != null) {
      limit("Token count", ++tokens, mostTokens);
    }
    return token;
  }

  /**
   * The next key, or null at the object's end. Jackson explains a missing value better this way.
   */
  private @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    limit("Token count", ++tokens, mostTokens);
    return key;
  }

  private static int digits(String number) {
    int digits = 0;
    for (char c : number.toCharArray()) {
      digits += Character.isDigit(c) ? 1 : 0;
    }
    return digits;
  }

  private static void limit(String what, long found, long most) throws StreamConstraintsException {
    if (found > most) {
      throw new StreamConstraintsException(
          what + " (" + found + ") exceeds the maximum allowed (" + most + ")");
    }
  }

  /** Jackson's message without its advice to programmers. */
  private static String brief(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.contains("Leading zeroes")
        || message.matches("(?is)Unexpected character \\('x'.*comma.*")) {
      return "write hexadecimal and octal numbers in quotes, as in \"0x5401\"";
    }
    return message.replaceAll(
        "(?s), from `[^`]*`|: enable `.*| \\((start marker|for \\w+ starting) at.*", "");
  }
}
