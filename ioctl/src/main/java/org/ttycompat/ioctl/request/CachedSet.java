package org.ttycompat.ioctl.request;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;

/**
 * The set requests of one structure. A program goes back and forth between a few settings, so each
 * recent one is kept decoded, with the last change that it made. Races are harmless, as in {@link
 * CachedGet}.
 *
 * @param <S> the structure's type
 */
final class CachedSet<S> {
  private static final int SLOTS = 8;

  private final View<S> view;
  private final int size;
  private final @Nullable Change[] recent = new Change[SLOTS];
  private int oldest;

  private record Step(TtyState from, TtyState to) {}

  private static final class Change implements UnaryOperator<TtyState> {
    private final byte[] bytes;
    private final UnaryOperator<TtyState> decoded;
    private @Nullable Step last;

    Change(byte[] bytes, UnaryOperator<TtyState> decoded) {
      this.bytes = bytes;
      this.decoded = decoded;
    }

    @Override
    public TtyState apply(TtyState state) {
      Step step = last;
      if (step == null || step.from != state) {
        // Keeping an equal result's identity lets the next set find its step without comparing.
        boolean known = step != null && step.from.equals(state);
        TtyState next = step != null && known ? step.to : decoded.apply(state);
        step = new Step(state, next);
        last = step;
      }
      return step.to;
    }
  }

  CachedSet(View<S> view) {
    this.view = view;
    size = view.size();
  }

  int set(Tty tty, Tty.When when, byte[] bytes) {
    for (Change change : recent) {
      if (change != null && Arrays.equals(change.bytes, 0, size, bytes, 0, size)) {
        return tty.update(when, change);
      }
    }
    // The bytes lie in a buffer that the next request reuses.
    byte[] copy = Arrays.copyOf(bytes, size);
    S structure = view.decode(copy);
    if (!view.accepts(structure)) {
      return Result.failure(Errno.EINVAL);
    }
    Change change = new Change(copy, state -> view.apply(state, structure));
    recent[oldest++ & SLOTS - 1] = change;
    return tty.update(when, change);
  }
}
