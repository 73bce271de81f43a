package org.ttycompat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TtyStateTest {
  private static final TtyState BLANK = TtyState.BLANK;

  @ParameterizedTest
  @EnumSource
  void eachModeHasABitOfItsOwn(Mode mode) {
    for (Mode other : Mode.values()) {
      assertEquals(other == mode, BLANK.with(mode).has(other), other.name());
    }
    assertEquals(BLANK, BLANK.with(mode).without(mode));
    assertEquals(BLANK, BLANK.with(mode, true).with(mode, false));
  }

  @Property(seed = "1")
  void theLastChoiceOfEachFieldWins(@ForAll List<Choice> choices) {
    TtyState state = BLANK.with(choices.toArray(Setting[]::new));
    for (Choice.Field field : Choice.Field.values()) {
      Choice last =
          choices.stream()
              .filter(one -> one.field() == field)
              .reduce(field.choices().get(0), (earlier, later) -> later);
      assertEquals(last, state.choice(field));
      assertEquals(List.of(last), field.choices().stream().filter(state::has).toList());
    }
  }

  @Property(seed = "2")
  void withWordTakesOneWordOnly(
      @ForAll Set<Mode> ours, @ForAll Set<Mode> theirs, @ForAll Setting.Word word) {
    TtyState source =
        BLANK
            .with(theirs.toArray(Setting[]::new))
            .with(Choice.CS7, Choice.TAB3)
            .withResidue(Residue.of(word), 9);
    TtyState state = BLANK.with(ours.toArray(Setting[]::new)).withWord(word, source);
    for (Mode mode : Mode.values()) {
      assertEquals((mode.word() == word ? theirs : ours).contains(mode), state.has(mode));
    }
    assertEquals(word == Setting.Word.CONTROL, state.has(Choice.CS7));
    assertEquals(word == Setting.Word.OUTPUT, state.has(Choice.TAB3));
    assertEquals(9, state.residue(Residue.of(word)));
  }

  @Test
  void everyValueHasAPlaceOfItsOwn() {
    TtyState state =
        BLANK
            .withMin(201)
            .withTime(202)
            .withDiscipline(203)
            .withPaging(true, 204)
            .withSpeeds(75, 1200);
    for (ControlChar which : ControlChar.values()) {
      state = state.withCharacter(which, which.ordinal());
    }
    for (Residue which : Residue.values()) {
      state = state.withResidue(which, -1 - which.ordinal());
    }
    for (ControlChar which : ControlChar.values()) {
      assertEquals(which.ordinal(), state.character(which));
      assertEquals(ControlChar.DISABLED, BLANK.character(which));
    }
    for (Residue which : Residue.values()) {
      assertEquals(-1 - which.ordinal(), state.residue(which));
    }
    assertEquals(
        List.of(201, 202, 203, 204),
        List.of(state.min(), state.time(), state.discipline(), state.pageLength()));
    assertEquals(List.of(75L, 1200L), List.of(state.inputSpeed(), state.outputSpeed()));
    assertTrue(state.paging());
  }

  @Test
  void aChangeThatChangesNothingReturnsTheSameState() {
    TtyState state = BLANK.with(Mode.ECHO, Choice.CS8).withMin(1).withSpeeds(300, 300);
    assertSame(
        state,
        state
            .with(Mode.ECHO, Choice.CS8)
            .without(Mode.ISIG)
            .withMin(1)
            .withSpeeds(300, 300)
            .withLock(null));
  }

  @Test
  void equalityCoversEveryPart() {
    for (TtyState changed :
        List.of(
            BLANK.with(Mode.ETXACK),
            BLANK.with(Choice.FF1),
            BLANK.withTime(1),
            BLANK.withSpeeds(0, 50),
            BLANK.withResidue(Residue.LINE, 1),
            BLANK.withLock(BLANK))) {
      assertNotEquals(BLANK, changed);
    }
    TtyState one = BLANK.withMin(3).with(Mode.ECHO);
    TtyState other = BLANK.with(Mode.ECHO).withMin(3);
    assertEquals(one, other);
    assertEquals(one.hashCode(), other.hashCode());
  }

  @Test
  void aLockSurvivesChangesAndHoldsNoLockItself() {
    TtyState mask = BLANK.with(Mode.ECHO);
    TtyState locked =
        BLANK.withLock(mask.withLock(mask)).with(Mode.ISIG).withMin(2).withSpeeds(50, 50);
    assertEquals(Optional.of(mask), locked.lock());
    assertEquals(Optional.empty(), locked.withLock(null).lock());
  }

  @ParameterizedTest
  @CsvSource({"CS5,5", "CS6,6", "CS7,7", "CS8,8"})
  void countsDataBits(Choice size, int bits) {
    assertEquals(bits, BLANK.with(size, Choice.NL3).dataBits());
  }

  @ParameterizedTest
  @CsvSource({
    "PARODD CMSPAR,NONE",
    "PARENB,EVEN",
    "PARENB PARODD,ODD",
    "PARENB CMSPAR,SPACE",
    "PARENB PAREXT,SPACE",
    "PARENB PARODD CMSPAR,MARK",
    "PARENB PARODD PAREXT,MARK"
  })
  void derivesParity(String modes, Parity parity) {
    Setting[] on = List.of(modes.split(" ")).stream().map(Mode::valueOf).toArray(Setting[]::new);
    assertEquals(parity, BLANK.with(on).parity());
  }

  @ParameterizedTest
  @ValueSource(ints = {-2, 256, 65536})
  void refusesWhatIsNotAByte(int value) {
    assertThrows(
        IllegalArgumentException.class, () -> BLANK.withCharacter(ControlChar.VEOF, value));
    assertThrows(IllegalArgumentException.class, () -> BLANK.withMin(value));
    assertThrows(IllegalArgumentException.class, () -> BLANK.withTime(value));
    assertThrows(IllegalArgumentException.class, () -> BLANK.withDiscipline(value));
    assertThrows(IllegalArgumentException.class, () -> BLANK.withPaging(true, value));
  }

  @Test
  void refusesANegativeSpeed() {
    assertThrows(IllegalArgumentException.class, () -> BLANK.withSpeeds(-1, 0));
    assertThrows(IllegalArgumentException.class, () -> BLANK.withSpeeds(0, -1));
  }

  @Test
  void showsItselfByName() {
    assertEquals("0 baud CS5 MIN=0 TIME=0 discipline=0", BLANK.toString());
    assertEquals(
        "75/1200 baud ECHO CS8 TAB3 VINTR=^C MIN=1 TIME=0 discipline=0 page=24",
        BLANK
            .with(Mode.ECHO, Choice.CS8, Choice.TAB3)
            .withSpeeds(75, 1200)
            .withCharacter(ControlChar.VINTR, 3)
            .withMin(1)
            .withPaging(true, 24)
            .toString());
  }
}
