package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/** The words of one stty command, in order. */
public final class SttyCommand {
  private final Platform platform;
  private final List<SttyWord> words = new ArrayList<>();

  /** Negative if the words leave it alone, as with the next three. */
  private int rows = -1;

  private int columns = -1;
  private int pixelWidth = -1;
  private int pixelHeight = -1;

  private SttyCommand(Platform platform, Iterator<String> tokens) {
    this.platform = platform;
    SttyVocabulary vocabulary = new SttyVocabulary(platform);
    while (tokens.hasNext()) {
      String word = tokens.next().toLowerCase(Locale.ROOT);
      switch (word) {
        case "rows" -> rows = (int) SttyText.number(word, tokens, 0xffff);
        case "columns", "cols" -> columns = (int) SttyText.number(word, tokens, 0xffff);
        case "xpixels" -> pixelWidth = (int) SttyText.number(word, tokens, 0xffff);
        case "ypixels" -> pixelHeight = (int) SttyText.number(word, tokens, 0xffff);
        default -> words.add(vocabulary.read(word, tokens));
      }
    }
    if (Math.max(Math.max(rows, columns), Math.max(pixelWidth, pixelHeight)) > 0
        && !platform.requests().containsKey("TIOCSWINSZ")) {
      throw new IllegalArgumentException(platform + " has no window size");
    }
  }

  /** Reads the words, and refuses any that the platform cannot honour. */
  public static SttyCommand parse(Profile profile, String... words) {
    Platform platform = Platform.of(profile);
    return new SttyCommand(platform, SttyText.split(platform, words).iterator());
  }

  /** The modes after every word, as far as the platform can hold them. */
  public TtyState applyTo(TtyState modes) {
    TtyState wanted = modes;
    for (SttyWord word : words) {
      wanted = word.change().apply(wanted);
    }
    // A structure drops what it cannot express, so see that each word survived being set.
    TtyState held = Structures.held(platform, wanted, modes);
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
        pixelWidth < 0 ? size.pixelWidth() : pixelWidth,
        pixelHeight < 0 ? size.pixelHeight() : pixelHeight);
  }
}
