package org.ttycompat.host;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.host.stdio.Bytes;
import org.ttycompat.host.termcap.Description;
import org.ttycompat.host.termcap.Motion;
import org.ttycompat.host.termcap.Padding;

/**
 * One kind of terminal, as C's termcap library describes it: its size, and the strings that clear
 * its screen or move its cursor. It is immutable.
 *
 * <pre>{@code
 * Termcap vt100 = Termcap.tgetent("vt100").orElseThrow();
 * vt100.tputs(vt100.tgetstr("cl"), vt100.tgetnum("li"), unix.stdout());
 * vt100.tputs(Termcap.tgoto(vt100.tgetstr("cm"), 39, 11), 1, unix.stdout());
 * }</pre>
 *
 * <p>Capabilities have termcap's two-letter names. A string holds one byte in each character. It
 * may contain parameters, which {@link #tgoto} fills in, and delays, which {@code tputs} turns into
 * padding, so it should not be written in any other way.
 */
public final class Termcap {
  private final Description description;

  private Termcap(Description description) {
    this.description = description;
  }

  /**
   * Looks a terminal up by the name that {@code TERM} would hold. {@code vt100} and JLine's own
   * descriptions, among them {@code xterm}, {@code screen}, {@code ansi} and {@code dumb}, are the
   * same on every machine. JLine finds any other in the machine's terminfo database.
   */
  public static Optional<Termcap> tgetent(String name) {
    return Description.named(Objects.requireNonNull(name, "name")).map(Termcap::new);
  }

  /** A string such as {@code cl}, which clears the screen, or null if the terminal has none. */
  public @Nullable String tgetstr(String id) {
    return description.strings().get(id);
  }

  /** A number such as {@code co}, the columns, or -1. The size is the model's, not a window's. */
  public int tgetnum(String id) {
    return description.numbers().getOrDefault(id, -1);
  }

  /** Whether the terminal has a flag such as {@code am}, for wrapping at the right margin. */
  public boolean tgetflag(String id) {
    return description.flags().contains(id);
  }

  /**
   * Fills a position, counted from 0, into a motion such as {@code cm}. The column comes first, as
   * in C. A capability with one parameter takes it as the row.
   *
   * @param motion in terminfo's notation or termcap's
   * @return the string for {@code tputs}, or C's {@code "OOPS"} for a null or malformed motion
   */
  public static String tgoto(@Nullable String motion, int column, int row) {
    return motion == null ? "OOPS" : Motion.expand(motion, row, column).orElse("OOPS");
  }

  /**
   * Writes a string, padded for the output speed of the stream's terminal with this terminal's pad
   * character. A stream that is no terminal gets no padding, nor does a line slower than {@code pb}
   * or a terminal that has no pad character.
   *
   * @param string null writes nothing
   * @param lines how many lines it affects, since some delays are for each line
   */
  public void tputs(@Nullable String string, int lines, Stdio out) {
    long speed = out.outputSpeed();
    boolean padded = speed >= tgetnum("pb") && !tgetflag("NP");
    String pad = Objects.requireNonNullElse(tgetstr("pc"), "");
    StringBuilder text = new StringBuilder();
    tputs(
        string,
        lines,
        padded ? speed : 0,
        pad.isEmpty() ? 0 : pad.charAt(0),
        text::appendCodePoint);
    out.fputs(text.toString());
  }

  /**
   * Passes a string and its padding to a function, byte by byte. Every delay is padded, as in 4BSD,
   * even for a terminal that has flow control.
   *
   * @param string null passes nothing
   * @param lines how many lines it affects
   * @param speed what C's {@code ospeed} stands for, in baud; 0 for no padding
   * @param pad C's {@code PC}, usually 0
   * @throws IllegalArgumentException if a character of the string is not a byte
   */
  public static void tputs(
      @Nullable String string, int lines, long speed, int pad, IntConsumer putc) {
    if (string != null) {
      Padding.put(Bytes.require(string), lines, speed, pad & 0xff, putc);
    }
  }
}
