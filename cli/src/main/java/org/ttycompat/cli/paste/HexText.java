package org.ttycompat.cli.paste;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.json.Words;

/**
 * Hexadecimal without addresses. Bare digits are bytes in the order of memory, while a number such
 * as {@code 0x0018} is a word, whose bytes lie in the guest's order.
 */
final class HexText {
  private static final String WORD = "0x(\\p{XDigit}{4}|\\p{XDigit}{8}|\\p{XDigit}{16})";

  /** Swapping the bytes of a word of flags can save this many bits by chance. */
  private static final int CLEAR_LEAD = 4;

  private HexText() {}

  static byte[] bytes(String text, ByteOrder order, PartialStruct target) {
    Layout layout = target.shape().layout();
    List<String> groups =
        Stream.of(text.toLowerCase(Locale.ROOT).split("\\\\x|[\\s,:\"{}]"))
            .filter(group -> !group.isEmpty())
            .toList();
    // One long number for a whole structure is its bytes, behind a 0x.
    boolean isOneRun = groups.size() == 1 && layout.members().size() > 1;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String group : groups) {
      String digits = group.replaceFirst("^0x", "");
      if (group.matches("0x\\p{XDigit}") || group.matches(WORD) && !isOneRun) {
        bytes.writeBytes(MemoryDump.word(group, (digits.length() + 1) / 2, order));
      } else if (digits.matches("\\p{XDigit}++") && digits.length() % 2 == 0) {
        bytes.writeBytes(HexFormat.of().parseHex(digits));
      } else {
        throw new IllegalArgumentException(
            "expected pairs of hexadecimal digits, not " + Words.quote(text));
      }
    }
    if (order == ByteOrder.LITTLE_ENDIAN && bytes.size() >= layout.size()) {
      if (!isOneRun && groups.stream().anyMatch(group -> group.matches(WORD))) {
        target.note("The numbers after 0x were read as little-endian words.");
      } else {
        refuseBareWords(groups, bytes.toByteArray(), target);
      }
    }
    return bytes.toByteArray();
  }

  /**
   * od and hexdump print words without 0x, in groups like those in which xxd prints bytes. Members
   * mostly hold small numbers, so the reading that makes them smaller is the likely one.
   */
  private static void refuseBareWords(List<String> groups, byte[] asBytes, PartialStruct target) {
    Layout layout = target.shape().layout();
    List<String> words = groups.stream().map(group -> group.replaceFirst("^(0x)?", "0x")).toList();
    if (layout.members().size() == 1 && words.size() == 1
        || !words.stream().allMatch(word -> word.matches(WORD))) {
      return;
    }
    ByteArrayOutputStream asWords = new ByteArrayOutputStream();
    words.forEach(
        word ->
            asWords.writeBytes(
                MemoryDump.word(word, word.length() / 2 - 1, ByteOrder.LITTLE_ENDIAN)));
    int bitsSaved = magnitude(asBytes, layout) - magnitude(asWords.toByteArray(), layout);
    if (bitsSaved > CLEAR_LEAD) {
      throw new IllegalArgumentException(
          "these groups look like words, not bytes in the order of memory;"
              + " write 0x before each member's word, or a space after each byte");
    }
    if (groups.size() > 1) {
      target.note("The digits were read as bytes in the order of memory, not as words.");
    }
  }

  private static int magnitude(byte[] image, Layout layout) {
    return layout.members().values().stream()
        .filter(member -> member.bytes() > 1)
        .mapToInt(member -> Long.SIZE - Long.numberOfLeadingZeros(member.get(image)))
        .sum();
  }
}
