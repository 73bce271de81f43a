package org.ttycompat.ioctl;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/**
 * A change of modes in the words of stty, on one platform. Immutable.
 *
 * <pre>{@code
 * Stty quiet = Stty.parse(profile, "cbreak -echo erase ^H 9600");
 * tty.update(TCSADRAIN, quiet::applyTo);
 * }</pre>
 *
 * <p>It also takes what GNU stty prints: the listing of {@code stty -a}, and on Linux the numbers
 * of {@code stty -g}. A combination such as {@code raw} changes those of its modes that the
 * platform has. A word that names one mode takes effect or is refused.
 */
public final class Stty {
  private final Platform platform;
  private final List<SttyWord> words = new ArrayList<>();
  private int rows = -1;
  private int columns = -1;

  private Stty(Platform platform, Iterator<String> tokens) {
    this.platform = platform;
    SttyVocabulary vocabulary = new SttyVocabulary(platform);
    while (tokens.hasNext()) {
      String word = tokens.next().toLowerCase(Locale.ROOT);
      switch (word) {
        case "rows" -> rows = (int) SttyText.number(word, tokens, 0xffff);
        case "columns", "cols" -> columns = (int) SttyText.number(word, tokens, 0xffff);
        default -> words.add(vocabulary.read(word, tokens));
      }
    }
    if (Math.max(rows, columns) > 0 && !platform.requests().containsKey("TIOCSWINSZ")) {
      throw new IllegalArgumentException(platform + " has no window size");
    }
  }

  /**
   * Reads words, in any letter case. Each string may hold several, with white space between them.
   *
   * @throws IllegalArgumentException if one is unknown, or turns on what the platform lacks
   */
  public static Stty parse(Profile profile, String... words) {
    return new Stty(Platform.of(profile), SttyText.split(words).iterator());
  }

  /**
   * The modes after the change.
   *
   * @throws IllegalArgumentException if the platform's structures cannot express them, as V7 cannot
   *     {@code -opost} without {@code raw}
   */
  public TtyState applyTo(TtyState modes) {
    TtyState wanted = modes;
    for (SttyWord word : words) {
      wanted = word.change().apply(wanted);
    }
    TtyState held = Views.held(platform, wanted, modes);
    for (SttyWord word : words) {
      if (!word.aim().apply(held).equals(word.aim().apply(wanted))) {
        throw new IllegalArgumentException(
            platform + " cannot set \"" + word.text() + "\" together with the other modes");
      }
    }
    return held;
  }

  /** The window size after {@code rows} and {@code columns}, which are no part of the modes. */
  public WindowSize resize(WindowSize size) {
    return new WindowSize(
        rows < 0 ? size.rows() : rows,
        columns < 0 ? size.columns() : columns,
        size.pixelWidth(),
        size.pixelHeight());
  }
}
