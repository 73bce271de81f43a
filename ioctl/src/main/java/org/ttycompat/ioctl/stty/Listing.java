package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;

/** Turns what stty prints into the words that stty takes. Plain words pass through. */
final class Listing {
  /** A character stands bare after the equals sign, even a space or a semicolon. */
  private static final String VALUE = "<undef>|\\d++|DEL|'\\^?.'|(?:M?-)?(?:\\^[?-~]|.)";

  /** Labels, and the widths of the locale's characters, which are no modes. */
  private static final String NO_MODE =
      "[iolc]flags:|cchars:|(?:eucw|scrw) [\\d:?]++,?|csdata \\S++|(?:new|old) tty,";

  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<skipped>" + NO_MODE + ")",
              "(?<name>\\w++)(?:\\s++=\\s|\\s(?=<undef>))(?<value>"
                  + VALUE
                  + ")(?:[;,]|(?<!;)(?!\\S))",
              "(?<rate>[io]?speed)\\s++(?<baud>\\d++)\\s++baud[;,]?",
              "(?<before>[io]?speed|rows|columns)\\s++(?<number>\\d++);",
              "(?<count>\\d++)\\s++(?<after>rows|columns)(?:[;,]|(?<=, \\d{1,5} columns))",
              "#(?<line>\\d++) disc;",
              "\\S++"));

  /** What {@code stty -g} prints is longer than a line of most screens. */
  private static final Pattern WRAPPED_DUMP =
      Pattern.compile("(?m)^((?=.*:)[\\w:=]{70,}+)\\n(?=(?:\\p{XDigit}++|\\w*+[:=][\\w:=]*+) *+$)");

  private Listing() {}

  static List<String> words(Platform platform, String printed) {
    // BusyBox prints a special character that is a newline as it is.
    String whole = WRAPPED_DUMP.matcher(printed).replaceAll("$1").replace("= \n;", "= ^J;");
    String text =
        CharacterTable.flattened(TranslatedListing.inEnglish(whole))
            .replaceAll("input speed ++(\\d++ baud)", "ispeed $1 ")
            .replaceAll("output speed ++(\\d++ baud)", "ospeed $1 ")
            .replaceAll("\\bmin (\\d++), time ", "min $1 time ")
            .replace("crt: (crtbs crterase crtkill ctlecho)", "crt");
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      words.addAll(wordsOf(token));
    }
    if (SgttyListing.isOne(printed)) {
      dropHiddenCharacters(platform, words);
      return SgttyListing.complete(platform, printed, words);
    }
    if (text.contains("baud")) {
      settleSharedSlot(platform, words, "min", "eof");
      settleSharedSlot(platform, words, "time", "eol");
    }
    words.addAll(0, Omissions.of(platform, text, words));
    return words;
  }

  private static List<String> wordsOf(Matcher token) {
    if (token.group("skipped") != null) {
      return List.of();
    }
    if (token.group("name") != null) {
      return List.of(token.group("name"), asTyped(token.group("value")));
    }
    if (token.group("rate") != null) {
      return List.of(token.group("rate"), token.group("baud"));
    }
    if (token.group("before") != null) {
      return List.of(token.group("before"), token.group("number"));
    }
    if (token.group("after") != null) {
      return List.of(token.group("after"), token.group("count"));
    }
    return token.group("line") != null
        ? List.of("line", token.group("line"))
        : List.of(token.group());
  }

  /** V7 quotes a character. System V writes DEL, ^| for ^\, and a bare dash for the top bit. */
  private static String asTyped(String value) {
    if (value.equals("DEL")) {
      return "^?";
    }
    if (value.length() > 2 && value.startsWith("'")) {
      return value.substring(1, value.length() - 1);
    }
    if (value.length() > 1 && value.startsWith("-")) {
      return "M-" + asTyped(value.substring(1));
    }
    return value.matches("\\^[`-~]") ? "^" + (char) (value.charAt(1) - ('a' - 'A')) : value;
  }

  /** In CBREAK or RAW, an sgtty layer over shared slots has no place for these two characters. */
  private static void dropHiddenCharacters(Platform platform, List<String> words) {
    if (shareASlot(platform.encodings().slots(), "min", "eof")
        && (words.contains("cbreak") || words.contains("raw"))) {
      for (String name : List.of("eof", "brk")) {
        int at = words.indexOf(name);
        if (at >= 0 && at + 1 < words.size()) {
          words.subList(at, at + 2).clear();
        }
      }
    }
  }

  private static boolean shareASlot(CharacterSlots slots, String count, String character) {
    int slot = slots.slotOf("V" + count.toUpperCase(Locale.ROOT));
    return slot >= 0 && slot == slots.slotOf("V" + character.toUpperCase(Locale.ROOT));
  }

  /**
   * Where MIN shares the slot of EOF, or TIME that of EOL, a listing may show the one byte under
   * either name or both. ICANON says which of them it is.
   */
  private static void settleSharedSlot(
      Platform platform, List<String> words, String count, String character) {
    CharacterSlots slots = platform.encodings().slots();
    if (!shareASlot(slots, count, character)) {
      return;
    }
    boolean isCanonical = !words.contains("-icanon");
    int idle = words.indexOf(isCanonical ? count : character);
    if (idle < 0 || idle + 1 == words.size() || isCanonical && !words.contains(character)) {
      return;
    }
    List<String> pair = words.subList(idle, idle + 2);
    if (isCanonical || words.contains(count)) {
      pair.clear();
      return;
    }
    Words.character(pair.get(1))
        .ifPresent(
            value -> {
              pair.set(0, count);
              pair.set(1, String.valueOf(slots.toByte(value)));
            });
  }
}
