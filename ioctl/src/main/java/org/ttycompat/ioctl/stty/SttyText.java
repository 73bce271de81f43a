package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.profiles.json.Words;

/** Cuts typed words, or a listing that stty printed, into words and their arguments. */
final class SttyText {
  private static final int MAX_CHARS = 1 << 16;

  /** In a listing a character stands bare before the semicolon, even a space or a semicolon. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(\\w++)\\s+=\\s(<undef>|\\d++|(?:M-)?\\^?.);"
              + "|(speed|[io]speed|rows|columns)\\s+(\\d++)(?:\\s+baud)?;"
              + "|\\S++");

  private SttyText() {}

  static List<String> split(String... texts) {
    String all = String.join(" ", texts);
    if (all.length() > MAX_CHARS) {
      throw new IllegalArgumentException(
          "the stty words are longer than the limit of " + MAX_CHARS + " characters");
    }
    List<String> words = new ArrayList<>();
    // A listing that was pasted without quotes arrives in pieces.
    for (String text : List.of(texts).contains("baud;") ? List.of(all) : List.of(texts)) {
      // A lone character is an argument as it stands, even if it is a space.
      if (text.length() == 1) {
        words.add(text);
        continue;
      }
      for (Matcher token = TOKEN.matcher(text); token.find(); ) {
        int name = token.group(1) != null ? 1 : 3;
        if (token.group(name) == null) {
          words.add(token.group());
        } else {
          words.addAll(List.of(token.group(name), token.group(name + 1)));
        }
      }
    }
    return words;
  }

  static long number(String word, Iterator<String> rest, long max) {
    String wanted = "a number from 0 to " + max;
    String text = argument(word, rest, wanted);
    long number = Words.number(text).orElse(-1);
    if (number < 0 || number > max) {
      throw mismatch(word, wanted, text);
    }
    return number;
  }

  static int character(String word, Iterator<String> rest) {
    String wanted = "a character such as ^C, # or undef";
    String text = argument(word, rest, wanted);
    return Words.character(text).orElseThrow(() -> mismatch(word, wanted, text));
  }

  private static String argument(String word, Iterator<String> rest, String wanted) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(word + " needs " + wanted);
    }
    return rest.next();
  }

  private static IllegalArgumentException mismatch(String word, String wanted, String text) {
    return new IllegalArgumentException(
        word + " needs " + wanted + ", not " + Words.printable(Words.quote(text)));
  }
}
