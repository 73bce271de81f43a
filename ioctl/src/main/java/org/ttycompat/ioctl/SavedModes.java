package org.ttycompat.ioctl;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.List;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.ioctl.restore.RestorePlan;
import org.ttycompat.profiles.Profile;

/**
 * The modes that a program is about to change, saved so that closing restores them in AIX's order:
 * the local mode word, then tchars and sgttyb, then ltchars, paging and termio.
 *
 * <pre>{@code
 * try (SavedModes saved = SavedModes.save(profile, tty, Structure.SGTTYB)) {
 *   // TIOCSETP and the like
 * }
 * }</pre>
 */
public final class SavedModes implements AutoCloseable {
  private final RestorePlan plan;

  private SavedModes(RestorePlan plan) {
    this.plan = plan;
  }

  /**
   * Saves the structures that the program will touch, or all if none is named, and the lower rank
   * that they are mapped onto. One that the platform lacks cannot be touched, and is passed over.
   */
  public static SavedModes save(Profile profile, Tty tty, Structure... touched) {
    return new SavedModes(RestorePlan.save(profile, tty, touched));
  }

  /** What was saved, in the order of saving. */
  public List<Structure> structures() {
    return plan.structures();
  }

  /**
   * Restores what has not been restored yet, and returns a {@link Result}. After "would wait",
   * which 4.3BSD answers when RAW changes with output queued, call it again.
   */
  public int restore() {
    return plan.restore();
  }

  /**
   * Restores the modes. A terminal that has hung up needs none.
   *
   * @throws IllegalStateException if a set fails in another way, or would wait
   */
  @Override
  public void close() {
    int result = restore();
    if (result != 0 && result != Result.failure(Errno.EIO)) {
      throw new IllegalStateException(
          "the modes are not restored: "
              + (result == WOULD_WAIT
                  ? "a set would wait; call restore until it succeeds"
                  : Result.errno(result)));
    }
  }
}
