package org.ttycompat.driver.aix;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;

import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.profiles.abi.Trait;

/** The questions on which the manual of AIX PS/2 and the later ones differ. */
final class Dialect {
  private static final int ENHANCED_EDIT = 1;
  private static final int NEW_DISCIPLINE = 2;

  private final Port port;
  private final boolean ps2;

  Dialect(Port port) {
    this.port = port;
    ps2 = port.spec.has(Trait.OLD_AND_NEW_DISCIPLINES);
  }

  /** Whether there is an old and a new discipline, as on AIX PS/2. */
  boolean hasTwoDisciplines() {
    return ps2;
  }

  /** Whether the Berkeley extensions are on. */
  boolean isExtended() {
    return ps2 ? port.modes().discipline() == NEW_DISCIPLINE : port.has(IEXTEN);
  }

  /** Whether a mode of the local word is on and counts; the old discipline only stores them. */
  boolean hasLocal(Mode mode) {
    return port.has(mode) && hasJobControl(port.modes());
  }

  boolean hasJobControl(TtyState modes) {
    return !ps2 || modes.discipline() == NEW_DISCIPLINE;
  }

  /** Whether literal-next and discard are special. */
  boolean hasQuotingKeys() {
    return isExtended() && (ps2 ? !port.isRaw() : port.has(ICANON));
  }

  /** Whether ECHOE and ECHOK show something even without ECHO, as on System V. */
  boolean echoesEditingUnasked() {
    return ps2 ? !isExtended() : port.spec.has(Trait.ERASE_ECHOES_WITHOUT_ECHO);
  }

  boolean ringsOnOverflow() {
    return isExtended() && (ps2 ? !port.isRaw() : port.has(IMAXBEL));
  }

  boolean hasTemplate() {
    return ps2 && port.modes().discipline() == ENHANCED_EDIT;
  }
}
