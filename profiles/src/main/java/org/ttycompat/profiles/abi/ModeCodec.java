package org.ttycompat.profiles.abi;

import static org.ttycompat.api.Mode.ICANON;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;

/**
 * Converts one termio or termios layout to and from the state. Decoding changes only what the
 * layout reaches, so a 16-bit termio leaves the upper flag bits and the later characters alone.
 */
public final class ModeCodec {
  private static final Setting.Word[] WORDS = Setting.Word.values();

  private final String platform;
  private final Layout layout;
  private final ModeWords words;
  private final CharacterSlots slots;
  private final boolean lineSelectsDiscipline;
  private final Member[] flagMembers;
  private final Member characters;

  ModeCodec(
      String platform, Layout layout, ModeWords words, CharacterSlots slots, DriverSpec driver) {
    this.platform = platform;
    this.layout = layout;
    this.words = words;
    this.slots = slots;
    lineSelectsDiscipline = driver.has(Trait.LINE_SELECTS_DISCIPLINE);
    flagMembers =
        ModeWords.NAMES.stream().map(name -> layout.member("c_" + name)).toArray(Member[]::new);
    characters = layout.member("c_cc");
  }

  /** The structure's layout. */
  public Layout layout() {
    return layout;
  }

  /** The meaning of its {@code c_cc}. */
  public CharacterSlots slots() {
    return slots;
  }

  /** Whether both codecs belong to one platform. */
  public boolean sameAbiAs(ModeCodec other) {
    return platform.equals(other.platform);
  }

  /** The structure that a get stores. */
  public byte[] encode(TtyState state) {
    byte[] image = new byte[layout.size()];
    for (Setting.Word word : WORDS) {
      flagMembers[word.ordinal()].put(image, words.encode(word, state));
    }
    slots.encode(state, image, characters);
    put(image, "c_line", lineSelectsDiscipline ? state.discipline() : state.residue(Residue.LINE));
    put(image, "c_ispeed", state.inputSpeed());
    put(image, "c_ospeed", state.outputSpeed());
    put(image, "c_pgflag", state.paging() ? 1 : 0);
    put(image, "c_pglen", state.pageLength());
    put(image, "c_history", state.residue(Residue.SGTTY_HISTORY));
    return image;
  }

  /** Whether the structure can be set: a 64-bit speed may be negative. */
  public boolean accepts(byte[] image) {
    return get(image, "c_ispeed", 0) >= 0 && get(image, "c_ospeed", 0) >= 0;
  }

  /** The state after a set of this structure. */
  public TtyState decode(TtyState state, byte[] image) {
    TtyState result = state;
    long inputSpeed = get(image, "c_ispeed", state.inputSpeed());
    long outputSpeed = get(image, "c_ospeed", state.outputSpeed());
    if (inputSpeed == 0 && words.speeds().mask() == 0) {
      inputSpeed = outputSpeed; // In c_ispeed, as in CIBAUD, 0 means "the same".
    }
    for (Setting.Word word : WORDS) {
      Member member = flagMembers[word.ordinal()];
      long before = words.encode(word, state);
      long after = before & ~member.mask() | member.get(image);
      result = words.decode(word, result, before, after);
      if (word == Setting.Word.CONTROL) {
        result =
            words.speeds().mask() == 0
                ? result.withSpeeds(inputSpeed, outputSpeed)
                : words.speeds().decode(result, after, inputSpeed, outputSpeed);
      }
    }
    result = slots.decode(result, image, characters);
    result =
        lineSelectsDiscipline
            ? result.withDiscipline((int) get(image, "c_line", state.discipline()))
            : result.withResidue(Residue.LINE, get(image, "c_line", state.residue(Residue.LINE)));
    return result
        .withPaging(
            get(image, "c_pgflag", state.paging() ? 1 : 0) != 0,
            (int) get(image, "c_pglen", state.pageLength()))
        .withResidue(
            Residue.SGTTY_HISTORY, get(image, "c_history", state.residue(Residue.SGTTY_HISTORY)));
  }

  /** The next state, except that each bit and slot which is set in the lock keeps its value. */
  public TtyState keepLocked(TtyState current, TtyState next, TtyState lock) {
    byte[] kept = encode(current);
    byte[] merged = encode(next);
    byte[] mask = encode(lock);
    for (Member member : layout.members().values()) {
      boolean bitwise = member.name().endsWith("flag");
      for (int i = member.offset(); i < member.end() && !member.name().endsWith("speed"); i++) {
        int locked = bitwise || mask[i] == 0 ? mask[i] : -1;
        merged[i] = (byte) (merged[i] & ~locked | kept[i] & locked);
      }
    }
    return decode(next, merged);
  }

  /** Whether the structure has a place for the setting. */
  public boolean holds(Setting setting) {
    Bits bits = words.table(setting.word()).find(setting.name());
    return bits != null && (bits.mask() & ~flagMembers[setting.word().ordinal()].mask()) == 0;
  }

  /** Whether the structure has a slot for a character, VMIN or VTIME. */
  public boolean holds(String slotName) {
    int slot = slots.slotOf(slotName);
    return slot >= 0 && slot < characters.used();
  }

  /** The place of a setting that the structure must hold. */
  public Bits bits(Setting setting) {
    if (!holds(setting)) {
      throw lacks(setting.name());
    }
    return Objects.requireNonNull(words.table(setting.word()).find(setting.name()));
  }

  /** The offset in the structure of a slot that it must have. */
  public int offsetOf(String slotName) {
    if (!holds(slotName)) {
      throw lacks(slotName);
    }
    return characters.offset() + slots.slotOf(slotName);
  }

  /** One flag word of a structure. */
  public long word(byte[] image, Setting.Word word) {
    return flagMembers[word.ordinal()].get(image);
  }

  /** Changes one flag word in place. */
  public void changeWord(byte[] image, Setting.Word word, LongUnaryOperator change) {
    flagMembers[word.ordinal()].putExact(image, change.applyAsLong(word(image, word)));
  }

  /** A copy of the structure with other speeds, which it must be able to hold. */
  public byte[] withSpeeds(byte[] image, long input, long output) {
    byte[] changed = image.clone();
    long bits = words.speeds().encode(TtyState.BLANK.withSpeeds(input, output), 0);
    Member control = flagMembers[Setting.Word.CONTROL.ordinal()];
    control.put(changed, control.get(changed) & ~words.speeds().mask() | bits);
    put(changed, "c_ispeed", input);
    put(changed, "c_ospeed", output);
    TtyState result = decode(TtyState.BLANK, changed);
    if (result.inputSpeed() != (input == 0 ? output : input) || result.outputSpeed() != output) {
      throw lacks("place for " + (input == output ? "" : input + "/") + output + " baud");
    }
    return changed;
  }

  /** Each member's value, with flags and characters by name. */
  public Map<String, String> describeMembers(byte[] image) {
    Map<String, String> members = new LinkedHashMap<>();
    layout
        .members()
        .forEach((name, member) -> members.put(name, Long.toUnsignedString(member.get(image))));
    for (Setting.Word word : WORDS) {
      members.put(flagMembers[word.ordinal()].name(), words.describe(word, word(image, word)));
    }
    boolean canonical = holds(ICANON) && bits(ICANON).isIn(word(image, Setting.Word.LOCAL));
    members.put("c_cc", slots.describe(image, characters, canonical));
    return members;
  }

  /** The structure in the manner of strace. */
  public String describe(byte[] image) {
    return describeMembers(image).toString();
  }

  private IllegalArgumentException lacks(String what) {
    return new IllegalArgumentException(
        "struct " + layout.name() + " of " + platform + " has no " + what);
  }

  private void put(byte[] image, String optionalMember, long value) {
    Member member = layout.members().get(optionalMember);
    if (member != null) {
      member.put(image, value);
    }
  }

  private long get(byte[] image, String optionalMember, long absent) {
    Member member = layout.members().get(optionalMember);
    return member == null ? absent : member.get(image);
  }
}
