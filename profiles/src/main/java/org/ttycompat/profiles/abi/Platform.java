package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** A profile, checked and compiled. The other modules see its tables through this class. */
public final class Platform implements Profile {
  /** The version of the profile format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  /** The errors that a profile need not number: every Unix has kept the Seventh Edition's. */
  private static final Map<Errno, Integer> USUAL_ERRORS =
      Map.of(Errno.ENOENT, 2, Errno.ENOSPC, 28, Errno.EPIPE, 32);

  /** The signals that every platform has, with the numbers that every Unix has kept. */
  private static final Map<Signal, Integer> USUAL_SIGNALS =
      Map.of(Signal.SIGPIPE, 13, Signal.SIGALRM, 14, Signal.SIGTERM, 15);

  private static final List<String> CONSTANTS =
      List.of(
          "TCIFLUSH",
          "TCOFLUSH",
          "TCIOFLUSH",
          "TCOOFF",
          "TCOON",
          "TCIOFF",
          "TCION",
          "FREAD",
          "FWRITE",
          "PAGE_ON",
          "PAGE_OFF",
          "PAGE_MSK",
          "PAGE_SETL",
          "TCLOG_ON",
          "TCLOG_QID",
          "DTBSIZE");

  private final Json json;
  private final @Nullable Json former;
  private final String name;
  private final DriverSpec driver;
  private final LibraryRules library;
  private final ProcessRules process;
  private final SgttyStyle sgtty;
  private final Encodings encodings;
  private final RequestTable requests;
  private final Set<String> unnumbered;
  private final Set<Setting> settings = new HashSet<>();
  private final Set<ControlChar> characters = EnumSet.noneOf(ControlChar.class);
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final Map<String, Integer> constants = new HashMap<>();
  private final int[] errorNumbers = new int[Errno.values().length];
  private final Map<Signal, Integer> signals = new EnumMap<>(Signal.class);
  private final TtyState initial;
  private final TtyState serial;
  private final TtyState sane;

  /** Compiles a document in which inheritance has been resolved. */
  Platform(Json json) {
    this(json, null);
  }

  Platform(Json json, @Nullable Json former) {
    this.json = json;
    this.former = former;
    name = json.get("name").text().strip().toLowerCase(Locale.ROOT);
    if (!isName(name)) {
      throw json.get("name").error("a name is 1 to 64 letters, digits, spaces and . _ + -");
    }
    requirePrintable(json.get("description").text(), json.get("description"));
    for (Json how : json.get("known").only("behaviour", "numbers").members().values()) {
      how.oneOf(Evidence.class, "kind of evidence");
    }
    for (String topic : json.get("assumed").keys()) {
      Json text = json.get("assumed").get(topic);
      requirePrintable(topic + text.text(), text);
      assumptions.put(topic, text.text());
    }
    driver = DriverSpec.read(json.get("driver"));
    library = LibraryRules.read(json.get("library"), driver.lineage());
    process = ProcessRules.read(json.get("library").get("process"), driver.lineage());
    sgtty = json.get("sgtty").oneOf(SgttyStyle.class, "sgtty mapping");
    Set<String> synonyms = names(json.get("synonyms"));
    encodings = new Encodings(name, json, driver, synonyms);
    if (sgtty == SgttyStyle.NONE
        && (has(Structure.SGTTYB)
            || has(Structure.TCHARS)
            || has(Structure.LTCHARS)
            || has(Structure.LOCAL_MODE))) {
      throw json.get("sgtty").error("the sgtty structures need a mapping");
    }
    requests = new RequestTable(json, encodings.layout("int").size(), synonyms);
    unnumbered = readUnnumbered(json.get("unnumbered"));
    readErrors(json.get("errno"));
    readSignalsAndConstants(json.get("signals"), json.get("constants"));
    findSettingsAndCharacters();
    ModesReader modes = new ModesReader(settings, characters, driver);
    initial = modes.read(json.get("initial"), TtyState.BLANK);
    serial = modes.read(json.get("serial"), initial);
    sane = modes.read(json.get("sane"), initialModes(driver.device()));
  }

  /** How something about a platform is known, best first. */
  public enum Evidence {
    RECORDED_KERNEL,
    RECORDED_DRIVER,
    HEADERS,
    MANUAL,
    ASSUMED
  }

  /** The tables behind a profile. */
  public static Platform of(Profile profile) {
    return (Platform) profile;
  }

  static Set<String> names(Json list) {
    Set<String> names = new HashSet<>();
    for (Json item : list.items()) {
      names.add(item.name());
    }
    return names;
  }

  /** The resolved document. */
  public Json json() {
    return json;
  }

  /** The document as it was on an earlier lineage, if any: see {@link FormerProfiles}. */
  @Nullable Json former() {
    return former;
  }

  /** The choice and tuning of the driver. */
  public DriverSpec driver() {
    return driver;
  }

  /** What the C library does. */
  public LibraryRules library() {
    return library;
  }

  /** Which calls a process has. */
  public ProcessRules process() {
    return process;
  }

  /** How sgtty maps onto the state. */
  public SgttyStyle sgtty() {
    return sgtty;
  }

  /** The layouts and bit values. */
  public Encodings encodings() {
    return encodings;
  }

  /** The codec of {@code termio}, {@code termios} or one of its variants. */
  public ModeCodec codec(String structure) {
    return encodings.codec(structure);
  }

  /** The request numbers and fixed answers. */
  public RequestTable requestTable() {
    return requests;
  }

  /** The value of a constant such as TCIFLUSH or PAGE_ON, if the platform has it. */
  public OptionalInt constant(String constant) {
    Integer value = constants.get(constant);
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return json.get("description").text();
  }

  @Override
  public boolean has(Structure structure) {
    return structure == Structure.LOCAL_MODE
        ? !encodings.flags("localMode").values().isEmpty()
        : encodings.layouts().containsKey(structure.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public boolean has(Setting setting) {
    return settings.contains(setting);
  }

  @Override
  public boolean has(ControlChar character) {
    return characters.contains(character);
  }

  @Override
  public Device device() {
    return driver.device();
  }

  @Override
  public TtyState initialModes(Device device) {
    return device == Device.SERIAL ? serial : initial;
  }

  @Override
  public TtyState saneModes() {
    return sane;
  }

  @Override
  public int number(Errno errno) {
    return errorNumbers[errno.ordinal()];
  }

  @Override
  public OptionalInt number(Signal signal) {
    Integer number = signals.get(signal);
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  @Override
  public Map<String, Long> requests() {
    return requests.numbers();
  }

  @Override
  public Map<String, String> assumptions() {
    return Collections.unmodifiableMap(assumptions);
  }

  @Override
  public Profile borrowing(Structure... structures) {
    Platform result = this;
    for (Structure structure : structures) {
      result = result.has(structure) ? result : Borrowing.add(result, structure);
    }
    return result;
  }

  @Override
  public String toJson() {
    return json.toPrettyString();
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * Letters of any script are allowed. Most names are plain, and need no pattern to be compiled.
   */
  private static boolean isName(String name) {
    return name.length() <= 64
            && Words.consistsOf(name, "abcdefghijklmnopqrstuvwxyz-" + Words.DIGITS)
        || name.matches("[\\p{L}\\p{N} ._+-]{1,64}");
  }

  /** Free text is shown as it is, so it must hold nothing that could act on a terminal. */
  private static void requirePrintable(String text, Json place) {
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c)) {
        throw place.error("control characters are not allowed here");
      }
    }
  }

  /** Refuses two names of a group that a guest could not tell apart. */
  private static void requireDistinct(Json table, Collection<String> group) {
    Map<Long, String> owners = new HashMap<>();
    for (String name : table.keys()) {
      Json value = table.get(name);
      String other = group.contains(name) ? owners.put(value.unsigned(Integer.BYTES), name) : null;
      if (other != null) {
        throw value.error("its number is also that of " + other);
      }
    }
  }

  private static Set<String> readUnnumbered(Json list) {
    Set<String> known = new HashSet<>();
    for (Setting setting : WordCodec.SETTINGS) {
      known.add(setting.name());
    }
    for (ControlChar character : ControlChar.values()) {
      known.add(character.name());
    }
    for (Json item : list.items()) {
      if (!known.contains(item.name())) {
        throw item.error(Words.unknown("mode or character", item.name(), known));
      }
    }
    return names(list);
  }

  private void findSettingsAndCharacters() {
    for (Setting setting : WordCodec.SETTINGS) {
      if (encodings.flags(setting.word()).binds(setting.name())
          || unnumbered.contains(setting.name())) {
        settings.add(setting);
      }
    }
    for (ControlChar character : ControlChar.values()) {
      if (encodings.slots().slotOf(character.name()) >= 0
          || unnumbered.contains(character.name())) {
        characters.add(character);
      }
    }
  }

  private void readErrors(Json errors) {
    List<String> known = new ArrayList<>(List.of("EWOULDBLOCK"));
    for (Errno errno : Errno.values()) {
      known.add(errno.name());
    }
    errors.only(known.toArray(new String[0]));
    for (Errno errno : Errno.values()) {
      Json given = errors.get(errno.name());
      boolean usual = !given.exists() && USUAL_ERRORS.containsKey(errno);
      errorNumbers[errno.ordinal()] =
          usual ? USUAL_ERRORS.getOrDefault(errno, 0) : given.integer(1, 4095);
    }
    if (errors.get("EWOULDBLOCK").exists()) {
      errorNumbers[Errno.EAGAIN.ordinal()] = errors.get("EWOULDBLOCK").integer(1, 4095);
    }
    // EAGAIN and EWOULDBLOCK may share a number with each other, but with nothing else.
    for (String twin : List.of("EWOULDBLOCK", "EAGAIN")) {
      Set<String> others = new HashSet<>(known);
      others.remove(twin);
      requireDistinct(errors, others);
    }
  }

  private void readSignalsAndConstants(Json signalTable, Json constantTable) {
    signals.putAll(USUAL_SIGNALS);
    for (String key : signalTable.keys()) {
      Json value = signalTable.get(key);
      signals.put(value.constant(Signal.class, "signal", key), value.integer(1, 0xff));
    }
    for (String key : constantTable.only(CONSTANTS.toArray(new String[0])).keys()) {
      constants.put(key, constantTable.get(key).integer(0, Layout.MAX_SIZE));
    }
    requireDistinct(signalTable, signalTable.keys());
    requireDistinct(constantTable, List.of("TCIFLUSH", "TCOFLUSH", "TCIOFLUSH"));
    requireDistinct(constantTable, List.of("TCOOFF", "TCOON", "TCIOFF", "TCION"));
    requireDistinct(constantTable, List.of("FREAD", "FWRITE"));
    requireDistinct(constantTable, List.of("PAGE_ON", "PAGE_OFF"));
  }
}
