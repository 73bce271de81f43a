package org.ttycompat.ioctl.request;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;

/**
 * A get request. States are immutable and few, so the bytes of the recent ones are kept and a get
 * is one copy. Threads may race on a slot: each entry is immutable, and any is right.
 *
 * @param <M> the type of the guest's memory
 */
final class CachedGet<M> implements Handler<M> {
  private static final int SLOTS = 4;

  private final ArgumentBuffer<M> arguments;
  private final Function<TtyState, byte[]> encoder;
  private final UnaryOperator<TtyState> afterRead;
  private final @Nullable Entry[] entries = new Entry[SLOTS];
  private int oldest;

  private record Entry(TtyState state, byte[] bytes, boolean changesHistory) {}

  CachedGet(
      ArgumentBuffer<M> arguments,
      Function<TtyState, byte[]> encoder,
      UnaryOperator<TtyState> afterRead) {
    this.arguments = arguments;
    this.encoder = encoder;
    this.afterRead = afterRead;
  }

  @Override
  public int handle(Tty tty, long argument, M memory) {
    Entry entry = entryOf(tty.state());
    int result = arguments.out(memory, argument, entry.bytes, entry.bytes.length);
    // Some sgtty layers remember what they last reported, and a later set depends on that.
    return result == 0 && entry.changesHistory ? tty.amend(afterRead) : result;
  }

  /** States are told apart by identity alone, so that a miss costs next to nothing. */
  private Entry entryOf(TtyState state) {
    for (int i = 0; i < SLOTS; i++) {
      Entry entry = entries[i];
      if (entry != null && entry.state == state) {
        return entry;
      }
    }
    Entry entry = new Entry(state, encoder.apply(state), afterRead.apply(state) != state);
    entries[oldest++ & SLOTS - 1] = entry;
    return entry;
  }
}
