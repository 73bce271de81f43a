package org.ttycompat.ioctl.stty;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ttycompat.api.TtyState;

/**
 * One stty word, with its argument if it takes one.
 *
 * @param text what messages call it
 * @param change what it does
 * @param aim the part of the modes that it names, which the platform must be able to hold
 */
record SttyWord(String text, UnaryOperator<TtyState> change, Function<TtyState, Object> aim) {
  /** A word that names no single mode, and does what the platform can. */
  SttyWord(String text, UnaryOperator<TtyState> change) {
    this(text, change, modes -> text);
  }
}
