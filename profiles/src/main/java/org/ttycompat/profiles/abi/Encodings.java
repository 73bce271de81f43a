package org.ttycompat.profiles.abi;

import java.nio.ByteOrder;
import java.util.Arrays;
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
    int widest =
        codecs.values().stream()
            .mapToInt(codec -> codec.layout().member("c_cc").used())
            .max()
            .orElse(0);
    slots
        .byName()
        .keySet()
        .forEach(name -> characters.get("slots").get(name).integer(0, widest - 1));
    Layout termio = layouts.get("termio");
    if (termio != null) {
      oldSlots
          .members()
          .values()
          .forEach(slot -> slot.integer(0, termio.member("c_cc").used() - 1));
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
    profile
        .get("structures")
        .members()
        .forEach((name, json) -> layouts.put(name, Layout.read(name, json, order)));
    layouts.put("int", Layout.scalar("int", intBytes, order));
    layouts.put("char", Layout.scalar("char", 1, order));
  }

  private void readTables(Json flags, Set<String> synonyms, Set<String> storedOnly) {
    Map<String, List<String>> vocabularies = new LinkedHashMap<>();
    for (Setting.Word word : Setting.Word.values()) {
      vocabularies.put(ModeWords.nameOf(word), ModeWords.vocabulary(word));
    }
    vocabularies.put("sg_flags", SGTTY_FLAGS);
    vocabularies.put("localMode", LOCAL_FLAGS);
    vocabularies.put(
        "modem", Arrays.stream(ModemLine.values()).map(line -> "TIOCM_" + line).toList());
    vocabularies.forEach(
        (word, known) -> {
          // The two lists speak of termios: XTABS or TAB1 in sgttyb is a flag like any other.
          boolean old = word.equals("sg_flags");
          tables.put(
              word,
              new FlagTable(
                  flags.get(word),
                  known,
                  widthOf(word),
                  old ? Set.of("ANYP") : synonyms,
                  old ? Set.of() : storedOnly));
        });
  }

  /** The bytes in the widest member that holds a word. */
  private int widthOf(String word) {
    return switch (word) {
      case "sg_flags", "localMode" -> Short.BYTES;
      case "modem" -> layout("int").size();
      default ->
          layouts.values().stream()
              .map(layout -> layout.members().get("c_" + word))
              .filter(Objects::nonNull)
              .mapToInt(Member::bytes)
              .max()
              .orElse(Integer.BYTES);
    };
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
