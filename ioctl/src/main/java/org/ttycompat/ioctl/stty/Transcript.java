package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a piece of a shell session apart: the stty commands in it, and what they printed. */
final class Transcript {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?<prompt>.{0,200}?[$#%>\u276f])??\\s*+(?:(?:sudo|busybox|\\w++=\\S*+)\\s++){0,4}"
              + "(?:/[\\w/]{0,40}/)?g?stty(?<arguments>\\s.*+)?");

  /** Whatever stands before a request for a listing: an unusual prompt, or "ssh host". */
  private static final Pattern REQUEST =
      Pattern.compile(
          "(?<prompt>.{1,200}?)\\s[\"']?stty(?<arguments> (?:-[aeg]|--all))[\"']?\\s*+");

  /** BusyBox complains in the middle of its listing, which goes on after the message. */
  private static final Pattern COMPLAINT =
      Pattern.compile("(?:/[\\w/]{0,40}/)?g?stty: .*?(?= \\w++ = | speed \\d|$)");

  private static final Pattern FENCE_OR_PROMPT =
      Pattern.compile("```\\w*+|(?=.{0,200}\\w@\\w).*[$#%]");
  private static final Pattern SHELL_WORD =
      Pattern.compile("'([^']*+)'|\"([^\"]*+)\"|\\\\(.[^\\s;]*+)|;|[^\\s;]++");
  private static final Set<String> REPORTS =
      Set.of("-a", "-e", "-g", "--all", "--save", "all", "everything");
  private static final Set<String> BEFORE_A_DEVICE =
      Set.of("-F", "-aF", "-gF", "-f", "-af", "--file", "<", ">");

  private final List<String> words = new ArrayList<>();
  private boolean asksForReport;

  private Transcript() {}

  /** The words of each command, and between them those that the reader finds in the output. */
  static List<String> words(String text, Function<String, List<String>> reader) {
    Transcript transcript = new Transcript();
    StringBuilder output = new StringBuilder();
    String prompt = firstPrompt(text);
    for (String line : text.lines().toList()) {
      Matcher command = command(line);
      if (command != null) {
        transcript.words.addAll(reader.apply(output.toString()));
        output.setLength(0);
        prompt = promptOf(command);
        transcript.readCommand(command.group("arguments"));
        continue;
      }
      String bare = line.strip();
      if (!isOtherCommand(bare, prompt) && !FENCE_OR_PROMPT.matcher(bare).matches()) {
        output.append(COMPLAINT.matcher(line).replaceFirst("")).append('\n');
      }
    }
    transcript.words.addAll(reader.apply(output.toString()));
    if (transcript.words.isEmpty() && (transcript.asksForReport || text.contains("stty: "))) {
      throw new IllegalArgumentException("the paste holds none of the modes that stty prints");
    }
    return transcript.words;
  }

  private static @Nullable Matcher command(String line) {
    return Stream.of(COMMAND, REQUEST)
        .map(pattern -> pattern.matcher(line))
        .filter(Matcher::matches)
        .findFirst()
        .orElse(null);
  }

  private static String firstPrompt(String text) {
    return text.lines()
        .map(Transcript::command)
        .filter(Objects::nonNull)
        .findFirst()
        .map(Transcript::promptOf)
        .orElse("");
  }

  private static String promptOf(Matcher command) {
    return Objects.requireNonNullElse(command.group("prompt"), "").strip();
  }

  /** Such a line is passed over, but not what it printed, which may be a saved listing. */
  private static boolean isOtherCommand(String line, String prompt) {
    // In a table of characters, the erase key # can stand where root's prompt would.
    boolean isRowOfValues = line.matches(". {6,}\\S.*");
    return !prompt.isEmpty()
        && (line + " ").startsWith(prompt + " ")
        && !isRowOfValues
        && !line.matches(".*\\bstty .*");
  }

  private void readCommand(@Nullable String arguments) {
    if (arguments == null) {
      asksForReport = true;
      return;
    }
    Iterator<MatchResult> rest = SHELL_WORD.matcher(arguments).results().iterator();
    while (rest.hasNext()) {
      MatchResult found = rest.next();
      String word = found.group();
      // A lone # after a character's name is that character, and elsewhere starts a comment.
      boolean isComment =
          word.equals("#")
              && (words.isEmpty() || !SttyVocabulary.namesASlot(words.get(words.size() - 1)));
      if (word.equals("|") || isComment) {
        return;
      }
      if (REPORTS.contains(word)) {
        asksForReport = true;
      } else if (BEFORE_A_DEVICE.contains(word) && rest.hasNext()) {
        rest.next();
      } else if (!word.matches("(-[Ff]/|--file=|\\d?[<>]).+|;|&&|stty")) {
        words.add(unquoted(found));
      }
    }
  }

  private static String unquoted(MatchResult word) {
    for (int group = 1; group <= word.groupCount(); group++) {
      if (word.group(group) != null) {
        return word.group(group);
      }
    }
    return word.group();
  }
}
