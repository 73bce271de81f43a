package org.ttycompat.ioctl;

import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.restore.RestoreLedger;
import org.ttycompat.profiles.abi.Platform;

/**
 * Watches one program's ioctls for breaches of AIX's save and restore order. Make the program's
 * calls through {@link #ioctl}, and ask for the {@link #findings} when it ends. Not thread-safe.
 *
 * <p>A get counts as a save if the structure still reads as it did at the start. A set counts as a
 * restore if it carries what was saved. A change needs no save of its own if a saved termio or
 * termios would undo it.
 */
public final class RestoreChecker {
  private final IoctlRouter router;
  private final Tty tty;
  private final RestoreLedger ledger;

  /** Starts watching; the terminal's present modes are the ones to be restored. */
  public RestoreChecker(IoctlRouter router, Tty tty) {
    this.router = router;
    this.tty = tty;
    ledger = new RestoreLedger(Platform.of(router.profile()), tty);
  }

  /** The breaches. */
  public enum Kind {
    /** A structure, or the lower rank beneath it, was changed without having been saved. */
    MISSING_SAVE,
    /** A higher rank was restored after a lower one. */
    WRONG_ORDER,
    /** A structure was saved and changed, but not restored. */
    MISSING_RESTORE
  }

  /**
   * One breach.
   *
   * @param kind which rule it breaks
   * @param message what the program did
   * @param lost how the modes differ from those at the start; empty if the program got away with it
   */
  public record Finding(Kind kind, String message, List<String> lost) {
    /** Copies the list. */
    public Finding {
      lost = List.copyOf(lost);
    }

    @Override
    public String toString() {
      return message
          + (lost.isEmpty() ? "; nothing was lost this time" : "; lost " + String.join(", ", lost));
    }
  }

  /**
   * Serves a request as {@link IoctlRouter#ioctl(Tty, long, long, GuestMemory)} does, and notes it.
   */
  public int ioctl(long number, long argument, GuestMemory memory) {
    return ioctl(tty, number, argument, memory);
  }

  /** The same, through another of the terminal's files. */
  public int ioctl(Tty file, long number, long argument, GuestMemory memory) {
    TtyState before = tty.state();
    int result = router.ioctl(file, number, argument, memory);
    Request request = router.request(number).orElse(null);
    if (result == 0 && request != null && request.structure().isPresent()) {
      byte[] bytes = new byte[request.size()];
      memory.read(argument, bytes, bytes.length);
      if (request.argument() == Request.Argument.OUT) {
        ledger.noteGet(request.structure().get(), bytes, before);
      } else {
        ledger.noteSet(request.name(), request.structure().get(), bytes, before);
      }
    }
    return result;
  }

  /** The breaches so far, with what they would lose if the program ended now. */
  public List<Finding> findings() {
    return Stream.of(
            findings(Kind.MISSING_SAVE, ledger.missingSaves()),
            findings(Kind.WRONG_ORDER, ledger.wrongOrders()),
            findings(Kind.MISSING_RESTORE, ledger.missingRestores()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Finding> findings(Kind kind, List<RestoreLedger.Breach> breaches) {
    return breaches.stream()
        .map(breach -> new Finding(kind, breach.message(), breach.lost()))
        .toList();
  }
}
