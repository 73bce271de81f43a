package org.ttycompat.driver.aix;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.profiles.abi.Trait;

/** The questions on which the manual of AIX PS/2 and the later ones differ. */
final class Dialect {
  private static final int ENHANCED_EDIT = 1;
  private static final int NEW_DISCIPLINE = 2;

  private final Port port;
  private final boolean twoDisciplines;
  private final boolean gatesOnlyKeys;

  Dialect(Port port) {
    this.port = port;
    twoDisciplines = port.spec.has(Trait.OLD_AND_NEW_DISCIPLINES);
    gatesOnlyKeys = port.spec.has(Trait.IEXTEN_GATES_ONLY_KEYS);
  }

  /** Whether there is an old and a new discipline, as on AIX PS/2. */
  boolean hasTwoDisciplines() {
    return twoDisciplines;
  }

  boolean isNewDiscipline() {
    return twoDisciplines && port.modes().discipline() == NEW_DISCIPLINE;
  }

  /** Whether the modes select a discipline that has no job control and no local modes. */
  boolean isOldDiscipline(TtyState modes) {
    return twoDisciplines && modes.discipline() != NEW_DISCIPLINE;
  }

  boolean isOldDiscipline() {
    return isOldDiscipline(port.modes());
  }

  /** Whether Berkeley's keys are special. */
  boolean isExtended() {
    return twoDisciplines ? isNewDiscipline() : port.has(IEXTEN);
  }

  /** Whether Berkeley's flags count: ECHOCTL, ECHOPRT, ECHOKE and IMAXBEL. */
  boolean hasExtendedFlags() {
    return gatesOnlyKeys || isExtended();
  }

  /** Whether a mode of the local word is on and counts; the old discipline only stores them. */
  boolean hasLocal(Mode mode) {
    return port.has(mode) && !isOldDiscipline();
  }

  /** Whether literal-next and discard are special. */
  boolean hasQuotingKeys() {
    return isExtended() && (twoDisciplines ? !port.isRaw() : gatesOnlyKeys || port.has(ICANON));
  }

  /** Whether output gets the escapes of XCASE, which the new discipline keeps in CBREAK. */
  boolean escapesCase() {
    return port.has(XCASE) && (isNewDiscipline() ? !port.isRaw() : port.has(ICANON));
  }

  /** Whether ECHOE and ECHOK show something even without ECHO, as on System V. */
  boolean echoesEditingUnasked() {
    return isOldDiscipline() || port.spec.has(Trait.ERASE_ECHOES_WITHOUT_ECHO);
  }

  boolean ringsOnOverflow() {
    return hasExtendedFlags() && (twoDisciplines ? !port.isRaw() : port.has(IMAXBEL));
  }

  boolean hasTemplate() {
    return twoDisciplines && port.modes().discipline() == ENHANCED_EDIT;
  }
}
