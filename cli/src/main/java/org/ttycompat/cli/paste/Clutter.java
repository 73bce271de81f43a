package org.ttycompat.cli.paste;

import java.util.regex.Pattern;

/** What a paste picks up on its way here, from a terminal, a web page or a mail. */
public final class Clutter {
  /** Colours and the like, and the window title that a prompt sets. */
  private static final Pattern ESCAPE_SEQUENCE =
      Pattern.compile("\033\\[[0-9;?]*+[A-Za-z]|\033][^\007\033]*+\007");

  private Clutter() {}

  /** The text as it looked on the screen where it was first printed. */
  public static String removed(String text) {
    // A lone character may be the argument of an stty word, whatever it is.
    if (text.length() == 1) {
      return text;
    }
    String plain = ESCAPE_SEQUENCE.matcher(text).replaceAll("").replace('\u00a0', ' ');
    boolean isQuoted = plain.lines().allMatch(line -> line.isBlank() || line.startsWith(">"));
    return isQuoted ? plain.replaceAll("(?m)^(?:> ?){1,10}", "") : plain;
  }
}
