package org.ttycompat.profiles.abi;

import static org.ttycompat.api.Mode.ICANON;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Residue;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * The meaning of each slot of a {@code c_cc}. Where MIN and TIME share slots with characters,
 * ICANON says which of the two a slot holds.
 */
public final class CharacterSlots {
  static final int MAX_SLOTS = 64;
  static final int MAX_SPARES = Long.BYTES;
  private static final String MIN = "VMIN";
  private static final String TIME = "VTIME";
  private static final List<String> NAMES = names();
  private static final Map<String, String> SPELLINGS =
      Map.of("VSWTC", "VSWTCH", "VSTRT", "VSTART", "VDISCRD", "VDISCARD", "VWERSE", "VWERASE");

  private final Map<String, Integer> spelled = new LinkedHashMap<>();
  private final Map<String, Integer> slots = new HashMap<>();
  private final @Nullable ControlChar[] characters = new ControlChar[MAX_SLOTS];
  private final int disabled;
  private final int minSlot;
  private final int timeSlot;
  private final int minCopySlot;

  CharacterSlots(Json table, Json characterSection) {
    Json disabling = characterSection.get("disabled");
    Json minCopy = characterSection.get("minCopySlot");
    disabled = disabling.exists() ? disabling.integer(0, 0xff) : ControlChar.DISABLED;
    minCopySlot = minCopy.exists() ? minCopy.integer(0, MAX_SLOTS - 1) : -1;
    for (String name : table.keys()) {
      bind(name, table.get(name));
    }
    minSlot = slots.getOrDefault(MIN, -1);
    timeSlot = slots.getOrDefault(TIME, -1);
    if (minSlot >= 0 && minSlot == timeSlot) {
      throw table.get(TIME).error("its slot is that of VMIN");
    }
    if (minCopySlot >= 0 && slots.containsValue(minCopySlot)) {
      throw minCopy.error("that slot has a name");
    }
  }

  /** The usual name for a slot's name, which some platforms spell in their own way. */
  public static String usualSpelling(String name) {
    return SPELLINGS.getOrDefault(name, name);
  }

  /** The slots by name, in the platform's spelling. */
  public Map<String, Integer> byName() {
    return Collections.unmodifiableMap(spelled);
  }

  /** The slot of a character, VMIN or VTIME; -1 if it has none. */
  public int slotOf(String name) {
    return slots.getOrDefault(usualSpelling(name), -1);
  }

  /** The character that a guest's byte stands for. */
  public int toCharacter(int guestByte) {
    return guestByte == disabled ? ControlChar.DISABLED : guestByte;
  }

  /** The guest's byte for a character. Where nothing disables one, 0377 is the unlikely value. */
  public int toByte(int character) {
    return character == ControlChar.DISABLED ? disabled & 0xff : character;
  }

  /** The number of slots below this one that have no name. */
  int sparesBelow(int limit) {
    int spares = 0;
    for (int slot = 0; slot < limit; slot++) {
      spares += isSpare(slot) ? 1 : 0;
    }
    return spares;
  }

  void encode(TtyState state, byte[] image, Member array) {
    long spares = state.residue(Residue.SPARE_CHARACTERS);
    boolean canonical = state.has(ICANON);
    for (int slot = 0; slot < array.used(); slot++) {
      ControlChar character = characterAt(slot, canonical);
      int value;
      if (character != null) {
        value = toByte(state.character(character));
      } else if (isSpare(slot)) {
        value = (int) spares;
        spares >>>= 8;
      } else {
        value = slot == timeSlot ? state.time() : state.min();
      }
      image[array.offset() + slot] = (byte) value;
    }
  }

  /** Takes the slots into a state that already has the structure's ICANON. */
  TtyState decode(TtyState state, byte[] image, Member array) {
    TtyState result = state;
    long spares = state.residue(Residue.SPARE_CHARACTERS);
    int shift = 0;
    boolean canonical = state.has(ICANON);
    for (int slot = 0; slot < array.used(); slot++) {
      ControlChar character = characterAt(slot, canonical);
      int value = image[array.offset() + slot] & 0xff;
      if (character != null) {
        // Few slots change, and asking is cheaper than setting.
        if (state.character(character) != toCharacter(value)) {
          result = result.withCharacter(character, toCharacter(value));
        }
      } else if (isSpare(slot)) {
        spares = spares & ~(0xffL << shift) | (long) value << shift;
        shift += 8;
      } else if (slot == timeSlot) {
        result = result.withTime(value);
      } else if (slot == minSlot || canonical) {
        result = result.withMin(value); // The copy counts only while the shared slot is EOF.
      }
    }
    return result.withResidue(Residue.SPARE_CHARACTERS, spares);
  }

  String describe(byte[] image, Member array, boolean canonical) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int slot = 0; slot < array.used(); slot++) {
      ControlChar character = characterAt(slot, canonical);
      int value = image[array.offset() + slot] & 0xff;
      if (character != null) {
        text.add(spellingOf(character) + "=" + ControlChar.describe(toCharacter(value)));
      } else if (slot == minSlot || slot == timeSlot) {
        text.add((slot == minSlot ? MIN : TIME) + "=" + value);
      } else if (value != 0 && value != disabled) {
        text.add("[" + slot + "]=" + value);
      }
    }
    return text.toString();
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(List.of(MIN, TIME));
    for (ControlChar character : ControlChar.values()) {
      names.add(character.name());
    }
    return names;
  }

  private String spellingOf(ControlChar character) {
    return spelled.keySet().stream()
        .filter(name -> usualSpelling(name).equals(character.name()))
        .findFirst()
        .orElseThrow();
  }

  private @Nullable ControlChar characterAt(int slot, boolean canonical) {
    return canonical || slot != minSlot && slot != timeSlot ? characters[slot] : null;
  }

  private boolean isSpare(int slot) {
    return characters[slot] == null && slot != minSlot && slot != timeSlot && slot != minCopySlot;
  }

  private void bind(String spelling, Json index) {
    String name = usualSpelling(spelling);
    if (!NAMES.contains(name)) {
      throw index.error(Words.unknown("character", name, NAMES));
    }
    int slot = index.integer(0, MAX_SLOTS - 1);
    if (slots.getOrDefault(name, slot) != slot) {
      throw index.error("is another spelling of " + name + ", which has another slot");
    }
    spelled.put(spelling, slot);
    slots.put(name, slot);
    if (!name.equals(MIN) && !name.equals(TIME)) {
      ControlChar character = ControlChar.valueOf(name);
      if (characters[slot] != null && characters[slot] != character) {
        throw index.error("its slot is that of " + characters[slot]);
      }
      characters[slot] = character;
    }
  }
}
