package org.ttycompat.driver;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.tty.Descriptor;
import org.ttycompat.driver.tty.OpenRequest;

/**
 * A terminal as one process has it open. No call waits; {@link #blocking} gives the calls that do.
 *
 * <p>A call that answers "would wait" is asleep, as it would be in a kernel, and making the same
 * call on this file again continues it. It keeps its timer, and a read may keep bytes that it has
 * taken. So a file stands for one caller: give each thread of a guest a {@linkplain #duplicate
 * duplicate}. When a signal ends a sleeping call, say so with {@link #interruptRead} or {@link
 * #interrupt}. A close ends it too. A file that a hang-up has revoked reads as at its end.
 */
public final class OpenFile extends ForwardingTty implements Tty {

  private OpenFile(Terminal terminal, Descriptor descriptor) {
    super(terminal, descriptor, false);
  }

  /** Makes the one object by which the embedder knows a descriptor. */
  static OpenFile of(Terminal terminal, Descriptor descriptor) {
    OpenFile file = new OpenFile(terminal, descriptor);
    descriptor.setHandle(file);
    return file;
  }

  /** The flags of open(2) that matter to a terminal. */
  public enum Flag {
    /** Do not wait for the carrier, and leave the file non-blocking. */
    O_NONBLOCK,
    /** Do not become the controlling terminal. */
    O_NOCTTY,
    /** Refuse writes with EBADF. Without this or the next, a file is open both ways. */
    O_RDONLY,
    /** Refuse reads with EBADF. */
    O_WRONLY
  }

  /**
   * Opens the file, and returns a {@link org.ttycompat.api.Result}: EBUSY in exclusive use, and
   * "would wait" until there is a carrier or CLOCAL. To give such an open up, call {@link
   * #interrupt} or {@link #close}, which drop DTR again.
   *
   * @throws IllegalStateException if it is open already, or is a master, which opens only once
   */
  public int open(Flag... flags) {
    return openThrough(this, flags);
  }

  /**
   * Another descriptor for this open, as dup or fork makes. The two share O_NONBLOCK and O_ASYNC,
   * and each must be closed.
   *
   * @throws IllegalStateException if this file is closed
   */
  public OpenFile duplicate(int forPid) {
    OpenFile copy = of(terminal, new Descriptor(forPid, descriptor.isMaster()));
    attempts.duplicateAs(copy.descriptor);
    return copy;
  }

  /** The process that makes this file's calls. */
  public int pid() {
    return descriptor.pid();
  }

  /** This file with calls that wait. Only thread interruption ends them early. */
  public BlockingTty blocking() {
    return blocking(() -> false);
  }

  /** This file with calls that wait, and that end with EINTR while the condition holds. */
  public BlockingTty blocking(BooleanSupplier signalPending) {
    return blocking(signalPending, () -> NO_DEADLINE);
  }

  /**
   * The same, for a signal that comes with the passing of time, as an alarm's does.
   *
   * @param nextSignal the reading of the clock at which to test the condition again, or {@link
   *     #NO_DEADLINE}. Testing it then must move this on, or end the call
   */
  public BlockingTty blocking(BooleanSupplier signalPending, LongSupplier nextSignal) {
    return new BlockingTty(terminal, descriptor, signalPending, nextSignal);
  }

  static int openThrough(ForwardingTty file, Flag... flags) {
    if (file.descriptor.isMaster()) {
      throw new IllegalStateException("a master opens only once; ask the table for a new pair");
    }
    return file.attempts.open(request(flags));
  }

  static OpenRequest request(Flag... flags) {
    List<Flag> given = List.of(flags);
    boolean reads = !given.contains(Flag.O_WRONLY);
    boolean writes = !given.contains(Flag.O_RDONLY);
    if (!reads && !writes) {
      throw new IllegalArgumentException("O_RDONLY and O_WRONLY exclude each other");
    }
    boolean nonBlocking = given.contains(Flag.O_NONBLOCK);
    return new OpenRequest(
        reads, writes, nonBlocking, !nonBlocking, !given.contains(Flag.O_NOCTTY));
  }
}
