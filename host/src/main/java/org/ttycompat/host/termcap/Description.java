package org.ttycompat.host.termcap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ttycompat.host.jline.Tables;
import org.ttycompat.host.jline.Terminfo;

/**
 * What one terminal can do, under termcap's two-letter names. JLine's parser is of no use for this:
 * it knows only terminfo's names, and {@code dl} or {@code ed} means something else there.
 *
 * @param flags the capabilities that are merely present
 * @param numbers those with a number
 * @param strings those with a string, whose escapes are decoded
 */
public record Description(
    Set<String> flags, Map<String, Integer> numbers, Map<String, String> strings) {

  /** Runs up to a comma that no backslash or caret has escaped. */
  private static final Pattern FIELD =
      Pattern.compile("\\s*([^,=#]+)([=#]?)((?:%\\^|[\\\\^].|[^,])*+),");

  /** After a percent sign a caret is an operator. */
  private static final Pattern ESCAPE = Pattern.compile("%\\^|\\\\([0-7]{1,3})|\\\\(.)|\\^(.)");

  private static final Map<String, String> TERMCAP_NAMES =
      Arrays.stream(Tables.read(Description.class, "names.txt").split("\\s+"))
          .map(pair -> pair.split("="))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  public static Optional<Description> named(String name) {

    return Terminfo.source(name).map(Description::parse);
  }

  private static Description parse(String entry) {
    Set<String> flags = new HashSet<>();
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, String> strings = new HashMap<>();

    // The first line holds the terminal's names.
    Matcher field = FIELD.matcher(entry.substring(entry.indexOf('\n') + 1));
    while (field.find()) {
      String id = TERMCAP_NAMES.get(field.group(1));
      if (id != null) {
        switch (field.group(2)) {
          case "=" ->
              strings.put(id, ESCAPE.matcher(field.group(3)).replaceAll(Description::decode));
          case "#" -> numbers.put(id, Integer.decode(field.group(3)));
          default -> flags.add(id);
        }
      }
    }
    addObsolete(flags, strings);
    return new Description(Set.copyOf(flags), Map.copyOf(numbers), Map.copyOf(strings));
  }

  /** Old programs ask for these, which terminfo dropped because they follow from others. */
  private static void addObsolete(Set<String> flags, Map<String, String> strings) {
    String left = strings.get("le");
    if ("\b".equals(left)) {
      flags.add("bs");
    } else if (left != null) {
      flags.remove("bs");
      strings.putIfAbsent("bc", left);
    }
    if ("\t".equals(strings.get("ta"))) {
      flags.add("pt");
    }
    if (strings.containsKey("r2")) {
      strings.putIfAbsent("rs", strings.get("r2"));
    }
  }

  private static String decode(MatchResult escape) {
    int value;
    if (escape.group(1) != null) {
      value = Integer.parseInt(escape.group(1), 8) & 0xff;
    } else if (escape.group(2) != null) {
      value = afterBackslash(escape.group(2).charAt(0));
    } else if (escape.group(3) != null) {
      value = escape.group(3).equals("?") ? 0x7f : escape.group(3).charAt(0) & 0x1f;
    } else {
      return escape.group();
    }
    return Matcher.quoteReplacement(String.valueOf(Motion.inString(value)));
  }

  private static int afterBackslash(char letter) {
    return switch (letter) {
      case 'E', 'e' -> 0x1b;
      case 'n', 'l' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'a' -> 7;
      case 's' -> ' ';
      default -> letter;
    };
  }
}
