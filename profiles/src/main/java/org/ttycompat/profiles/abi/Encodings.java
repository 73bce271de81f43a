package org.ttycompat.profiles.abi;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Setting;
import org.ttycompat.profiles.json.Json;

/** How a platform lays out and numbers its modes: structures, flag words, slots and speeds. */
public final class Encodings {
  private static final List<String> SGTTY_FLAGS =
      words(
          "TANDEM CBREAK LCASE ECHO CRMOD RAW ODDP EVENP HUPCL NOAL NL0 NL1 NL2 NL3 TAB0 TAB1 TAB2 XTABS CR0 CR1 CR2 CR3 FF0 FF1 BS0 BS1 NLDELAY TBDELAY CRDELAY VTDELAY BSDELAY ALLDELAY");
  private static final List<String> LOCAL_FLAGS =
      words(
          "LCRTBS LPRTERA LCRTERA LTILDE LMDMBUF LLITOUT LTOSTOP LFLUSHO LNOHANG LETXACK LCRTKIL LPASS8 LCTLECH LPENDIN LDECCTQ LNOFLSH");

  private final String platform;
  private final Map<String, Layout> layouts = new LinkedHashMap<>();
  private final Map<String, FlagTable> tables = new LinkedHashMap<>();
  private final Map<String, ModeCodec> codecs = new HashMap<>();
  private final CharacterSlots slots;
  private final SpeedTable speeds;
  private final SpeedTable sgttySpeeds;

  Encodings(String platform, Json profile, DriverSpec driver, Set<String> synonyms) {
    this.platform = platform;
    readLayouts(profile);
    Json flags =
        profile
            .get("flags")
            .only("iflag", "oflag", "cflag", "lflag", "sg_flags", "localMode", "modem");
    readTables(flags, synonyms, Platform.names(profile.get("storedOnly")));
    speeds = new SpeedTable(profile.get("speeds"), Integer.BYTES);
    Json oldSpeeds = profile.get("sgttySpeeds");
    sgttySpeeds = oldSpeeds.exists() ? new SpeedTable(oldSpeeds, 1) : speeds;

    Json characters =
        profile.get("characters").only("disabled", "slots", "termioSlots", "minCopySlot");
    slots = new CharacterSlots(characters.get("slots"), characters);
    Json oldSlots = characters.get("termioSlots");
    CharacterSlots termioSlots =
        oldSlots.exists() ? new CharacterSlots(oldSlots, characters) : slots;
    ModeWords words = new ModeWords(tables, speeds, flags);
    for (Layout layout : layouts.values()) {
      if (layout.name().startsWith("termio")) {
        CharacterSlots own = layout.name().equals("termio") ? termioSlots : slots;
        if (own.sparesBelow(layout.member("c_cc").used()) > CharacterSlots.MAX_SPARES) {
          throw characters
              .get("slots")
              .error(
                  "more than "
                      + CharacterSlots.MAX_SPARES
                      + " slots of "
                      + layout.name()
                      + " have no name");
        }
        codecs.put(layout.name(), new ModeCodec(platform, layout, words, own, driver));
      }
    }
    int widest = 0;
    for (ModeCodec codec : codecs.values()) {
      widest = Math.max(widest, codec.layout().member("c_cc").used());
    }
    requireSlotsBelow(widest, characters.get("slots"));
    Layout termio = layouts.get("termio");
    if (termio != null) {
      requireSlotsBelow(termio.member("c_cc").used(), oldSlots);
    }
  }

  /** The structures by name, with {@code int} and {@code char} as structures of one member. */
  public Map<String, Layout> layouts() {
    return Collections.unmodifiableMap(layouts);
  }

  /** A structure that the platform must have. */
  public Layout layout(String name) {
    return require(layouts.get(name), name);
  }

  /**
   * The table of {@code iflag} to {@code lflag}, {@code sg_flags}, {@code localMode} or {@code
   * modem}.
   */
  public FlagTable flags(String word) {
    return Objects.requireNonNull(tables.get(word), word);
  }

  /** The table of a termios word. */
  public FlagTable flags(Setting.Word word) {
    return flags(ModeWords.nameOf(word));
  }

  /** The meaning of {@code c_cc} in termios. */
  public CharacterSlots slots() {
    return slots;
  }

  /** The speeds of termio and termios. */
  public SpeedTable speeds() {
    return speeds;
  }

  /** The speeds of sgttyb. */
  public SpeedTable sgttySpeeds() {
    return sgttySpeeds;
  }

  /** Whether termios can hold an input speed apart from the output speed. */
  public boolean hasTwoSpeeds() {
    return flags("cflag").value("CIBAUD") != 0 || flags("cflag").value("CBAUD") == 0;
  }

  ModeCodec codec(String name) {
    return require(codecs.get(name), name);
  }

  private <T> T require(@Nullable T found, String structure) {
    if (found == null) {
      throw new IllegalArgumentException(
          platform + " has no struct " + structure + "; see Profile.borrowing");
    }
    return found;
  }

  private void readLayouts(Json profile) {
    Json model = profile.get("model").only("byteOrder", "intBytes");
    ByteOrder order =
        switch (model.get("byteOrder").name()) {
          case "LITTLE" -> ByteOrder.LITTLE_ENDIAN;
          case "BIG" -> ByteOrder.BIG_ENDIAN;
          default -> throw model.get("byteOrder").error("expected \"little\" or \"big\"");
        };
    int intBytes = model.get("intBytes").integer(2, 8);
    if (Integer.bitCount(intBytes) != 1) {
      throw model.get("intBytes").error("an int is 2, 4 or 8 bytes wide");
    }
    for (String name : profile.get("structures").keys()) {
      layouts.put(name, Layout.read(name, profile.get("structures").get(name), order));
    }
    layouts.put("int", Layout.scalar("int", intBytes, order));
    layouts.put("char", Layout.scalar("char", 1, order));
  }

  private void readTables(Json flags, Set<String> synonyms, Set<String> storedOnly) {
    for (Setting.Word word : Setting.Word.values()) {
      String name = ModeWords.nameOf(word);
      tables.put(
          name,
          new FlagTable(
              flags.get(name),
              ModeWords.vocabulary(word),
              widthOf("c_" + name),
              synonyms,
              storedOnly));
    }
    // The two lists speak of termios: XTABS or TAB1 in sgttyb is a flag like any other.
    tables.put(
        "sg_flags",
        new FlagTable(flags.get("sg_flags"), SGTTY_FLAGS, Short.BYTES, Set.of("ANYP"), Set.of()));
    tables.put(
        "localMode",
        new FlagTable(flags.get("localMode"), LOCAL_FLAGS, Short.BYTES, synonyms, storedOnly));
    List<String> lines = new ArrayList<>();
    for (ModemLine line : ModemLine.values()) {
      lines.add("TIOCM_" + line);
    }
    tables.put(
        "modem",
        new FlagTable(flags.get("modem"), lines, layout("int").size(), synonyms, storedOnly));
  }

  /** The bytes in the widest member of this name; those of an int if no structure has one. */
  private int widthOf(String memberName) {
    int widest = 0;
    for (Layout layout : layouts.values()) {
      Member member = layout.members().get(memberName);
      widest = member == null ? widest : Math.max(widest, member.bytes());
    }
    return widest == 0 ? Integer.BYTES : widest;
  }

  private static void requireSlotsBelow(int limit, Json slots) {
    for (String name : slots.keys()) {
      slots.get(name).integer(0, limit - 1);
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
