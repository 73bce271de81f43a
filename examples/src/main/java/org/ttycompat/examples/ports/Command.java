package org.ttycompat.examples.ports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One command of the editor, such as {@code 2,$s/old/new/}.
 *
 * @param first the first line that it applies to, counted from 1
 * @param last the last such line
 * @param letter what to do
 * @param rest what follows the letter
 */
record Command(int first, int last, char letter, String rest) {
  private static final String ADDRESS = "(\\d{1,9}|[.$]|/[^/]*/|)([-+]\\d{1,9}|)";
  private static final Pattern SYNTAX =
      Pattern.compile("(?s)" + ADDRESS + "(?:(,)" + ADDRESS + ")?(.?)(.*)");

  /** Why a command cannot be obeyed. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mistake(String reason) {
      super(reason);
    }
  }

  /** An address alone prints its line, and an empty command prints the next. */
  static Command parse(String line, Draft draft) {
    Matcher parts = SYNTAX.matcher(line.isEmpty() ? "+1" : line);
    if (!parts.matches()) {
      throw new Mistake("no such command");
    }
    boolean isRange = parts.group(3) != null;
    int first = address(parts.group(1), parts.group(2), isRange ? 1 : draft.current(), draft);
    int last = isRange ? address(parts.group(4), parts.group(5), draft.size(), draft) : first;
    char letter = parts.group(6).isEmpty() ? 'p' : parts.group(6).charAt(0);
    if (letter != 's' && letter != '!' && !parts.group(7).isEmpty()) {
      throw new Mistake("no such command");
    }
    if ("uwqh!".indexOf(letter) >= 0 && parts.start(6) > 0) {
      throw new Mistake(letter + " takes no lines");
    }
    int lowest = "cdpns".indexOf(letter) >= 0 ? 1 : 0;
    if (first < lowest || first > last || last > draft.size()) {
      throw new Mistake("no such line");
    }
    return new Command(first, last, letter, parts.group(7));
  }

  private static int address(String base, String offset, int ifAbsent, Draft draft) {
    int line =
        switch (base) {
          case "" -> offset.isEmpty() ? ifAbsent : draft.current();
          case "." -> draft.current();
          case "$" -> draft.size();
          default ->
              base.startsWith("/")
                  ? draft.find(base.substring(1, base.length() - 1))
                  : Integer.parseInt(base);
        };
    return offset.isEmpty() ? line : line + Integer.parseInt(offset);
  }
}
