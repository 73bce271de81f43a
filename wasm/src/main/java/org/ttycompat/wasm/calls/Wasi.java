package org.ttycompat.wasm.calls;

import org.ttycompat.api.Errno;

/** WASI's numbers for errors, which are also those of {@code errno} in wasi-libc. */
final class Wasi {
  static final String MODULE = "wasi_snapshot_preview1";

  static final int EACCES = 2;
  static final int EBADF = 8;
  static final int EFAULT = 21;
  static final int EINTR = 27;
  static final int EINVAL = 28;
  static final int EIO = 29;
  static final int EMFILE = 33;
  static final int ENOENT = 44;
  static final int ENOSYS = 52;
  static final int ENOTTY = 59;
  static final int ERANGE = 68;
  static final int ESPIPE = 70;

  private Wasi() {}

  /** A call has failed with this error. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int errno;

    Failure(int errno) {
      super(null, null, false, false);
      this.errno = errno;
    }
  }

  static int number(Errno errno) {
    return switch (errno) {
      case EACCES -> EACCES;
      case EAGAIN -> 6;
      case EBADF -> EBADF;
      case EBUSY -> 10;
      case EFAULT -> EFAULT;
      case EINTR -> EINTR;
      case EINVAL -> EINVAL;
      case EIO -> EIO;
      case ENODEV -> 43;
      case ENOENT -> ENOENT;
      case ENOSPC -> 51;
      case ENOTTY -> ENOTTY;
      case ENXIO -> 60;
      case EPERM -> 63;
      case EPIPE -> 64;
      case ESRCH -> 71;
    };
  }
}
