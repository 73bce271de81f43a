package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Spells out the short forms of a command line, so that the parser need know only the long ones.
 */
final class Shorthand {
  private static final Set<String> NEED_A_PROFILE = Set.of("show", "decode", "try");

  /** A request or a paste. If this comes first, the mistake is that the profile is missing. */
  private static final String INPUT =
      "(?s)(TC|TIOC|FIO)[A-Z\\d]++|0x\\p{XDigit}++|ioctl\\(.*|speed .*";

  private Shorthand() {}

  static String[] spelledOut(String... given) {
    List<String> args = new ArrayList<>(List.of(given));
    if (args.isEmpty() || args.get(0).equals("help")) {
      args.remove("help");
      args.add("--help");
    }
    // A real -h option would claim the stty word -hupcl, and after a module it is the program's.
    int ours = args.get(0).equals("run") ? Math.min(2, args.size()) : args.size();
    args.subList(0, ours).replaceAll(arg -> arg.equals("-h") ? "--help" : arg);
    if (NEED_A_PROFILE.contains(args.get(0))
        && args.stream().noneMatch(arg -> arg.startsWith("--profile"))) {
      int first = 1;
      while (first < args.size() && args.get(first).startsWith("-")) {
        first++;
      }
      boolean followsOtherOption = args.get(first - 1).matches("--(?!json$|initial$).*");
      if (first < args.size() && !followsOtherOption && !args.get(first).matches(INPUT)) {
        args.add(first, "--profile");
      }
    }
    return args.toArray(String[]::new);
  }
}
