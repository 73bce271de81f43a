package org.ttycompat.ioctl;

import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.stty.SttyCommand;
import org.ttycompat.profiles.Profile;

/**
 * A change of modes in the words of stty, on one platform. Immutable.
 *
 * <pre>{@code
 * Stty quiet = Stty.parse(profile, "cbreak -echo erase ^H 9600");
 * tty.update(TCSADRAIN, quiet::applyTo);
 * }</pre>
 *
 * <p>It also takes what the platform's stty prints, as a listing or with {@code -g}, with or
 * without the command that printed it. A combination such as {@code raw} changes those of its modes
 * that the platform has. A word that names one mode takes effect or is refused.
 */
public final class Stty {
  private final SttyCommand command;

  private Stty(SttyCommand command) {
    this.command = command;
  }

  /**
   * Reads words, in any letter case. Each string may hold several, with white space between them.
   *
   * @throws IllegalArgumentException if one is unknown, or turns on what the platform lacks
   */
  public static Stty parse(Profile profile, String... words) {
    return new Stty(SttyCommand.parse(profile, words));
  }

  /**
   * The modes after the change.
   *
   * @throws IllegalArgumentException if the platform's structures cannot express them, as V7 cannot
   *     {@code -opost} without {@code raw}
   */
  public TtyState applyTo(TtyState modes) {
    return command.applyTo(modes);
  }

  /** The window size after {@code rows} and {@code columns}, which are no part of the modes. */
  public WindowSize resize(WindowSize size) {
    return command.resize(size);
  }
}
