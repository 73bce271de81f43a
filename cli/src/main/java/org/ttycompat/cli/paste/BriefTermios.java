package org.ttycompat.cli.paste;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Platform;

/** The speed and four flags that older strace gives without -v: {@code {B9600 opost isig ...}}. */
final class BriefTermios {
  /** A space is missing where a wrapped line was joined. */
  private static final Pattern BRIEF =
      Pattern.compile(
          "\\{ (B\\d++|BOTHER|0x\\p{XDigit}++|\\d++) (?:/\\*.{0,40}?\\*/)? (-?opost) (-?isig) (-?icanon) (-?echo) \\.\\.\\. }"
              .replace(" ", "\\s*+"));

  private BriefTermios() {}

  static boolean isIn(String text) {
    return BRIEF.matcher(text).find();
  }

  static void fill(PartialStruct target, String text) {
    Matcher brief = BRIEF.matcher(text);
    if (!brief.find()) {
      throw new IllegalStateException("isIn was not asked first");
    }
    Platform platform = target.shape().platform();
    Layout layout = target.shape().layout();
    target.putBits(
        layout.member("c_cflag"),
        platform.encodings().flags("cflag").value("CBAUD"),
        Symbols.value(platform, "cflag", brief.group(1)));
    for (int group = 2; group <= brief.groupCount(); group++) {
      String word = brief.group(group);
      Mode mode = Mode.valueOf(word.replace("-", "").toUpperCase(Locale.ROOT));
      long bit = platform.encodings().flags(mode.word()).value(mode.name());
      String member = mode.word() == Setting.Word.OUTPUT ? "c_oflag" : "c_lflag";
      target.putBits(layout.member(member), bit, word.startsWith("-") ? 0 : bit);
    }
  }
}
