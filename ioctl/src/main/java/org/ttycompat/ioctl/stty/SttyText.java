package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;

/** Cuts typed words, or a listing that stty printed, into words and their arguments. */
final class SttyText {
  private static final int MAX_CHARS = 1 << 16;

  private SttyText() {}

  static List<String> split(Platform platform, String... texts) {
    String all = String.join(" ", texts);
    if (all.length() > MAX_CHARS) {
      throw new IllegalArgumentException(
          "the stty words are longer than the limit of " + MAX_CHARS + " characters");
    }
    List<String> words = new ArrayList<>();
    // A listing or a command that was pasted without quotes arrives in pieces.
    boolean isInPieces = Stream.of(texts).anyMatch(text -> text.matches("bauds?[;,]?|stty"));
    for (String text : isInPieces ? List.of(all) : List.of(texts)) {
      // A lone character is an argument as it stands, even if it is a space.
      if (text.length() == 1) {
        words.add(text);
      } else {
        words.addAll(Transcript.words(plain(text), output -> Listing.words(platform, output)));
      }
    }
    return words;
  }

  /** Web pages and word processors change spaces and minus signs. */
  private static String plain(String text) {
    return text.replaceAll("[\u00a0\u202f]", " ").replaceAll("[\u2010-\u2013\u2212]", "-");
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
