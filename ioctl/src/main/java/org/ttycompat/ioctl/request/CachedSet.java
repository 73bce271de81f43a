package org.ttycompat.ioctl.request;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.ModeCodec;

/**
 * The set requests of one termio or termios layout. A program goes back and forth between a few
 * settings, so each recent one is kept with the last change that it made. Races are harmless, as in
 * {@link CachedGet}.
 */
final class CachedSet {
  private static final int SLOTS = 4;

  private final ModeCodec codec;
  private final @Nullable Change[] recent = new Change[SLOTS];
  private int oldest;

  private record Step(TtyState from, TtyState to) {}

  private final class Change implements UnaryOperator<TtyState> {
    private final byte[] image;
    private @Nullable Step last;

    Change(byte[] image) {
      this.image = image;
    }

    @Override
    public TtyState apply(TtyState state) {
      Step step = last;
      if (step == null || step.from != state) {
        // Keeping an equal result's identity lets the next set find its step without comparing.
        TtyState next =
            step != null && step.from.equals(state) ? step.to : codec.decode(state, image);
        step = new Step(state, next);
        last = step;
      }
      return step.to;
    }
  }

  CachedSet(ModeCodec codec) {
    this.codec = codec;
  }

  /** The request that takes effect at this time. */
  Catalog.WithBytes request(Tty.When when) {
    return new Catalog.WithBytes() {
      @Override
      public int call(Tty tty, byte[] bytes) {
        Change change = changeTo(bytes);
        return change == null ? Result.failure(Errno.EINVAL) : tty.update(when, change);
      }
    };
  }

  /** Null if the structure cannot be set. */
  private @Nullable Change changeTo(byte[] bytes) {
    for (int i = 0; i < SLOTS; i++) {
      Change change = recent[i];
      if (change != null && Arrays.equals(change.image, bytes)) {
        return change;
      }
    }
    if (!codec.accepts(bytes)) {
      return null;
    }
    // The bytes lie in a buffer that the next request reuses.
    Change change = new Change(bytes.clone());
    recent[oldest++ & SLOTS - 1] = change;
    return change;
  }
}
