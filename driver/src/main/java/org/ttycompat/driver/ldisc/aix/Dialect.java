package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.profiles.abi.Trait;

/** The questions on which the manual of AIX PS/2 and the later ones differ. */
final class Dialect {
  private static final int ENHANCED_EDIT = 1;
  private static final int NEW_DISCIPLINE = 2;

  private final LineState line;
  private final boolean twoDisciplines;
  private final boolean gatesOnlyKeys;

  Dialect(LineState line) {
    this.line = line;
    twoDisciplines = line.spec.has(Trait.OLD_AND_NEW_DISCIPLINES);
    gatesOnlyKeys = line.spec.has(Trait.IEXTEN_GATES_ONLY_KEYS);
  }

  /** Whether there is an old and a new discipline, as on AIX PS/2. */
  boolean hasTwoDisciplines() {
    return twoDisciplines;
  }

  boolean isNewDiscipline() {
    return twoDisciplines && line.modes().discipline() == NEW_DISCIPLINE;
  }

  /** Whether the modes select a discipline that has no job control and no local modes. */
  boolean isOldDiscipline() {
    return twoDisciplines && !isNewDiscipline();
  }

  /** Whether Berkeley's keys are special. */
  boolean isExtended() {
    return twoDisciplines ? isNewDiscipline() : line.has(IEXTEN);
  }

  /** Whether Berkeley's flags count: ECHOCTL, ECHOPRT, ECHOKE and IMAXBEL. */
  boolean hasExtendedFlags() {
    return gatesOnlyKeys || isExtended();
  }

  /** Whether a mode of the local word is on and counts; the old discipline only stores them. */
  boolean hasLocal(Mode mode) {
    return line.has(mode) && !isOldDiscipline();
  }

  /** Whether literal-next and discard are special. */
  boolean hasQuotingKeys() {
    return isExtended() && (twoDisciplines ? !line.isRaw() : gatesOnlyKeys || line.has(ICANON));
  }

  /** Whether output gets the escapes of XCASE, which the new discipline keeps in CBREAK. */
  boolean escapesCase() {
    return line.has(XCASE) && (isNewDiscipline() ? !line.isRaw() : line.has(ICANON));
  }

  /** Whether ECHOE and ECHOK show something even without ECHO, as on System V. */
  boolean echoesEditingUnasked() {
    return isOldDiscipline() || line.spec.has(Trait.ERASE_ECHOES_WITHOUT_ECHO);
  }

  boolean ringsOnOverflow() {
    return hasExtendedFlags() && (twoDisciplines ? !line.isRaw() : line.has(IMAXBEL));
  }

  /** Whether a full queue keeps its input even where it does not ring. */
  boolean refusesOnOverflow() {
    return line.spec.has(Trait.CBREAK_KEEPS_FULL_QUEUE) && !line.has(ICANON) && !line.isRaw();
  }

  /** Whether the frame is that of RAW or LPASS8 and sgtty chose it, so that INPCK is suspended. */
  boolean waivesParityCheck() {
    return twoDisciplines
        && line.modes().residue(Residue.SGTTY_HISTORY) != 0
        && line.has(INPCK)
        && line.has(CS8)
        && !line.has(PARENB)
        && !line.has(ISTRIP);
  }

  boolean hasTemplate() {
    return twoDisciplines && line.modes().discipline() == ENHANCED_EDIT;
  }
}
