package org.ttycompat.cli.paste;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.json.Words;

/** The rows that gdb's {@code x} prints: an address, a colon, and bytes or wider words. */
final class MemoryDump {
  private static final Pattern ROW =
      Pattern.compile("(?<!\\S)0x(\\p{XDigit}{1,16})(?: <\\S{1,200}>)?:(?=\\s)");
  private static final Pattern COMMAND = Pattern.compile("\\bx ?/\\d*+([a-z]{1,2})\\b");
  private static final String UNITS = "bhwg";

  private record Row(long address, List<String> cells) {}

  private MemoryDump() {}

  static boolean isIn(String text) {
    return ROW.matcher(text).find();
  }

  static byte[] bytes(String text, ByteOrder order) {
    List<Row> rows = rows(text);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Row row : rows) {
      if (row.address() != rows.get(0).address() + bytes.size()) {
        throw new IllegalArgumentException(
            "the row at %#x does not follow the one before it".formatted(row.address()));
      }
      for (String cell : row.cells()) {
        // gdb pads a hexadecimal number to its width. Of any other, the width must be found.
        boolean isPadded =
            cell.matches("0x(\\p{XDigit}{2}|\\p{XDigit}{4}|\\p{XDigit}{8}|\\p{XDigit}{16})");
        int width = isPadded ? cell.length() / 2 - 1 : unit(text, rows);
        bytes.writeBytes(word(cell, width, order));
      }
    }
    return bytes.toByteArray();
  }

  /** The bytes of a number of this width, as they lie in memory. */
  static byte[] word(String cell, int width, ByteOrder order) {
    Member word = new Member("a dump's word", 0, width, 1, 1, order);
    // x/ug prints numbers that only their hexadecimal form can carry into a long.
    String number =
        cell.matches("[1-9]\\d{18,19}") ? "0x" + new BigInteger(cell).toString(16) : cell;
    long value =
        Words.number(number)
            .orElseThrow(
                () -> new IllegalArgumentException("expected a number, not " + Words.quote(cell)));
    byte[] bytes = new byte[width];
    word.putExact(bytes, value < 0 ? value & word.mask() : value);
    return bytes;
  }

  private static List<Row> rows(String text) {
    List<Row> rows = new ArrayList<>();
    Matcher start = ROW.matcher(text);
    for (boolean found = start.find(); found; ) {
      long address = HexFormat.fromHexDigitsToLong(start.group(1));
      int from = start.end();
      found = start.find();
      String line = row(text.substring(from, found ? start.start() : text.length()));
      // With x/c, each number is followed by its character.
      String numbers = line.replaceAll(" '(\\\\[0-7]{3}|\\\\?.)'", "");
      rows.add(new Row(address, List.of(numbers.split("\\s+"))));
    }
    return rows;
  }

  /** The first line, and the numbers that a narrow screen wrapped; not the prompt after them. */
  private static String row(String text) {
    List<String> lines = text.strip().lines().map(String::strip).toList();
    return Stream.concat(
            lines.stream().limit(1),
            lines.stream().skip(1).takeWhile(line -> line.matches("0x[x\\p{XDigit}\\s]++")))
        .collect(Collectors.joining(" "));
  }

  /** The width of a cell, from the distance between two rows or else from the command. */
  private static int unit(String text, List<Row> rows) {
    Matcher command = COMMAND.matcher(text);
    String letters = command.find() ? command.group(1) : "";
    Row first = rows.get(0);
    // Other debuggers print hexadecimal bytes without 0x.
    boolean isOtherRadix =
        letters.contains("t")
            || first.cells().stream().allMatch(cell -> cell.matches("[01]{8,}"))
            || first.cells().contains("00")
            || letters.isEmpty() && first.cells().stream().allMatch(cell -> cell.length() == 2);
    long width = 0;
    if (rows.size() > 1) {
      width = (rows.get(1).address() - first.address()) / first.cells().size();
    } else if (text.contains("'")) {
      width = 1;
    }
    for (int i = 0; i < UNITS.length(); i++) {
      width = letters.indexOf(UNITS.charAt(i)) >= 0 ? 1 << i : width;
    }
    if (isOtherRadix || width < 1 || width > Long.BYTES) {
      throw new IllegalArgumentException(
          "the radix or width of this dump's numbers is not clear; dump it with gdb's x/xb");
    }
    if (width > 1 && text.contains("'")) {
      throw new IllegalArgumentException("x/c shows only one byte of each word; dump it with x/xb");
    }
    return (int) width;
  }
}
