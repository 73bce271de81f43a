package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a piece of a shell session apart: the stty commands in it, and what they printed. */
final class Transcript {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?<prompt>.{0,200}?[$#%>\u276f])??\\s*+(?:(?:sudo|busybox|\\w++=\\S*+)\\s++){0,4}"
              + "(?:/[\\w/]{0,40}/)?g?stty(?<arguments>\\s.*+)?");

  /** BusyBox complains in the middle of a line of its listing. */
  private static final Pattern COMPLAINT = Pattern.compile("(?:/[\\w/]{0,40}/)?g?stty: .*");

  private static final Pattern FENCE_OR_PROMPT =
      Pattern.compile("```\\w*+|(?=.{0,200}\\w@\\w).*[$#%]");
  private static final Pattern SHELL_WORD =
      Pattern.compile("'([^']*+)'|\"([^\"]*+)\"|\\\\(.[^\\s;]*+)|;|[^\\s;]++");
  private static final Set<String> REPORTS =
      Set.of("-a", "-e", "-g", "--all", "--save", "all", "everything");
  private static final Set<String> BEFORE_A_DEVICE = Set.of("-F", "-f", "--file", "<", ">");

  private final List<String> words = new ArrayList<>();
  private boolean asksForReport;

  private Transcript() {}

  /** The words of each command, and between them those that the reader finds in the output. */
  static List<String> words(String text, Function<String, List<String>> reader) {
    Transcript transcript = new Transcript();
    StringBuilder output = new StringBuilder();
    String prompt = "";
    for (String line : text.lines().toList()) {
      Matcher command = COMMAND.matcher(line);
      if (command.matches()) {
        transcript.words.addAll(reader.apply(output.toString()));
        output.setLength(0);
        prompt = command.group("prompt") == null ? "" : command.group("prompt").strip();
        transcript.readCommand(command.group("arguments"));
        continue;
      }
      String bare = line.strip();
      boolean isPrompt = !bare.isEmpty() && bare.equals(prompt);
      if (!isPrompt && !FENCE_OR_PROMPT.matcher(bare).matches()) {
        output.append(COMPLAINT.matcher(line).replaceFirst("")).append('\n');
      }
    }
    transcript.words.addAll(reader.apply(output.toString()));
    if (transcript.words.isEmpty() && (transcript.asksForReport || text.contains("stty: "))) {
      throw new IllegalArgumentException("the paste holds none of the modes that stty prints");
    }
    return transcript.words;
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
      if (word.equals("|")) {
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
