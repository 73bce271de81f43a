package org.ttycompat.api;

import org.jspecify.annotations.Nullable;

/**
 * {@code struct winsize}. Each member is 0 to 65535, and 0 means unknown.
 *
 * @param rows the height in characters
 * @param columns the width in characters
 * @param pixelWidth the width in pixels
 * @param pixelHeight the height in pixels
 */
public record WindowSize(int rows, int columns, int pixelWidth, int pixelHeight) {
  /** The size of a new terminal. */
  public static final WindowSize UNKNOWN = new WindowSize(0, 0);

  /** Checks the range of each member. */
  public WindowSize {
    if ((rows | columns | pixelWidth | pixelHeight) >>> 16 != 0) {
      throw new IllegalArgumentException("each member of a window size must be 0 to 65535");
    }
  }

  /** A size in characters alone. */
  public WindowSize(int rows, int columns) {
    this(rows, columns, 0, 0);
  }

  // Every program on a console compares sizes, and the JVM is slow to generate a record's methods.
  @Override
  @SuppressWarnings("exports") // As on TtyState.
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowSize that
        && rows == that.rows
        && columns == that.columns
        && pixelWidth == that.pixelWidth
        && pixelHeight == that.pixelHeight;
  }

  @Override
  public int hashCode() {
    return ((rows * 31 + columns) * 31 + pixelWidth) * 31 + pixelHeight;
  }
}
