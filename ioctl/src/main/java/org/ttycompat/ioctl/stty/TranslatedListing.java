package org.ttycompat.ioctl.stty;

import java.util.regex.Pattern;

/**
 * Puts a translated listing back into English. A translation keeps the names of flags and
 * characters and the order of the rest, so no dictionary is needed: a number is known by its place.
 */
final class TranslatedListing {
  /** One number among words, up to a semicolon. */
  private static final String CLAUSE = "[^\\d;\\n]{1,40}+(\\d++)[^\\d;\\n]{0,20}+;";

  /** A clause such as "line = 0;", which ends the first line and may be wrapped onto the next. */
  private static final String ASSIGNMENT = "\\s*+[^\\d;=\\n]{1,40}+= ?(\\d++) ?;";

  private static final String START = "(?m)^(?!.*(?:speed|disc;|\\bmin\\b))(?=[^=;\\n]*+;)";
  private static final Pattern FULL_HEAD = Pattern.compile(START + CLAUSE.repeat(3) + ASSIGNMENT);
  private static final Pattern SHORT_HEAD = Pattern.compile(START + CLAUSE + ASSIGNMENT);

  /** AIX and the BSDs have the same first line without the discipline, nor always a last ";". */
  private static final Pattern HEAD_WITHOUT_LINE =
      Pattern.compile(START + CLAUSE + " (\\d++) \\p{L}++ ?; (\\d++) \\p{L}++ ?;? *+$");

  private static final Pattern COUNTS =
      Pattern.compile("(?<!\\S)min\\p{L}*+\\.? = (\\d++) ?;" + ASSIGNMENT);

  private TranslatedListing() {}

  static String inEnglish(String listing) {
    // On a narrow screen the English head takes several lines, and the last looks like a head.
    String text = listing.matches("(?s).*speed\\s++\\d++\\s++baud.*") ? listing : withHead(listing);
    text = COUNTS.matcher(text).replaceFirst("min = $1; time = $2;");
    return text.replaceAll("= <[\\p{L}\\p{M} .-]{2,30}>(?: ?;)?", "= <undef>;");
  }

  private static String withHead(String listing) {
    String text =
        FULL_HEAD.matcher(listing).replaceFirst("speed $1 baud; rows $2; columns $3; line = $4;");
    text = SHORT_HEAD.matcher(text).replaceFirst("speed $1 baud; line = $2;");
    return HEAD_WITHOUT_LINE.matcher(text).replaceFirst("speed $1 baud; $2 rows; $3 columns;");
  }
}
