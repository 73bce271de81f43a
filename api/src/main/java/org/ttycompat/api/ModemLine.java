package org.ttycompat.api;

/** The modem control lines of a serial port. Sets of them travel as {@link #bit} masks. */
public enum ModemLine {
  /** Data terminal ready, driven by the computer. */
  DTR,
  /** Request to send, driven by the computer. */
  RTS,
  /** Clear to send, driven by the far end. */
  CTS,
  /** Carrier detect, driven by the far end. */
  CAR,
  /** Ring indicator, driven by the far end. */
  RNG,
  /** Data set ready, driven by the far end. */
  DSR;

  /** This line's bit in a mask. It is no platform's {@code TIOCM_} value. */
  public int bit() {
    return 1 << ordinal();
  }
}
