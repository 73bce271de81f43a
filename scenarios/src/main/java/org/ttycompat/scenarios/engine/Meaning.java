package org.ttycompat.scenarios.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Bits;
import org.ttycompat.profiles.abi.FlagTable;
import org.ttycompat.profiles.abi.Member;

/** What the number in a structure's member stands for. */
enum Meaning {
  FLAGS,
  CHARACTER,
  CHARACTERS,
  SPEED_CODE,
  NUMBER;

  static Meaning of(Struct struct, Member member) {
    String name = member.name();
    if (name.matches("c_.flag|.._flags")
        || struct.view() == Structure.LOCAL_MODE
        || struct.holdsModemLines()) {
      return FLAGS;
    }
    if (name.matches("sg_erase|sg_kill|t_.*|char")) {
      return CHARACTER;
    }
    return name.equals("c_cc") ? CHARACTERS : name.matches("sg_.speed") ? SPEED_CODE : NUMBER;
  }

  /** The names that a word of flags may use, masks included. */
  static Map<String, Bits> flags(Struct struct, Member member) {
    Map<String, Bits> flags = new LinkedHashMap<>();
    List<String> constants = constants(member);
    for (String name : constants) {
      struct.platform().constant(name).ifPresent(bit -> flags.put(name, new Bits(bit, bit)));
    }
    if (constants.isEmpty()) {
      FlagTable table = table(struct, member);
      table.values().forEach((name, mask) -> flags.put(name, new Bits(mask, mask)));
      flags.replaceAll((name, mask) -> table.find(name) == null ? mask : table.find(name));
    }
    return flags;
  }

  /** The flags of the two words that have no table. */
  static List<String> constants(Member member) {
    return switch (member.name()) {
      case "tp_flags" -> List.of("PAGE_ON", "PAGE_OFF", "PAGE_SETL");
      case "tl_flags" -> List.of("TCLOG_ON", "TCLOG_QID");
      default -> List.of();
    };
  }

  static FlagTable table(Struct struct, Member member) {
    String word = member.name().replaceFirst("^c_", "");
    if (word.equals("int")) {
      word = struct.holdsModemLines() ? "modem" : "localMode";
    }
    return struct.platform().encodings().flags(word);
  }

  /** The byte of a disabled character: what the member reads when every character is. */
  static int disabled(Struct struct, Member member) {
    return struct.view() == null
        ? ControlChar.DISABLED
        : (int) member.get(struct.reading(TtyState.BLANK.with(Mode.ICANON)).bytes());
  }
}
