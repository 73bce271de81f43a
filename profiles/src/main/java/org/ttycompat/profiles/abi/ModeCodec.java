package org.ttycompat.profiles.abi;

import static org.ttycompat.api.Mode.ICANON;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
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
  private final Member[] flagMembers = new Member[WORDS.length];
  private final Member characters;

  // The members that only some layouts have.
  private final @Nullable Member line;
  private final @Nullable Member inputBaud;
  private final @Nullable Member outputBaud;
  private final @Nullable Member paging;
  private final @Nullable Member pageLength;
  private final @Nullable Member history;

  ModeCodec(
      String platform, Layout layout, ModeWords words, CharacterSlots slots, DriverSpec driver) {
    this.platform = platform;
    this.layout = layout;
    this.words = words;
    this.slots = slots;
    lineSelectsDiscipline = driver.has(Trait.LINE_SELECTS_DISCIPLINE);
    for (Setting.Word word : WORDS) {
      flagMembers[word.ordinal()] = layout.member("c_" + ModeWords.nameOf(word));
    }
    characters = layout.member("c_cc");
    line = layout.members().get("c_line");
    inputBaud = layout.members().get("c_ispeed");
    outputBaud = layout.members().get("c_ospeed");
    paging = layout.members().get("c_pgflag");
    pageLength = layout.members().get("c_pglen");
    history = layout.members().get("c_history");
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
    put(image, line, lineSelectsDiscipline ? state.discipline() : state.residue(Residue.LINE));
    put(image, inputBaud, state.inputSpeed());
    put(image, outputBaud, state.outputSpeed());
    put(image, paging, state.paging() ? 1 : 0);
    put(image, pageLength, state.pageLength());
    put(image, history, state.residue(Residue.SGTTY_HISTORY));
    return image;
  }

  /** Whether the structure can be set: a 64-bit speed may be negative. */
  public boolean accepts(byte[] image) {
    return get(image, inputBaud, 0) >= 0 && get(image, outputBaud, 0) >= 0;
  }

  /** The state after a set of this structure. */
  public TtyState decode(TtyState state, byte[] image) {
    TtyState result = state;
    long inputSpeed = get(image, inputBaud, state.inputSpeed());
    long outputSpeed = get(image, outputBaud, state.outputSpeed());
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
            ? result.withDiscipline((int) get(image, line, state.discipline()))
            : result.withResidue(Residue.LINE, get(image, line, state.residue(Residue.LINE)));
    return result
        .withPaging(
            get(image, paging, state.paging() ? 1 : 0) != 0,
            (int) get(image, pageLength, state.pageLength()))
        .withResidue(
            Residue.SGTTY_HISTORY, get(image, history, state.residue(Residue.SGTTY_HISTORY)));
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
    put(changed, inputBaud, input);
    put(changed, outputBaud, output);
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

  private static void put(byte[] image, @Nullable Member member, long value) {
    if (member != null) {
      member.put(image, value);
    }
  }

  private static long get(byte[] image, @Nullable Member member, long absent) {
    return member == null ? absent : member.get(image);
  }
}
