package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Berkeley way to list characters: a row of names, with a row of values beneath it. */
final class CharacterTable {
  private static final Pattern CELL = Pattern.compile("\\S++");
  private static final Pattern PAIR = Pattern.compile("((?:M-)?\\^?.)/((?:M-)?\\^?.)");

  /** In 4.3BSD's table these columns hold a second character, as in {@code ^Z/^Y}. */
  private static final Map<String, String> SECONDS =
      Map.of("susp", "dsusp", "stop", "start", "eof", "brk");

  private CharacterTable() {}

  /** The listing with each table written as "name = value;". */
  static String flattened(String listing) {
    List<String> lines = listing.lines().toList();
    boolean isListing = listing.contains("baud");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      List<MatchResult> names = cells(lines.get(i));
      boolean isHead =
          names.size() >= (isListing ? 1 : 3)
              && names.stream().allMatch(name -> SttyVocabulary.namesASlot(name.group()));
      if (!isHead) {
        text.append(lines.get(i)).append('\n');
        continue;
      }
      do {
        i++;
      } while (i < lines.size() && lines.get(i).isEmpty());
      if (i == lines.size()) {
        throw new IllegalArgumentException("the table of characters has no row of values");
      }
      text.append(assignments(names, cells(lines.get(i)))).append('\n');
    }
    return text.toString();
  }

  private static String assignments(List<MatchResult> names, List<MatchResult> cells) {
    List<String> values = values(names, cells);
    boolean hasPairs =
        names.size() > 2
            && names.get(names.size() - 1).group().equals("eof")
            && names.get(0).group().equals("erase");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).group();
      String value = values.get(i);
      if (hasPairs && SECONDS.containsKey(name)) {
        Matcher pair = PAIR.matcher(value);
        boolean hasBoth = pair.matches();
        text.append(SECONDS.get(name) + " = " + (hasBoth ? pair.group(2) : "<undef>") + "; ");
        value = hasBoth ? pair.group(1) : value;
      }
      text.append(name + " = " + value + "; ");
    }
    return text.toString();
  }

  /** A disabled character leaves a blank, and then only the columns tell which it is. */
  private static List<String> values(List<MatchResult> names, List<MatchResult> cells) {
    if (cells.size() == names.size()) {
      return cells.stream().map(MatchResult::group).toList();
    }
    List<String> values = new ArrayList<>();
    int next = 0;
    for (MatchResult name : names) {
      boolean isFilled = next < cells.size() && cells.get(next).start() == name.start();
      values.add(isFilled ? cells.get(next++).group() : "<undef>");
    }
    if (next < cells.size()) {
      throw new IllegalArgumentException(
          "the table of characters has lost its columns; paste it with its spaces");
    }
    return values;
  }

  private static List<MatchResult> cells(String line) {
    return CELL.matcher(line).results().toList();
  }
}
