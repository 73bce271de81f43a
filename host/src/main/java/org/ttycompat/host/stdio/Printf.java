package org.ttycompat.host.stdio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** C's formats, in the C locale. Where the standard leaves a choice, this makes glibc's. */
public final class Printf {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?s)%(?<flags>[-+ #0']*+)(?<width>\\*|\\d*+)(?:\\.(?<precision>\\*|\\d*+))?"
              + "(?<size>hh|ll|[hlLqjzt]|)(?<letter>.?)");

  /** A field is built in memory, so a wild width must not be believed. */
  private static final int LARGEST_FIELD = 1 << 24;

  private static final String NULL = "(null)";

  private final String format;
  private final @Nullable Object[] arguments;
  private final Matcher directive;
  private int used;

  private Printf(String format, @Nullable Object[] arguments) {
    this.format = format;
    this.arguments = arguments;
    directive = DIRECTIVE.matcher(format);
  }

  public static String format(String format, @Nullable Object[] arguments) {
    return Bytes.require(new Printf(format, arguments).format());
  }

  private String format() {
    StringBuilder text = new StringBuilder();
    int position = 0;
    while (directive.find()) {
      text.append(format, position, directive.start()).append(convert(conversion()));
      position = directive.end();
    }
    return text.append(format, position, format.length()).toString();
  }

  private Conversion conversion() {
    if (directive.group("letter").isEmpty()) {
      throw refusal("is cut short");
    }
    String flags = directive.group("flags");
    int width = count(directive.group("width"));
    String precision = directive.group("precision");
    return new Conversion(
        width < 0 ? flags + "-" : flags,
        Math.abs(width),
        precision == null ? -1 : count(precision),
        directive.group("size"),
        directive.group("letter").charAt(0));
  }

  private int count(String written) {
    double count = written.equals("*") ? integer(next()) : Double.parseDouble("0" + written);
    if (Math.abs(count) > LARGEST_FIELD) {
      throw refusal("has a width or precision above " + LARGEST_FIELD);
    }
    return (int) count;
  }

  private String convert(Conversion conversion) {
    return switch (conversion.letter()) {
      case '%' -> "%";
      case 'c' -> conversion.justify(character(next()));
      case 's' -> conversion.justify(string(conversion, next()));
      case 'd', 'i', 'D' -> signed(conversion, next());
      case 'u', 'U' -> unsigned(conversion, next(), 10);
      case 'o', 'O' -> unsigned(conversion, next(), 8);
      case 'x' -> unsigned(conversion, next(), 16);
      case 'X' -> unsigned(conversion, next(), 16).toUpperCase(Locale.ROOT);
      case 'e', 'f', 'g', 'a' -> Floats.format(conversion, real(next()));
      case 'E', 'F', 'G', 'A' -> Floats.format(conversion, real(next())).toUpperCase(Locale.ROOT);
      default -> throw refusal("is not supported");
    };
  }

  /** C takes the low byte of an int. A Java character above that is a mistake, caught later. */
  private String character(@Nullable Object argument) {
    if (argument instanceof Character character) {
      return character.toString();
    }
    return String.valueOf((char) (integer(argument) & 0xff));
  }

  private String string(Conversion conversion, @Nullable Object argument) {
    int limit = conversion.hasPrecision() ? conversion.precision() : Integer.MAX_VALUE;
    String text;
    if (argument == null) {
      text = limit < NULL.length() ? "" : NULL;
    } else if (argument instanceof byte[] bytes) {
      text = new String(bytes, ISO_8859_1);
    } else if (argument instanceof char[] characters) {
      text = new String(characters);
    } else if (argument instanceof CharSequence characters) {
      text = characters.toString();
    } else {
      throw mismatch("a string", argument);
    }
    int end = text.indexOf('\0');
    return text.substring(0, Math.min(limit, end < 0 ? text.length() : end));
  }

  private String signed(Conversion conversion, @Nullable Object argument) {
    int unused = Long.SIZE - bits(conversion, argument);
    long value = integer(argument) << unused >> unused;
    String digits = digits(conversion, Math.abs(value), 10);
    return justify(conversion, conversion.sign(value < 0), digits);
  }

  private String unsigned(Conversion conversion, @Nullable Object argument, int radix) {
    int unused = Long.SIZE - bits(conversion, argument);
    long value = integer(argument) << unused >>> unused;
    String digits = digits(conversion, value, radix);
    String prefix = "";
    if (conversion.has('#') && radix == 8 && !digits.startsWith("0")) {
      prefix = "0";
    } else if (conversion.has('#') && radix == 16 && value != 0) {
      prefix = "0x";
    }
    return justify(conversion, prefix, digits);
  }

  /** C's long had 32 bits on the old machines and has 64 on the new, so the argument decides. */
  private static int bits(Conversion conversion, @Nullable Object argument) {
    int ofLong = argument instanceof Long ? Long.SIZE : Integer.SIZE;
    return switch (conversion.size()) {
      case "hh" -> Byte.SIZE;
      case "h" -> Short.SIZE;
      case "" -> "DOU".indexOf(conversion.letter()) >= 0 ? ofLong : Integer.SIZE;
      case "l", "z", "t" -> ofLong;
      default -> Long.SIZE;
    };
  }

  /** The precision is the least number of digits, and at a precision of 0 zero has none. */
  private static String digits(Conversion conversion, long magnitude, int radix) {
    if (magnitude == 0 && conversion.precision() == 0) {
      return "";
    }
    return Conversion.withZeros(Long.toUnsignedString(magnitude, radix), conversion.precision());
  }

  /** An integer's precision overrides the 0 flag. */
  private static String justify(Conversion conversion, String prefix, String digits) {
    return conversion.hasPrecision()
        ? conversion.justify(prefix + digits)
        : conversion.justify(prefix, digits);
  }

  private long integer(@Nullable Object argument) {
    if (argument instanceof Character character) {
      return character;
    }
    if (argument instanceof Integer
        || argument instanceof Long
        || argument instanceof Short
        || argument instanceof Byte) {
      return ((Number) argument).longValue();
    }
    throw mismatch("an integer", argument);
  }

  private double real(@Nullable Object argument) {
    if (argument instanceof Double || argument instanceof Float) {
      return ((Number) argument).doubleValue();
    }
    throw mismatch("a double", argument);
  }

  private @Nullable Object next() {
    if (used == arguments.length) {
      throw refusal("has no argument");
    }
    return arguments[used++];
  }

  private IllegalArgumentException mismatch(String wanted, @Nullable Object argument) {
    String given = argument == null ? "null" : argument.getClass().getSimpleName();
    return refusal("needs " + wanted + ", not " + given);
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(directive.group() + " in \"" + format + "\" " + reason);
  }
}
