package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.abi.Platform;

/**
 * The listings of V7 and 4.3BSD. They speak of sgtty's bits, and say as much by leaving a word out
 * as by printing it. So their words are gathered into whole flag words, and set at once.
 */
final class SgttyListing {
  private static final Pattern V7 = Pattern.compile("erase = '\\^?.'; kill = '");
  private static final Pattern BERKELEY =
      Pattern.compile("(new|old) tty, |baud, \\d++ rows|baud; (\\S++ ){0,8}-?tabs\\b");
  private static final Pattern TERMIO_WORD = Pattern.compile("icanon|parenb|parity|evenp|cs[5-8]");

  /** The word that says that a bit of sg_flags is on. Its opposite says that it is off. */
  private static final Map<String, String> FLAGS =
      Map.of(
          "even", "EVENP", "odd", "ODDP", "raw", "RAW", "-nl", "CRMOD", "echo", "ECHO", "lcase",
          "LCASE", "tandem", "TANDEM", "-tabs", "XTABS", "cbreak", "CBREAK");

  private static final Map<String, String> LOCAL_FLAGS =
      Map.ofEntries(
          Map.entry("crtbs", "LCRTBS"),
          Map.entry("crterase", "LCRTERA"),
          Map.entry("crtkill", "LCRTKIL"),
          Map.entry("ctlecho", "LCTLECH"),
          Map.entry("prterase", "LPRTERA"),
          Map.entry("tostop", "LTOSTOP"),
          Map.entry("tilde", "LTILDE"),
          Map.entry("flusho", "LFLUSHO"),
          Map.entry("mdmbuf", "LMDMBUF"),
          Map.entry("litout", "LLITOUT"),
          Map.entry("pass8", "LPASS8"),
          Map.entry("nohang", "LNOHANG"),
          Map.entry("etxack", "LETXACK"),
          Map.entry("pendin", "LPENDIN"),
          Map.entry("decctlq", "LDECCTQ"),
          Map.entry("noflsh", "LNOFLSH"));

  private SgttyListing() {}

  static boolean isOne(String printed) {
    return (V7.matcher(printed).find() || BERKELEY.matcher(printed).find())
        && !TERMIO_WORD.matcher(printed).find();
  }

  /** The listing's words, with those for single bits replaced by sg_flags and lmode. */
  static List<String> complete(Platform platform, String printed, List<String> words) {
    boolean isV7 = V7.matcher(printed).find();
    boolean isNew = printed.contains("new tty, ");
    if (!platform.has(isNew ? Structure.LOCAL_MODE : Structure.SGTTYB)) {
      throw new IllegalArgumentException(
          "this listing looks like that of %s, whose modes %s does not have"
              .formatted(isV7 ? "v7" : "bsd43", platform));
    }
    Set<String> said = new LinkedHashSet<>();
    List<String> result = new ArrayList<>();
    for (String word : words) {
      boolean isBit = isBit(word) || isBit(opposite(word)) || word.equals("crt");
      (isBit ? said : result).add(word);
    }
    if (!isV7) {
      addWhatBerkeleyOmits(said, printed);
    }
    if (!isV7 && platform.has(Structure.LOCAL_MODE)) {
      result.add(isNew ? "new" : "old");
    }
    if (isNew) {
      result.addAll(List.of("lmode", bits(platform, "localMode", LOCAL_FLAGS, said)));
    }
    result.addAll(List.of("sg_flags", bits(platform, "sg_flags", FLAGS, said)));
    return result;
  }

  /** Short of {@code stty everything}, 4.3BSD prints nothing for the usual state of a bit. */
  private static void addWhatBerkeleyOmits(Set<String> said, String printed) {
    boolean isEverything =
        said.contains("-tandem") || said.contains("-lcase") || said.contains("-raw");
    if (!isEverything && !said.contains("even") && !said.contains("odd")) {
      said.addAll(List.of("even", "odd"));
    }
    for (String usual : List.of("-nl", "echo")) {
      if (!said.contains(opposite(usual))) {
        said.add(usual);
      }
    }
    if (said.contains("crt")) {
      said.addAll(List.of("crtbs", "ctlecho"));
      // Rubbing out is too slow at 300 baud and below, so there "crt" means that it is off.
      if (!Pattern.compile("(?<!input )speed (\\d\\d?|[123]\\d\\d) ").matcher(printed).find()) {
        said.addAll(List.of("crterase", "crtkill"));
      }
    }
  }

  private static String bits(
      Platform platform, String table, Map<String, String> names, Set<String> said) {
    long bits = 0;
    for (String word : said) {
      // A delay has the name of its bits.
      String name = isDelay(word) ? word.toUpperCase(Locale.ROOT) : names.getOrDefault(word, "");
      bits |= platform.encodings().flags(table).value(name);
    }
    return Long.toString(bits);
  }

  private static boolean isBit(String word) {
    return FLAGS.containsKey(word) || LOCAL_FLAGS.containsKey(word) || isDelay(word);
  }

  private static boolean isDelay(String word) {
    return word.matches("(nl|cr)[0-3]|tab[0-2]|(ff|bs)[01]");
  }

  private static String opposite(String word) {
    return word.startsWith("-") ? word.substring(1) : "-" + word;
  }
}
