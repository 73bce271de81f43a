package org.ttycompat.testkit.screen;

/**
 * What one cell holds.
 *
 * @param text what the eye sees; empty for the right half of a wide character
 * @param captured the same, but for line drawing the letter that the program sent
 * @param style JLine's cell, for its attributes and colours
 * @param isErased whether nothing is written here, so that only the background colour counts
 */
public record Glyph(String text, String captured, long style, boolean isErased) {
  static Glyph erased(long style) {
    return new Glyph(" ", " ", style, true);
  }
}
