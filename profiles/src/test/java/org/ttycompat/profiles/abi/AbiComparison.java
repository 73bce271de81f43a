package org.ttycompat.profiles.abi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;

/** Lists where a profile and a file of the ABI reference differ, in either direction. */
final class AbiComparison {
  private static final List<String> WORDS =
      List.of("iflag", "oflag", "cflag", "lflag", "sg_flags", "localMode", "modem");
  private static final Map<String, ControlChar> OLD_CHARACTERS =
      Map.ofEntries(
          Map.entry("sg_erase", ControlChar.VERASE),
          Map.entry("sg_kill", ControlChar.VKILL),
          Map.entry("t_intrc", ControlChar.VINTR),
          Map.entry("t_quitc", ControlChar.VQUIT),
          Map.entry("t_startc", ControlChar.VSTART),
          Map.entry("t_stopc", ControlChar.VSTOP),
          Map.entry("t_eofc", ControlChar.VEOF),
          Map.entry("t_brkc", ControlChar.VEOL),
          Map.entry("t_suspc", ControlChar.VSUSP),
          Map.entry("t_dsuspc", ControlChar.VDSUSP),
          Map.entry("t_rprntc", ControlChar.VREPRINT),
          Map.entry("t_flushc", ControlChar.VDISCARD),
          Map.entry("t_werasc", ControlChar.VWERASE),
          Map.entry("t_lnextc", ControlChar.VLNEXT));

  private final Platform platform;
  private final Encodings encodings;
  private final JsonNode abi;
  private final Map<String, Long> expected = new TreeMap<>();
  private final Map<String, Long> actual = new TreeMap<>();
  private final Set<String> namedOnly = new TreeSet<>();

  AbiComparison(Platform platform, JsonNode abi) {
    this.platform = platform;
    this.encodings = platform.encodings();
    this.abi = abi;
    collectTables();
    collectNumbers();
    collectLayouts();
    collectDefaults();
    abi.path("requestNames").forEach(name -> namedOnly.add("requests." + name.asText()));
    for (Map.Entry<String, JsonNode> group : abi.path("constantNames").properties()) {
      group.getValue().forEach(name -> namedOnly.add(group.getKey() + "." + name.asText()));
    }
    namedOnly.removeIf(key -> key.startsWith("actions.TCSA"));
  }

  /** The reference's values that the profile lacks or gives otherwise. */
  List<String> missingOrWrong() {
    return Stream.concat(
            expected.keySet().stream()
                .filter(key -> !expected.get(key).equals(actual.get(key)))
                .map(key -> key + " is " + actual.get(key) + ", not " + expected.get(key)),
            namedOnly.stream()
                .filter(key -> !actual.containsKey(key))
                .map(key -> key + " is missing"))
        .toList();
  }

  /** The profile's values that the reference does not give, by keys such as {@code iflag.IXON}. */
  Map<String, Long> invented() {
    Map<String, Long> invented = new TreeMap<>(actual);
    invented.keySet().removeAll(expected.keySet());
    return invented;
  }

  private void collectTables() {
    JsonNode constants = abi.path("constants");
    for (String word : WORDS) {
      pair(word, constants.path(word), encodings.flags(word).values());
    }
    // These repeat the local mode word, and do not fit the member.
    expected
        .entrySet()
        .removeIf(flag -> flag.getKey().startsWith("sg_flags.") && flag.getValue() > 0xffff);
    pair("cc", constants.path("cc"), encodings.slots().byName());
    if (constants.has("termioCc")
        || platform.json().get("characters").get("termioSlots").exists()) {
      pair("termioCc", constants.path("termioCc"), platform.codec("termio").slots().byName());
    }
    pair("speeds", constants.path("speeds"), speeds("speeds", encodings.speeds()));
    pair(
        "sgttySpeeds",
        constants.path("sgttySpeeds"),
        speeds("sgttySpeeds", encodings.sgttySpeeds()));
    for (String name : List.of("_POSIX_VDISABLE", "disabledCharacter")) {
      check(
          "other." + name,
          constants.path("other").path(name),
          encodings.slots().toByte(ControlChar.DISABLED));
    }
  }

  private Map<String, Long> speeds(String key, SpeedTable table) {
    Map<String, Long> codes = new TreeMap<>();
    for (String name : platform.json().get(key).members().keySet()) {
      String baud = name.replace("EXTA", "B19200").replace("EXTB", "B38400").substring(1);
      codes.put(name, table.code(Long.parseLong(baud)));
    }
    return codes;
  }

  private void collectNumbers() {
    pair("requests", abi.path("requests"), platform.requests());
    Map<String, Integer> signals = new TreeMap<>();
    for (Signal signal : Signal.values()) {
      // The reference lists only the signals that a profile has to number.
      if (platform.json().get("signals").get(signal.name()).exists()) {
        signals.put(signal.name(), platform.number(signal).orElseThrow());
      }
    }
    pair("signals", abi.path("signals"), signals);
    Map<String, Integer> errors = new TreeMap<>();
    // The reference lists only the errors that a profile must number.
    Stream.of(Errno.values())
        .filter(errno -> platform.json().get("errno").get(errno.name()).exists())
        .forEach(errno -> errors.put(errno.name(), platform.number(errno)));
    if (platform.json().get("errno").get("EWOULDBLOCK").exists()) {
      errors.put("EWOULDBLOCK", platform.number(Errno.EAGAIN));
      errors.put("EAGAIN", platform.json().get("errno").get("EAGAIN").integer(1, 4095));
    }
    pair("errno", abi.path("errno"), errors);

    Map<String, Integer> actions = new TreeMap<>();
    platform
        .json()
        .get("constants")
        .members()
        .keySet()
        .forEach(name -> actions.put(name, platform.constant(name).orElseThrow()));
    pair("actions", abi.at("/constants/actions"), actions);
    for (Map.Entry<String, JsonNode> other : abi.at("/constants/other").properties()) {
      if (other.getKey().startsWith("PAGE_")) {
        expected.put("actions." + other.getKey(), other.getValue().asLong());
      }
    }
    // The actions of tcsetattr belong to the C library; the kernel sees only requests.
    expected.keySet().removeIf(key -> key.startsWith("actions.TCSA"));
  }

  private void collectLayouts() {
    check("intBytes", abi.path("intBytes"), encodings.layout("int").size());
    expected.put("bigEndian", abi.path("byteOrder").asText().equals("big") ? 1L : 0L);
    actual.put(
        "bigEndian",
        encodings.layout("int").member("value").order() == ByteOrder.BIG_ENDIAN ? 1L : 0L);
    for (Map.Entry<String, JsonNode> struct : abi.path("structs").properties()) {
      String name = struct.getKey();
      // MIPS declares tchars but has no request for it.
      boolean unreachable = name.equals("tchars") && platform.name().equals("linux-mips");
      if (!unreachable && !name.matches("serial_icounter_struct|ttysize|termiox")) {
        expected.put("structs." + name + ".size", struct.getValue().get("size").asLong());
        for (JsonNode field : struct.getValue().get("fields")) {
          for (String part : List.of("offset", "bytes", "count")) {
            expected.put(
                "structs." + name + "." + field.get("name").asText() + "." + part,
                field.get(part).asLong());
          }
        }
      }
    }
    for (Layout layout : encodings.layouts().values()) {
      if (!layout.name().matches("int|char")) {
        String key = "structs." + layout.name() + ".";
        actual.put(key + "size", (long) layout.size());
        layout
            .members()
            .forEach(
                (name, member) -> {
                  actual.put(key + name + ".offset", (long) member.offset());
                  actual.put(key + name + ".bytes", (long) member.bytes());
                  actual.put(key + name + ".count", (long) member.count());
                });
      }
    }
  }

  private void collectDefaults() {
    JsonNode defaults = abi.path("defaults");
    for (Device device : Device.values()) {
      TtyState state = platform.initialModes(device);
      String key = "defaults." + device + ".";
      for (String structure : List.of("termios", "termio", "sgttyb")) {
        if (defaults.has(structure)) {
          ObjectNode members = defaults.get(structure).deepCopy();
          defaults
              .path(device == Device.PTY ? "ptySlave" : "serialPort")
              .properties()
              .forEach(member -> members.set(member.getKey(), member.getValue()));
          if (structure.equals("sgttyb")) {
            checkSgttyb(key, members, state);
          } else {
            checkModes(key, members, platform.codec(structure), state);
          }
        }
      }
      check(key + "discipline", defaults.path("discipline"), state.discipline());
      OLD_CHARACTERS.forEach(
          (member, which) -> {
            // The AIX PS/2 manual starts one slot as both NUL and 0377; the profile follows termio.
            if (which != ControlChar.VEOL || !defaults.has("termio")) {
              check(
                  key + member,
                  defaults.findPath(member),
                  encodings.slots().toByte(state.character(which)));
            }
          });
    }
  }

  private void checkSgttyb(String key, JsonNode members, TtyState state) {
    check(
        key + "sg_ispeed",
        members.path("sg_ispeed"),
        encodings.sgttySpeeds().code(state.inputSpeed()));
    check(
        key + "sg_ospeed",
        members.path("sg_ospeed"),
        encodings.sgttySpeeds().code(state.outputSpeed()));
    if (members.has("sg_flags")) {
      // Parity and delays depend on the sgtty mapping, which lies in a higher module.
      Map.of(
              "ECHO",
              state.has(Mode.ECHO),
              "CRMOD",
              state.has(Mode.ONLCR),
              "LCASE",
              state.has(Mode.XCASE),
              "TANDEM",
              state.has(Mode.IXOFF),
              "RAW",
              !state.has(Mode.ISIG),
              "CBREAK",
              !state.has(Mode.ICANON))
          .forEach(
              (flag, on) -> {
                long bit = encodings.flags("sg_flags").value(flag);
                expected.put(key + flag, members.get("sg_flags").asLong() & bit);
                actual.put(key + flag, on ? bit : 0);
              });
    }
  }

  private void checkModes(String key, JsonNode members, ModeCodec codec, TtyState state) {
    byte[] image = codec.encode(state);
    for (String name : List.of("c_iflag", "c_oflag", "c_cflag", "c_lflag", "c_line")) {
      if (members.has(name)) {
        check(key + name, members.get(name), codec.layout().member(name).get(image));
      }
    }
    check(key + "c_ispeed", members.path("c_ispeed"), state.inputSpeed());
    check(key + "c_ospeed", members.path("c_ospeed"), state.outputSpeed());
    for (int slot = 0; slot < members.path("c_cc").size(); slot++) {
      check(
          key + "c_cc." + slot,
          members.get("c_cc").get(slot),
          image[codec.layout().member("c_cc").offset() + slot] & 0xff);
    }
    for (Map.Entry<String, JsonNode> character : members.path("cc").properties()) {
      ControlChar which = ControlChar.valueOf(CharacterSlots.usualSpelling(character.getKey()));
      check(key + which, character.getValue(), codec.slots().toByte(state.character(which)));
    }
    for (JsonNode name : members.path("c_cflagNames")) {
      String flag = name.asText();
      expected.merge(
          key + "c_cflag",
          actual.getOrDefault("cflag." + flag, actual.get("speeds." + flag)),
          (a, b) -> a | b);
      actual.put(key + "c_cflag", codec.word(image, Setting.Word.CONTROL));
    }
  }

  private void pair(String group, JsonNode reference, Map<String, ? extends Number> profile) {
    reference
        .properties()
        .forEach(entry -> expected.put(group + "." + entry.getKey(), entry.getValue().asLong()));
    profile.forEach((name, value) -> actual.put(group + "." + name, value.longValue()));
  }

  /** Compares one value, if the reference gives it. */
  private void check(String key, JsonNode reference, long value) {
    if (!reference.isMissingNode()) {
      expected.put(key, reference.asLong());
      actual.put(key, value);
    }
  }
}
