package org.ttycompat.api;

/** The parity bit that a serial line adds to each frame. */
public enum Parity {
  /** No parity bit. */
  NONE,
  /** The frame has an even number of ones. */
  EVEN,
  /** The frame has an odd number of ones. */
  ODD,
  /** Always one. */
  MARK,
  /** Always zero. */
  SPACE;

  /** The bit that goes with these data bits; 0 for {@link #NONE}. */
  public int bitFor(int data) {
    return switch (this) {
      case EVEN -> Integer.bitCount(data) & 1;
      case ODD -> ~Integer.bitCount(data) & 1;
      case MARK -> 1;
      case NONE, SPACE -> 0;
    };
  }
}
