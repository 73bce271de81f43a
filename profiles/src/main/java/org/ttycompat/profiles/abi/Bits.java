package org.ttycompat.profiles.abi;

/**
 * Where a named flag lies in its word.
 *
 * @param mask the flag's own bits, or those of the field that it is a value of
 * @param value what those bits hold when the flag is set
 */
public record Bits(long mask, long value) {
  /** Whether the word has the flag. */
  public boolean isIn(long word) {
    return (word & mask) == value;
  }

  /** The word with the flag. */
  public long set(long word) {
    return word & ~mask | value;
  }

  /** The word without the flag. */
  public long clear(long word) {
    return word & ~value;
  }
}
