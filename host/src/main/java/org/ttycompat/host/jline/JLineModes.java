package org.ttycompat.host.jline;

import static org.jline.terminal.Attributes.ControlChar.VMIN;
import static org.jline.terminal.Attributes.ControlChar.VSWTC;
import static org.jline.terminal.Attributes.ControlChar.VTIME;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.terminal.Attributes;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** JLine's attributes as a view of the state. Both sides use the manuals' names. */
final class JLineModes {
  private static final Map<String, Setting> SETTINGS =
      Stream.<Setting>concat(Arrays.stream(Mode.values()), Choice.Field.CSIZE.choices().stream())
          .collect(Collectors.toUnmodifiableMap(Setting::name, Function.identity()));

  private JLineModes() {}

  static Attributes attributes(TtyState state) {
    Attributes attributes = new Attributes();
    collect(state, Attributes.InputFlag.values(), attributes.getInputFlags());
    collect(state, Attributes.OutputFlag.values(), attributes.getOutputFlags());
    collect(state, Attributes.ControlFlag.values(), attributes.getControlFlags());
    collect(state, Attributes.LocalFlag.values(), attributes.getLocalFlags());
    for (Attributes.ControlChar slot : Attributes.ControlChar.values()) {
      attributes.setControlChar(slot, valueOf(state, slot));
    }
    return attributes;
  }

  static TtyState merge(Profile profile, TtyState state, Attributes wanted) {
    Set<String> before = flagsOf(attributes(state));
    Set<String> after = withOneSize(flagsOf(wanted));
    TtyState merged = state;
    for (String name : before) {
      if (!after.contains(name) && SETTINGS.get(name) instanceof Mode mode) {
        merged = merged.without(mode);
      }
    }
    for (String name : after.stream().filter(name -> !before.contains(name)).sorted().toList()) {
      Setting setting = SETTINGS.get(name);
      if (setting == null || !profile.has(setting)) {
        throw new IllegalArgumentException(name + " cannot be set on " + profile.name());
      }
      merged = merged.with(setting);
    }
    for (Attributes.ControlChar slot : Attributes.ControlChar.values()) {
      if (wanted.getControlChar(slot) != valueOf(state, slot)) {
        merged = withValue(profile, merged, slot, wanted.getControlChar(slot));
      }
    }
    return merged;
  }

  /**
   * JLine takes the sizes for flags, though they are values of a field of two bits. Its own
   * terminals therefore report eight bits as CS6, CS7 and CS8 together. Combining the bits as C
   * would gives the size that was meant.
   */
  private static Set<String> withOneSize(Set<String> flags) {
    List<Choice> sizes = Choice.Field.CSIZE.choices();
    Set<String> result = new HashSet<>(flags);
    int bits = 0;
    for (int value = 0; value < sizes.size(); value++) {
      if (result.remove(sizes.get(value).name())) {
        bits |= value;
      }
    }
    if (result.size() < flags.size()) {
      result.add(sizes.get(bits).name());
    }
    return result;
  }

  private static <F extends Enum<F>> void collect(TtyState state, F[] flags, Set<F> on) {
    for (F flag : flags) {
      Setting setting = SETTINGS.get(flag.name());
      if (setting != null && state.has(setting)) {
        on.add(flag);
      }
    }
  }

  private static Set<String> flagsOf(Attributes attributes) {
    return Stream.of(
            attributes.getInputFlags(),
            attributes.getOutputFlags(),
            attributes.getControlFlags(),
            attributes.getLocalFlags())
        .flatMap(flags -> flags.stream().map(Enum::name))
        .collect(Collectors.toSet());
  }

  private static int valueOf(TtyState state, Attributes.ControlChar slot) {
    return switch (slot) {
      case VMIN -> state.min();
      case VTIME -> state.time();
      default -> state.character(named(slot));
    };
  }

  /**
   * JLine's users disable a character with 0 or with -1, which is also what an unset slot holds.
   */
  private static TtyState withValue(
      Profile profile, TtyState state, Attributes.ControlChar slot, int value) {
    if (slot == VMIN || slot == VTIME) {
      if (value < 0) {
        return state;
      }
      return slot == VMIN ? state.withMin(value) : state.withTime(value);
    }
    if (value > 0 && !profile.has(named(slot))) {
      throw new IllegalArgumentException(slot + " cannot be set on " + profile.name());
    }
    return state.withCharacter(named(slot), value <= 0 ? ControlChar.DISABLED : value);
  }

  private static ControlChar named(Attributes.ControlChar slot) {
    return slot == VSWTC ? ControlChar.VSWTCH : ControlChar.valueOf(slot.name());
  }
}
