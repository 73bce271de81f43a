package org.ttycompat.termio;

import java.util.StringJoiner;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/**
 * AIX's {@code struct tty_page}. A set is a command rather than a state, so what a get returned
 * restores nothing until it has been through {@link #restoring}.
 *
 * @param command the low bits of {@code tp_flags}; a get gives PAGE_ON while paging, else NONE
 * @param setsLength whether {@code tp_flags} has PAGE_SETL
 * @param length {@code tp_slen}, the lines in a page, 0 to 255
 */
public record TtyPage(Command command, boolean setsLength, int length) {
  /** Checks the length. */
  public TtyPage {
    if (length < 0 || length > 0xff) {
      throw new IllegalArgumentException("a page has 0 to 255 lines, not " + length);
    }
  }

  /** What a set does to paging. */
  public enum Command {
    /** Leave it as it is. */
    NONE,
    /** Turn it on. */
    PAGE_ON,
    /** Turn it off. */
    PAGE_OFF,
    /** Any other bits: a set answers EINVAL. */
    UNDEFINED
  }

  /**
   * The platform's paging structure.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<TtyPage> view(Profile profile) {
    return new PageView(Platform.of(profile));
  }

  /** The set that brings back the paging and the length which this get reported. */
  public TtyPage restoring() {
    return new TtyPage(command == Command.PAGE_ON ? command : Command.PAGE_OFF, true, length);
  }

  /** The members, in the manner of strace. */
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner("|").setEmptyValue("0");
    if (command != Command.NONE) {
      flags.add(command.name());
    }
    return "{tp_flags="
        + (setsLength ? flags.add("PAGE_SETL") : flags)
        + ", tp_slen="
        + length
        + "}";
  }
}
