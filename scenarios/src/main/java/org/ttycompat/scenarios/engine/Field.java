package org.ttycompat.scenarios.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.sgtty.Sgttyb;

/**
 * One member of a structure, or one slot of its {@code c_cc}, for people.
 *
 * @param name such as {@code sg_flags} or {@code VINTR}
 * @param number the value as the guest has it
 * @param text what it means, with flags joined by {@code |}
 * @param isFlags whether it is a word of flags
 */
public record Field(String name, long number, String text, boolean isFlags) {
  /** A structure's fields, in the order of their offsets. */
  public static List<Field> of(Struct struct) {
    List<Field> fields = new ArrayList<>();
    for (Map.Entry<String, Member> entry : struct.layout().members().entrySet()) {
      Member member = entry.getValue();
      Meaning meaning = Meaning.of(struct, member);
      if (meaning == Meaning.CHARACTERS) {
        fields.addAll(slots(struct));
      } else {
        long number = member.get(struct.bytes());
        String text = text(struct, member, meaning, number);
        fields.add(new Field(entry.getKey(), number, text, meaning == Meaning.FLAGS));
      }
    }
    return fields;
  }

  /** What differs in the second structure: {@code c_lflag -ECHO} or {@code VMIN=1}. */
  public static List<String> changes(Struct before, Struct after) {
    List<Field> old = of(before);
    List<String> changes = new ArrayList<>();
    for (Field field : of(after)) {
      // The history is the library's own bookkeeping, and no mode.
      if (!old.contains(field) && !field.name.equals("c_history")) {
        changes.add(
            old.stream()
                .filter(other -> other.isFlags && other.name.equals(field.name))
                .map(field::flagsChangedFrom)
                .findFirst()
                .orElse(field.name + "=" + field.text));
      }
    }
    return changes;
  }

  private String flagsChangedFrom(Field old) {
    Stream<String> on = flags().stream().filter(flag -> !old.flags().contains(flag));
    Stream<String> off = old.flags().stream().filter(flag -> !flags().contains(flag));
    return Stream.concat(on.map("+"::concat), off.map("-"::concat))
        .reduce(name.equals("value") ? "" : name, (all, one) -> all + " " + one)
        .strip();
  }

  /** The names in a word of flags. */
  public List<String> flags() {
    return text.equals("0") ? List.of() : List.of(text.split("\\|"));
  }

  private static String text(Struct struct, Member member, Meaning meaning, long number) {
    return switch (meaning) {
      case FLAGS -> flagsText(struct, member, number);
      case CHARACTER ->
          ControlChar.describe(
              number == Meaning.disabled(struct, member) ? ControlChar.DISABLED : (int) number);
      case SPEED_CODE -> {
        Sgttyb sgttyb = Sgttyb.view(struct.platform()).decode(struct.bytes());
        long baud = member.name().equals("sg_ispeed") ? sgttyb.inputSpeed() : sgttyb.outputSpeed();
        yield baud < 0 ? Long.toString(number) : "B" + baud;
      }
      case NUMBER, CHARACTERS ->
          Long.toString(
              member.name().matches("int|dt_tlen") ? member.getSigned(struct.bytes()) : number);
    };
  }

  private static String flagsText(Struct struct, Member member, long word) {
    if (struct.hasModeWords()) {
      ModeCodec codec = struct.platform().codec(struct.layout().name());
      return codec.describeMembers(struct.bytes()).getOrDefault(member.name(), "");
    }
    if (Meaning.constants(member).isEmpty()) {
      return Meaning.table(struct, member).describe(word);
    }
    List<String> names = new ArrayList<>();
    long rest = word;
    for (var flag : Meaning.flags(struct, member).entrySet()) {
      if (flag.getValue().isIn(word)) {
        names.add(flag.getKey());
        rest = flag.getValue().clear(rest);
      }
    }
    if (rest != 0) {
      names.add("0x" + Long.toHexString(rest));
    }
    return names.isEmpty() ? "0" : String.join("|", names);
  }

  /** Where MIN and TIME share slots with characters, ICANON says which of the two is there. */
  private static List<Field> slots(Struct struct) {
    ModeCodec codec = struct.platform().codec(struct.layout().name());
    boolean canonical =
        codec.holds(Mode.ICANON)
            && codec.bits(Mode.ICANON).isIn(codec.word(struct.bytes(), Setting.Word.LOCAL));
    List<String> names =
        codec.slots().byName().keySet().stream()
            .filter(codec::holds)
            .sorted(
                Comparator.comparing(codec::offsetOf)
                    .thenComparing(name -> isCount(name) == canonical))
            .toList();
    List<Field> fields = new ArrayList<>();
    int previous = -1;
    for (String name : names) {
      int offset = codec.offsetOf(name);
      int value = struct.bytes()[offset] & 0xff;
      if (offset != previous) {
        String character = ControlChar.describe(codec.slots().toCharacter(value));
        fields.add(new Field(name, value, isCount(name) ? "" + value : character, false));
      }
      previous = offset;
    }
    return fields;
  }

  private static boolean isCount(String slot) {
    return slot.equals("VMIN") || slot.equals("VTIME");
  }
}
