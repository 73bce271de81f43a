package org.ttycompat.profiles.abi;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.NL3;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.MDMBUF;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Mode.XCASE;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * Lends a platform a structure that it never had, as a patch to its profile. No guest ever saw such
 * a structure there, so its layout and request numbers are ours; its flags are those that the
 * platform's discipline can act on.
 */
final class Borrowing {
  private static final int FIRST_REQUEST = 0x7f00;

  /** What each sgtty flag needs of the discipline. */
  private static final Map<String, Setting> NEEDS =
      Map.ofEntries(
          Map.entry("LCASE", XCASE),
          Map.entry("NL1", NL1),
          Map.entry("NL2", NL1),
          Map.entry("NL3", NL3),
          Map.entry("CR1", CR1),
          Map.entry("CR2", CR2),
          Map.entry("CR3", CR3),
          Map.entry("FF1", FF1),
          Map.entry("BS1", BS1),
          Map.entry("LCRTBS", CRTBS),
          Map.entry("LPRTERA", ECHOPRT),
          Map.entry("LTILDE", TILDE),
          Map.entry("LMDMBUF", MDMBUF),
          Map.entry("LTOSTOP", TOSTOP),
          Map.entry("LFLUSHO", FLUSHO),
          Map.entry("LCRTKIL", ECHOKE),
          Map.entry("LCTLECH", ECHOCTL),
          Map.entry("LPENDIN", PENDIN));

  private final Platform platform;
  private final Map<String, Object> patch = new LinkedHashMap<>();

  private Borrowing(Platform platform) {
    this.platform = platform;
  }

  static Platform add(Platform platform, Structure structure) {
    Borrowing loan = new Borrowing(platform);
    switch (structure) {
      case TERMIOS -> loan.modes("termios", "TCGETS TCSETS TCSETSW TCSETSF");
      case TERMIO -> loan.modes("termio", "TCGETA TCSETA TCSETAW TCSETAF");
      case SGTTYB -> loan.sgtty("sgttyb", "sg_flags", "TIOCGETP TIOCSETP TIOCSETN");
      case TCHARS -> loan.sgtty("tchars", "", "TIOCGETC TIOCSETC");
      case LTCHARS -> loan.needing(VSUSP, structure).sgtty("ltchars", "", "TIOCGLTC TIOCSLTC");
      case LOCAL_MODE ->
          loan.needing(VSUSP, structure)
              .sgtty("", "localMode", "TIOCLGET TIOCLSET TIOCLBIS TIOCLBIC");
      case TTY_PAGE -> throw loan.refusal(structure);
    }
    loan.patch.put(
        "assumed",
        Map.of(
            "borrowed " + Words.spelling(structure), "The platform did not have this structure."));
    return new Platform(
        ProfileFiles.patched(
            platform.name(), platform.json(), Json.of(platform.name(), loan.patch)));
  }

  private Borrowing needing(ControlChar character, Structure structure) {
    if (!platform.has(character)) {
      throw refusal(structure);
    }
    return this;
  }

  private IllegalArgumentException refusal(Structure structure) {
    return new IllegalArgumentException(
        "the discipline of " + platform + " has nothing that " + structure + " could control");
  }

  private void sgtty(String structure, String word, String requests) {
    Json lender = ProfileFiles.bundled("bsd43").json();
    if (platform.sgtty() == SgttyStyle.NONE) {
      patch.put("sgtty", Words.spelling(SgttyStyle.BORROWED));
      patch.put("sgttySpeeds", lender.get("speeds").toPlain());
    }
    if (!structure.isEmpty()) {
      patch.put("structures", Map.of(structure, lender.get("structures").get(structure).toPlain()));
    }
    if (!word.isEmpty()) {
      Map<String, Object> flags = new LinkedHashMap<>();
      lender
          .get("flags")
          .get(word)
          .members()
          .forEach(
              (name, value) -> {
                Setting needed = NEEDS.get(name);
                if (needed == null || platform.has(needed)) {
                  flags.put(name, value.toPlain());
                }
              });
      patch.put("flags", Map.of(word, flags));
    }
    number(requests);
  }

  private void modes(String structure, String requests) {
    Map<String, Integer> slots = new LinkedHashMap<>(platform.encodings().slots().byName());
    Map<String, Object> members = new LinkedHashMap<>();
    ModeWords.NAMES.forEach(
        word -> members.put("c_" + word, Map.of("offset", 8 * members.size(), "bytes", 8)));
    if (platform.encodings().flags("cflag").value("CBAUD") == 0) {
      members.put("c_ispeed", Map.of("offset", 32, "bytes", 4));
      members.put("c_ospeed", Map.of("offset", 36, "bytes", 4));
    }
    if (slots.isEmpty()) {
      numberEverything(slots);
    }
    int count = Collections.max(slots.values()) + 1;
    members.put("c_line", Map.of("offset", 40, "bytes", 1));
    members.put("c_cc", Map.of("offset", 41, "bytes", 1, "count", count));
    patch.put("structures", Map.of(structure, Map.of("size", 41 + count, "members", members)));
    number(requests);
  }

  /** Gives bits and slots to a platform that had neither termio nor termios. */
  private void numberEverything(Map<String, Integer> slots) {
    Arrays.stream(ControlChar.values())
        .filter(platform::has)
        .forEach(one -> slots.put(one.name(), slots.size()));
    List.of("VMIN", "VTIME").forEach(name -> slots.put(name, slots.size()));
    Map<String, Object> flags = new LinkedHashMap<>();
    for (Setting.Word word : Setting.Word.values()) {
      Map<String, Long> table = new LinkedHashMap<>();
      WordCodec.settingsOf(word).stream()
          .filter(platform::has)
          .forEach(setting -> table.put(setting.name(), bitsFor(setting)));
      flags.put(ModeWords.nameOf(word), table);
    }
    patch.put("flags", flags);
    patch.put("characters", Map.of("slots", slots));
  }

  /** The fields take two bits each from the bottom; the modes of each word follow them. */
  private long bitsFor(Setting setting) {
    if (setting instanceof Choice choice) {
      long index = choice.field().choices().stream().filter(platform::has).toList().indexOf(choice);
      return index << 2 * choice.field().ordinal();
    }
    int index = WordCodec.settingsOf(setting.word()).indexOf(setting);
    return 1L << 2 * Choice.Field.values().length + index;
  }

  private void number(String requests) {
    Map<String, Long> added = new LinkedHashMap<>();
    long next = FIRST_REQUEST;
    for (String request : requests.split(" ")) {
      while (platform.requests().containsValue(next)) {
        next++;
      }
      if (!platform.requests().containsKey(request)) {
        added.put(request, next++);
      }
    }
    patch.put("requests", added);
  }
}
