package org.ttycompat.profiles.abi;

import org.ttycompat.api.WindowSize;

/** A platform's {@code struct winsize}, which holds the size of a terminal's window. */
public final class WindowCodec {
  private final Member rows;
  private final Member columns;
  private final Member width;
  private final Member height;

  /** The codec for this layout of {@code winsize}. */
  public WindowCodec(Layout layout) {
    rows = layout.member("ws_row");
    columns = layout.member("ws_col");
    width = layout.member("ws_xpixel");
    height = layout.member("ws_ypixel");
  }

  /** The size that the structure holds. */
  public WindowSize decode(byte[] bytes) {
    return new WindowSize(
        (int) rows.get(bytes),
        (int) columns.get(bytes),
        (int) width.get(bytes),
        (int) height.get(bytes));
  }

  /** Fills the structure. As in C, a number that is too wide for its member is cut. */
  public void encode(WindowSize size, byte[] bytes) {
    rows.put(bytes, size.rows());
    columns.put(bytes, size.columns());
    width.put(bytes, size.pixelWidth());
    height.put(bytes, size.pixelHeight());
  }
}
