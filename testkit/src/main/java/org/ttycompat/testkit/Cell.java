package org.ttycompat.testkit;

import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jline.utils.ScreenTerminal;
import org.ttycompat.testkit.screen.Glyph;
import org.ttycompat.testkit.screen.Renditions;

/** One place on a {@link Display}, as it was when the test asked for it. */
public final class Cell {
  private final Glyph glyph;

  /** A way to show a character. Blinking and striking through are not kept. */
  public enum Attribute {
    /** Bold or bright. */
    BOLD(ScreenTerminal::cellBold),
    /** Faint. */
    DIM(ScreenTerminal::cellDim),
    /** Italic. */
    ITALIC(ScreenTerminal::cellItalic),
    /** Underlined. */
    UNDERLINE(ScreenTerminal::cellUnderline),
    /** With the two colours exchanged, which is also called reverse video or standout. */
    INVERSE(ScreenTerminal::cellInverse),
    /** Invisible. */
    CONCEALED(ScreenTerminal::cellConceal);

    private final LongPredicate isSetIn;

    Attribute(LongPredicate isSetIn) {
      this.isSetIn = isSetIn;
    }
  }

  Cell(Glyph glyph) {
    this.glyph = glyph;
  }

  /**
   * The character with its accents, or a blank. A wide character covers two cells, and the text of
   * the second is empty. Line drawing is given as the eye sees it, such as "┌".
   */
  public String text() {
    return glyph.text();
  }

  /** Whether it is shown in this way. */
  public boolean has(Attribute attribute) {
    return !glyph.isErased() && attribute.isSetIn.test(glyph.style());
  }

  /** All the ways in which it is shown. */
  public Set<Attribute> attributes() {
    Set<Attribute> attributes = EnumSet.allOf(Attribute.class);
    attributes.removeIf(attribute -> !has(attribute));
    return Collections.unmodifiableSet(attributes);
  }

  /**
   * The character's colour among an xterm's 256, or empty for the default. 0 to 7 are black, red,
   * green, yellow, blue, magenta, cyan and white, and 8 to 15 their bright forms. A colour that the
   * program gave as red, green and blue becomes the nearest of the 256.
   */
  public OptionalInt foreground() {
    return glyph.isErased() ? OptionalInt.empty() : Renditions.foreground(glyph.style());
  }

  /** The colour behind the character, numbered as for {@link #foreground}. */
  public OptionalInt background() {
    return Renditions.background(glyph.style());
  }

  /** The text and the attributes. */
  @Override
  public String toString() {
    return '"' + text() + "\" " + attributes();
  }
}
