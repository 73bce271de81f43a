package org.ttycompat.host.stdio;

/**
 * One {@code %} directive of a format, with any {@code *} filled in.
 *
 * @param flags any of {@code -+ #0}
 * @param width the least length of the field
 * @param precision negative if there is none
 * @param size a length modifier such as {@code l}, or nothing
 * @param letter what to convert to
 */
record Conversion(String flags, int width, int precision, String size, char letter) {
  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  boolean hasPrecision() {
    return precision >= 0;
  }

  String sign(boolean negative) {
    if (negative) {
      return "-";
    }
    if (has('+')) {
      return "+";
    }
    return has(' ') ? " " : "";
  }

  /** Fills the field with spaces. */
  String justify(String text) {
    String spaces = " ".repeat(Math.max(0, width - text.length()));
    return has('-') ? text + spaces : spaces + text;
  }

  /** Fills a number's field. Zeros go between its sign or base and its digits. */
  String justify(String prefix, String digits) {
    if (has('0') && !has('-')) {
      return prefix + withZeros(digits, width - prefix.length());
    }
    return justify(prefix + digits);
  }

  static String withZeros(String digits, int length) {
    return "0".repeat(Math.max(0, length - digits.length())) + digits;
  }
}
