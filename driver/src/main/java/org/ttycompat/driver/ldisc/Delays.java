package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.VT1;

import org.ttycompat.api.Choice;
import org.ttycompat.api.TtyState;

/**
 * Delays as the old drivers counted them: in clock ticks, to which the timeout routine adds six.
 */
public final class Delays {
  /** The longest. */
  public static final int MOST_TICKS = 127;

  private static final int ADDED_TICKS = 6;

  private Delays() {}

  /** The real length of a delay, to the nearest millisecond. */
  public static int millis(int ticks, int hertz) {
    return ((ticks + ADDED_TICKS) * 1000 + hertz / 2) / hertz;
  }

  /** System V's ticks for a motion; negative once its column counter has overflowed. */
  public static int systemVTicks(TtyState modes, Choice.Field field, int distance) {
    return switch (field) {
      case NLDLY -> modes.has(NL1) ? 5 : 0;
      case CRDLY ->
          switch (modes.choice(field)) {
            case CR1 -> ticksFromColumn(distance);
            case CR2 -> 5;
            case CR3 -> 9;
            default -> 0;
          };
      case TABDLY ->
          switch (modes.choice(field)) {
            case TAB1 -> distance >= 5 ? distance : 0;
            case TAB2 -> 2;
            default -> 0;
          };
      case BSDLY -> modes.has(BS1) ? 2 : 0;
      case VTDLY -> modes.has(VT1) ? MOST_TICKS : 0;
      case FFDLY -> modes.has(FF1) ? MOST_TICKS : 0;
      case CSIZE -> 0;
    };
  }

  /** The fill characters that System V sends in place of a delay; 0 if it is too long for that. */
  public static int systemVFills(int ticks) {
    if (ticks == 0 || ticks >= 32) {
      return 0;
    }
    return ticks > 3 ? 2 : 1;
  }

  private static int ticksFromColumn(int column) {
    if (column == 0) {
      return 0;
    }
    int ticks = (column >> 4) + 3;
    return ticks >= 0 ? Math.max(6, ticks) : ticks;
  }
}
