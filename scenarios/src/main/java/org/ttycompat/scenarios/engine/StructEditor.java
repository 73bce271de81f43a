package org.ttycompat.scenarios.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.profiles.abi.Bits;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.SpeedTable;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** Stores members given by name into a copy of a structure. */
final class StructEditor {
  /** The speed in {@code c_cflag} has no offset of its own. */
  private static final int SPEED = -1;

  private final Struct struct;
  private final Set<Integer> assigned = new HashSet<>();
  private byte[] image;

  StructEditor(Struct struct) {
    this.struct = struct;
    image = struct.bytes().clone();
  }

  byte[] apply(Json members) {
    Map<String, Member> known = struct.layout().members();
    members
        .members()
        .forEach(
            (name, value) -> {
              Member member = known.get(name.toLowerCase(Locale.ROOT));
              if (member == null) {
                throw value.error(Words.unknown("member", name, known.keySet()));
              }
              store(member, value);
            });
    return image;
  }

  private void store(Member member, Json value) {
    Meaning meaning = Meaning.of(struct, member);
    if (meaning == Meaning.CHARACTERS) {
      value.members().forEach(this::storeSlot);
      return;
    }
    claim(member.offset(), value);
    if (meaning == Meaning.CHARACTER) {
      int character = value.character();
      boolean off = character == ControlChar.DISABLED;
      if (off && struct.view() == null) {
        throw value.error("expected a byte");
      }
      member.put(image, off ? Meaning.disabled(struct, member) : character);
    } else if (meaning == Meaning.FLAGS && value.isText()) {
      storeFlags(member, value);
    } else if (meaning == Meaning.SPEED_CODE && value.isText()) {
      SpeedTable speeds = struct.platform().encodings().sgttySpeeds();
      member.put(image, speeds.code(baud(value.name(), speeds, value)));
    } else if (member.bytes() == Long.BYTES) {
      member.put(image, value.unsigned(Long.BYTES));
    } else {
      member.put(image, value.number(~(member.mask() >> 1), member.mask()));
    }
  }

  private void storeSlot(String spelling, Json value) {
    ModeCodec codec = struct.platform().codec(struct.layout().name());
    CharacterSlots slots = codec.slots();
    String name = spelling.toUpperCase(Locale.ROOT);
    if (!codec.holds(name)) {
      List<String> held = slots.byName().keySet().stream().filter(codec::holds).toList();
      throw value.error(Words.unknown("character", spelling, held));
    }
    claim(codec.offsetOf(name), value);
    int stored =
        name.matches("VMIN|VTIME") ? value.integer(0, 0xff) : slots.toByte(value.character());
    image[codec.offsetOf(name)] = (byte) stored;
  }

  /** {@code A|B} is the whole word; {@code +A -B} changes those flags alone. */
  private void storeFlags(Member member, Json value) {
    List<String> terms =
        Stream.of(value.name().split("[|\\s]+")).filter(term -> !term.isEmpty()).toList();
    long signed = terms.stream().filter(term -> term.matches("[-+].*")).count();
    if (terms.isEmpty() || signed != 0 && signed != terms.size()) {
      throw value.error("write \"A|B\" or \"0\" for the whole word, or \"+A -B\" for a change");
    }
    if (signed == 0) {
      member.put(image, 0);
    }
    long decided = 0;
    for (String term : terms) {
      String name = signed == 0 ? term : term.substring(1);
      boolean clears = term.startsWith("-");
      if (member.name().equals("c_cflag") && name.matches("B\\d+") && !clears) {
        storeSpeed(name, value);
        continue;
      }
      Bits bits = bits(member, name, value);
      if (clears && bits.value() == 0) {
        throw value.error(name + " has no bits to clear; select another value instead");
      }
      long before = member.get(image);
      long after = clears ? bits.clear(before) : bits.set(before);
      if (((before ^ after) & decided) != 0) {
        throw value.error(name + " contradicts an earlier name");
      }
      // Clearing a mask and then choosing a value, as C does, is no contradiction.
      decided |= clears && Long.bitCount(bits.value()) > 1 ? 0 : bits.mask();
      member.put(image, after);
    }
  }

  private Bits bits(Member member, String name, Json blamed) {
    Map<String, Bits> flags = Meaning.flags(struct, member);
    OptionalLong number = Words.number(name);
    Bits bits =
        number.isPresent() ? new Bits(number.getAsLong(), number.getAsLong()) : flags.get(name);
    if (bits == null) {
      throw blamed.error(Words.unknown("flag", name, flags.keySet()));
    }
    if ((bits.value() & ~member.mask()) != 0) {
      throw blamed.error(name + " does not fit the " + 8 * member.bytes() + " bits of the member");
    }
    return bits;
  }

  private void storeSpeed(String name, Json value) {
    long baud = baud(name, struct.platform().encodings().speeds(), value);
    claim(SPEED, value);
    try {
      image = struct.platform().codec(struct.layout().name()).withSpeeds(image, baud, baud);
    } catch (IllegalArgumentException noPlace) {
      throw value.error(String.valueOf(noPlace.getMessage()));
    }
  }

  private static long baud(String name, SpeedTable speeds, Json blamed) {
    List<String> names = speeds.bauds().stream().map(baud -> "B" + baud).toList();
    if (!names.contains(name)) {
      throw blamed.error(Words.unknown("speed", name, names));
    }
    return Long.parseLong(name.substring(1));
  }

  private void claim(int offset, Json value) {
    if (!assigned.add(offset)) {
      throw value.error("another name here has already filled this place");
    }
  }
}
