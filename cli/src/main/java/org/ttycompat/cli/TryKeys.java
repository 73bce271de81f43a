package org.ttycompat.cli;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.ISIG;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;

/** What {@code try} tells of the special keys: all as stty would, and the main ones in words. */
final class TryKeys {
  static final int WIDTH = 78;
  private static final int ESCAPE = 0x1b;
  private static final int DELETE = 0x7f;

  private TryKeys() {}

  static List<String> describe(TtyState modes) {
    List<String> lines = listing(modes);
    lines.add(keyFor(modes, VERASE, ICANON) + " erases a character.");
    lines.add(keyFor(modes, VKILL, ICANON) + " erases the line.");
    lines.add(keyFor(modes, VINTR, ISIG) + " interrupts.");
    if (modes.has(IGNCR) || (modes.has(ICANON) && !modes.has(ICRNL))) {
      lines.add("Return does not end a line in these modes; press Control-J in its place.");
    }
    return lines;
  }

  private static List<String> listing(TtyState modes) {
    List<String> entries = new ArrayList<>();
    for (ControlChar which : ControlChar.values()) {
      int key = modes.character(which);
      if (key > 0) {
        String name = which.name().substring(1).toLowerCase(Locale.ROOT);
        entries.add(name + " " + ControlChar.describe(key));
      }
    }
    return Output.wrap("  ", entries, "  ", WIDTH);
  }

  /** A special character is an ordinary one unless its mode is on. */
  private static String keyFor(TtyState modes, ControlChar which, Mode needed) {
    int key = modes.has(needed) ? modes.character(which) : DISABLED;
    String written = ControlChar.describe(key);
    return switch (key) {
      case DISABLED -> "No key";
      case DELETE -> "Backspace (^?)";
      case '\b' -> "Control-H (^H, Backspace on a few keyboards)";
      case ESCAPE -> "Escape (^[)";
      case '\t' -> "Tab (^I)";
      case ' ' -> "The space bar";
      default ->
          key < ' '
              ? "Control-" + written.charAt(1) + " (" + written + ")"
              : "The " + written + " key";
    };
  }
}
