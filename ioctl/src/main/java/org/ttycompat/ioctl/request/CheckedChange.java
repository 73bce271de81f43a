package org.ttycompat.ioctl.request;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;

/**
 * A request that changes the terminal. A kernel stops a background process before it looks at the
 * argument of a change. A good argument reaches the terminal, which makes that check itself, so
 * only a bad one needs it made here.
 *
 * @param <M> the type of the guest's memory
 * @param change serves the request
 * @param freeOnMaster whether a master applies it to itself, where there is no foreground
 * @param beforeFetching whether the platform checks even before it copies the argument in
 */
record CheckedChange<M>(Handler<M> change, boolean freeOnMaster, boolean beforeFetching)
    implements Handler<M> {
  private static final int INVALID = Result.failure(Errno.EINVAL);

  @Override
  public int handle(Tty tty, long argument, M memory) {
    int result = change.handle(tty, argument, memory);
    boolean refused = result == INVALID || result == ArgumentBuffer.FAULT && beforeFetching;
    int verdict =
        refused && !(freeOnMaster && tty.master().isPresent()) ? tty.checkForeground() : 0;
    return verdict != 0 ? verdict : result;
  }
}
