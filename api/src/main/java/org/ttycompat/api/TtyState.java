package org.ttycompat.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Every mode of a terminal, in terms that belong to no platform. Immutable: each {@code with}
 * method returns the changed state, or this one if nothing changed.
 *
 * <p>This is the only copy of the modes. Structures such as {@code termios} and {@code sgttyb} are
 * {@linkplain View views} of it.
 */
@SuppressWarnings("exports") // Users need not read JSpecify's module for the sake of @Nullable.
public final class TtyState {
  /** Nothing on, every character disabled, speed 0, CS5. */
  public static final TtyState BLANK = new TtyState();

  private static final int MIN = ControlChar.values().length;
  private static final int TIME = MIN + 1;
  private static final int PAGING = MIN + 2;
  private static final int PAGE_LENGTH = MIN + 3;
  private static final int DISCIPLINE = MIN + 4;
  private static final int INPUT_SPEED = Residue.values().length;
  private static final int OUTPUT_SPEED = INPUT_SPEED + 1;

  private final long modes;
  private final int choices;

  /** The characters, then the other byte-sized values. Shared between states, never written. */
  private final short[] small;

  /** The residues, then the speeds. Shared likewise. */
  private final long[] wide;

  private final @Nullable TtyState lock;
  private int hash;

  private TtyState() {
    this(
        0,
        0,
        new short[ControlChar.values().length + 5],
        new long[Residue.values().length + 2],
        null);
    Arrays.fill(small, 0, ControlChar.values().length, (short) ControlChar.DISABLED);
  }

  private TtyState(long modes, int choices, short[] small, long[] wide, @Nullable TtyState lock) {
    this.modes = modes;
    this.choices = choices;
    this.small = small;
    this.wide = wide;
    this.lock = lock;
  }

  /** Whether the mode is on. */
  public boolean has(Mode mode) {
    return (modes & 1L << mode.ordinal()) != 0;
  }

  /** Whether the choice is its field's value. */
  public boolean has(Choice choice) {
    return (choices >> choice.shift & 3) == choice.index;
  }

  /** Whether the mode is on, or the choice selected. */
  public boolean has(Setting setting) {
    return setting instanceof Mode mode ? has(mode) : has((Choice) setting);
  }

  /** The value of a multi-valued field. */
  public Choice choice(Choice.Field field) {
    return field.choices().get(choices >> shift(field) & 3);
  }

  /** Turns modes on and selects choices. */
  public TtyState with(Setting... settings) {
    long newModes = modes;
    int newChoices = choices;
    for (Setting setting : settings) {
      if (setting instanceof Choice choice) {
        newChoices = newChoices & ~(3 << choice.shift) | choice.index << choice.shift;
      } else {
        newModes |= 1L << ((Mode) setting).ordinal();
      }
    }
    return withFlags(newModes, newChoices);
  }

  /** Turns a mode on or off. */
  public TtyState with(Mode mode, boolean on) {
    long bit = 1L << mode.ordinal();
    return withFlags(on ? modes | bit : modes & ~bit, choices);
  }

  /** Turns modes off. */
  public TtyState without(Mode... off) {
    long newModes = modes;
    for (Mode mode : off) {
      newModes &= ~(1L << mode.ordinal());
    }
    return withFlags(newModes, choices);
  }

  /** Takes one whole flag word, its residue included, from another state. */
  public TtyState withWord(Setting.Word word, TtyState source) {
    TtyState result = withResidue(Residue.of(word), source.residue(Residue.of(word)));
    for (Mode mode : Mode.values()) {
      if (mode.word() == word) {
        result = result.with(mode, source.has(mode));
      }
    }
    for (Choice choice : Choice.values()) {
      if (choice.word() == word && source.has(choice)) {
        result = result.with(choice);
      }
    }
    return result;
  }

  /** The number of data bits in a frame, 5 to 8. */
  public int dataBits() {
    return 5 + (choices >> shift(Choice.Field.CSIZE) & 3);
  }

  /** The parity that PARENB, PARODD and CMSPAR or PAREXT select together. */
  public Parity parity() {
    if (!has(Mode.PARENB)) {
      return Parity.NONE;
    }
    if (has(Mode.CMSPAR) || has(Mode.PAREXT)) {
      return has(Mode.PARODD) ? Parity.MARK : Parity.SPACE;
    }
    return has(Mode.PARODD) ? Parity.ODD : Parity.EVEN;
  }

  /** A special character's byte, or {@link ControlChar#DISABLED}. */
  public int character(ControlChar which) {
    return small[which.ordinal()];
  }

  /** Sets a special character to a byte or to {@link ControlChar#DISABLED}. */
  public TtyState withCharacter(ControlChar which, int value) {
    return withSmall(which.ordinal(), value == ControlChar.DISABLED ? value : aByte(which, value));
  }

  /** The number of bytes that satisfy a read without ICANON. */
  public int min() {
    return small[MIN];
  }

  /** Sets MIN, 0 to 255. */
  public TtyState withMin(int bytes) {
    return withSmall(MIN, aByte("MIN", bytes));
  }

  /** The timeout of a read without ICANON, in tenths of a second. */
  public int time() {
    return small[TIME];
  }

  /** Sets TIME, 0 to 255. */
  public TtyState withTime(int tenths) {
    return withSmall(TIME, aByte("TIME", tenths));
  }

  /** The input speed in baud. */
  public long inputSpeed() {
    return wide[INPUT_SPEED];
  }

  /** The output speed in baud; 0 hangs a serial line up. */
  public long outputSpeed() {
    return wide[OUTPUT_SPEED];
  }

  /** Sets both speeds, in baud. */
  public TtyState withSpeeds(long input, long output) {
    if (input < 0 || output < 0) {
      throw new IllegalArgumentException("a speed cannot be negative: " + Math.min(input, output));
    }
    return withWide(INPUT_SPEED, input).withWide(OUTPUT_SPEED, output);
  }

  /** The number of the line discipline in use. */
  public int discipline() {
    return small[DISCIPLINE];
  }

  /** Sets the line discipline's number, 0 to 255. */
  public TtyState withDiscipline(int number) {
    return withSmall(DISCIPLINE, aByte("the discipline", number));
  }

  /** Whether output pauses after each page. */
  public boolean paging() {
    return small[PAGING] != 0;
  }

  /** The lines in a page. */
  public int pageLength() {
    return small[PAGE_LENGTH];
  }

  /** Turns paging on or off, and sets the page length, 0 to 255. */
  public TtyState withPaging(boolean on, int lines) {
    return withSmall(PAGE_LENGTH, aByte("the page length", lines)).withSmall(PAGING, on ? 1 : 0);
  }

  /** One of the platform's private values. */
  public long residue(Residue which) {
    return wide[which.ordinal()];
  }

  /** Sets one of the platform's private values. */
  public TtyState withResidue(Residue which, long value) {
    return withWide(which.ordinal(), value);
  }

  /** Linux's mode lock: whatever is set in this other state cannot be changed. */
  public Optional<TtyState> lock() {
    return Optional.ofNullable(lock);
  }

  /** Sets the mode lock, or removes it. */
  public TtyState withLock(@Nullable TtyState mask) {
    TtyState flat = mask == null ? null : mask.withLock(null);
    return Objects.equals(flat, lock) ? this : new TtyState(modes, choices, small, wide, flat);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || other instanceof TtyState that
            && modes == that.modes
            && choices == that.choices
            && Arrays.equals(small, that.small)
            && Arrays.equals(wide, that.wide)
            && Objects.equals(lock, that.lock);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = (Long.hashCode(modes * 0x9e3779b97f4a7c15L) + choices) * 31 + Arrays.hashCode(small);
      known = known * 31 + Arrays.hashCode(wide);
      hash = known;
    }
    return known;
  }

  /** The speeds, the settings and the enabled characters, by name. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    text.add((inputSpeed() == outputSpeed() ? "" : inputSpeed() + "/") + outputSpeed() + " baud");
    Arrays.stream(Mode.values()).filter(this::has).forEach(mode -> text.add(mode.name()));
    Arrays.stream(Choice.values())
        .filter(choice -> has(choice) && (choice.index != 0 || choice == Choice.CS5))
        .forEach(choice -> text.add(choice.name()));
    Arrays.stream(ControlChar.values())
        .filter(which -> character(which) != ControlChar.DISABLED)
        .forEach(which -> text.add(which + "=" + ControlChar.describe(character(which))));
    text.add("MIN=" + min()).add("TIME=" + time()).add("discipline=" + discipline());
    return (paging() ? text.add("page=" + pageLength()) : text).toString();
  }

  private static int shift(Choice.Field field) {
    return 2 * field.ordinal();
  }

  private static int aByte(Object what, int value) {
    if (value < 0 || value > 0xff) {
      throw new IllegalArgumentException(what + " must be 0 to 255, not " + value);
    }
    return value;
  }

  private TtyState withFlags(long newModes, int newChoices) {
    return newModes == modes && newChoices == choices
        ? this
        : new TtyState(newModes, newChoices, small, wide, lock);
  }

  private TtyState withSmall(int index, int value) {
    if (small[index] == value) {
      return this;
    }
    short[] changed = small.clone();
    changed[index] = (short) value;
    return new TtyState(modes, choices, changed, wide, lock);
  }

  private TtyState withWide(int index, long value) {
    if (wide[index] == value) {
      return this;
    }
    long[] changed = wide.clone();
    changed[index] = value;
    return new TtyState(modes, choices, small, changed, lock);
  }
}
