package org.ttycompat.api;

/**
 * One platform's C structure, seen as pure functions of the state.
 *
 * @param <S> the immutable value that stands for the structure
 */
public interface View<S> {
  /** What a get returns in this state. */
  S read(TtyState state);

  /** The state after a get. Only some sgtty layers change anything: their history. */
  default TtyState afterRead(TtyState state) {
    return state;
  }

  /** Whether a set would be taken; if not, the platform answers EINVAL. */
  default boolean accepts(S structure) {
    return true;
  }

  /**
   * The state after a set.
   *
   * @throws IllegalArgumentException if the structure is another platform's, or is not {@linkplain
   *     #accepts accepted}
   */
  TtyState apply(TtyState state, S structure);

  /** The structure's size in the guest's memory, padding included. */
  int size();

  /**
   * The structure that these guest bytes hold.
   *
   * @throws IllegalArgumentException if there are not exactly {@link #size} bytes
   */
  S decode(byte[] bytes);

  /** The structure as it lies in the guest's memory. */
  byte[] encode(S structure);

  /** Gets the structure from a terminal, as the platform's get request would. */
  default S get(Tty tty) {
    TtyState state = tty.state();
    if (afterRead(state) != state) {
      tty.amend(this::afterRead);
    }
    return read(state);
  }

  /** Sets the structure on a terminal, as the platform's set request would; a {@link Result}. */
  default int set(Tty tty, Tty.When when, S structure) {
    if (!accepts(structure)) {
      return Result.failure(Errno.EINVAL);
    }
    return tty.update(when, state -> apply(state, structure));
  }
}
