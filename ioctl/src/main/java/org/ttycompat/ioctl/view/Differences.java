package org.ttycompat.ioctl.view;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.PENDIN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.Platform;

/** Compares two states in the terms of one platform. */
public final class Differences {
  private final List<String> lines = new ArrayList<>();
  private final TtyState before;
  private final TtyState after;

  private Differences(TtyState before, TtyState after) {
    this.before = before;
    this.after = after;
  }

  public static List<String> between(Platform platform, TtyState before, TtyState after) {
    Differences found = new Differences(before, after);
    for (Mode mode : Mode.values()) {
      if (platform.has(mode) && mode != PENDIN) {
        found.compare(mode, state -> state.has(mode) ? "on" : "off");
      }
    }
    for (Choice.Field field : Choice.Field.values()) {
      found.compare(field, state -> state.choice(field));
    }
    found.compareCharacters(platform);
    found.compare("input speed", TtyState::inputSpeed);
    found.compare("output speed", TtyState::outputSpeed);
    found.compare("discipline", TtyState::discipline);
    found.compare("paging", state -> state.paging() ? "on" : "off");
    found.compare("page length", TtyState::pageLength);
    for (Residue residue : Residue.values()) {
      if (residue != Residue.SGTTY_HISTORY) {
        found.compare(residue, state -> "0x" + Long.toHexString(state.residue(residue)));
      }
    }
    return List.copyOf(found.lines);
  }

  /** Of two values that share a slot, only the one that ICANON selects can be seen. */
  private void compareCharacters(Platform platform) {
    CharacterSlots slots = platform.encodings().slots();
    int min = slots.slotOf("VMIN");
    int time = slots.slotOf("VTIME");
    boolean byLine = before.has(ICANON) && after.has(ICANON);
    boolean byCount = !before.has(ICANON) && !after.has(ICANON);
    boolean shared = false;
    for (ControlChar which : ControlChar.values()) {
      int slot = slots.slotOf(which.name());
      boolean overlaid = slot >= 0 && (slot == min || slot == time);
      shared |= overlaid;
      if (platform.has(which) && (byLine || !overlaid)) {
        compare(which, state -> ControlChar.describe(state.character(which)));
      }
    }
    if (min >= 0 && (byCount || !shared)) {
      compare("VMIN", TtyState::min);
      compare("VTIME", TtyState::time);
    }
  }

  private void compare(Object name, Function<TtyState, Object> value) {
    if (!value.apply(before).equals(value.apply(after))) {
      lines.add(name + ": " + value.apply(before) + " -> " + value.apply(after));
    }
  }
}
