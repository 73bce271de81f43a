package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ttycompat.api.Mode;
import org.ttycompat.profiles.abi.Platform;

/**
 * What a listing of termios says by silence. Plain {@code stty} prints a flag only if it differs
 * from a value built into that program, which need not be the value in a logged-in terminal: on a
 * Mac, a listing without "echoe" means that ECHOE is off.
 */
final class Omissions {
  private static final String NO_DELAYS = " nl0 cr0 tab0 bs0 vt0 ff0";

  /** GNU and BusyBox never mention the other flags, such as ixon, without {@code -a}. */
  private static final String GNU =
      "cread -ignbrk brkint -inlcr -igncr icrnl -ixoff -iuclc -ixany imaxbel -iutf8 opost -olcuc"
          + " -ocrnl onlcr -onocr -onlret -ofill -ofdel isig icanon iexten echo echoe echok -echonl"
          + " -noflsh -xcase -tostop -echoprt echoctl echoke"
          + NO_DELAYS;

  private static final String BSD =
      "icanon isig iexten echo -echoe -echok -echoke -echonl -echoctl -echoprt -altwerase -noflsh"
          + " -tostop -flusho -pendin -nokerninfo -extproc -istrip icrnl -inlcr -igncr ixon -ixoff"
          + " ixany imaxbel -iutf8 -ignbrk brkint -inpck -ignpar -parmrk opost onlcr -onocr -onlret"
          + " cread -parodd hupcl -clocal -cstopb -crtscts";

  private static final String SYSTEM_V =
      "-cstopb -hupcl cread -clocal -ignbrk inpck -parmrk istrip -inlcr -igncr -icrnl -iuclc ixon"
          + " -ixoff opost isig icanon -xcase -echonl -noflsh";
  private static final String SYSTEM_V_OUTPUT =
      "-olcuc -onlcr -ocrnl -onocr -onlret -ofill" + NO_DELAYS;
  private static final String SYSTEM_V_RELEASE_4 =
      "-imaxbel -tostop -echoctl -echoprt -echoke -flusho -pendin -iexten";

  private Omissions() {}

  /** The words that the listing implies. They go before its own, which then overrule them. */
  static List<String> of(Platform platform, String listing, List<String> said) {
    // Without its first line it may be a fragment, whose silence means nothing.
    if (!listing.contains("baud")) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    for (String group : implied(platform, listing, said)) {
      words.addAll(List.of(group.split(" ")));
    }
    words.removeIf(word -> turnsOnWhatIsLacking(platform, word));
    return words;
  }

  private static List<String> implied(Platform platform, String listing, List<String> said) {
    if (listing.contains("cflags:")) {
      return listing.contains("rows") ? List.of() : List.of(BSD);
    }
    if (said.contains("ofdel") || said.contains("-ofdel")) {
      // Even with -a, System V and its descendants print only the delays that are not zero.
      return List.of(NO_DELAYS.strip());
    }
    if (said.stream().anyMatch(word -> word.matches("-parity|evenp|oddp|markp|spacep"))) {
      return impliedBySystemV(said);
    }
    // The start of a long listing looks much the same, but has the window or all the characters.
    boolean isGnusShortForm =
        platform.library().gnuSttyNumbers()
            && said.indexOf("speed") == 0
            && said.indexOf("line") == 2
            && !said.contains("rows")
            && !said.containsAll(List.of("intr", "quit", "erase", "kill"))
            && said.stream().noneMatch(word -> word.matches("-?parenb"));
    return isGnusShortForm ? List.of(GNU) : List.of();
  }

  /** It passes over a flag that another makes idle, and then nothing is known of that flag. */
  private static List<String> impliedBySystemV(List<String> said) {
    List<String> groups = new ArrayList<>(List.of(SYSTEM_V));
    if (!said.contains("ignbrk")) {
      groups.add("-brkint");
    }
    if (!said.contains("-inpck")) {
      groups.add("-ignpar");
    }
    if (!said.contains("-ixon")) {
      groups.add("ixany");
    }
    if (!said.contains("-opost")) {
      groups.add(SYSTEM_V_OUTPUT);
    }
    if (said.contains("xpixels")) {
      groups.add(SYSTEM_V_RELEASE_4);
    }
    return groups;
  }

  private static boolean turnsOnWhatIsLacking(Platform platform, String word) {
    return word.matches("[a-z]++") && !platform.has(Mode.valueOf(word.toUpperCase(Locale.ROOT)));
  }
}
