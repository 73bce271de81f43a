package org.ttycompat.api;

/** The errors of terminal calls. A profile gives each its number. */
public enum Errno {
  /** Not permitted. */
  EPERM,
  /** No such process. */
  ESRCH,
  /** Interrupted. */
  EINTR,
  /** Input or output error. */
  EIO,
  /** No such device or address. */
  ENXIO,
  /** The file is not open. */
  EBADF,
  /** The call would have to wait. It stands for EWOULDBLOCK too. */
  EAGAIN,
  /** Access denied. */
  EACCES,
  /** Bad address. */
  EFAULT,
  /** In exclusive use. */
  EBUSY,
  /** No such device. */
  ENODEV,
  /** Invalid argument. */
  EINVAL,
  /** Not a terminal, or not a request that it serves. */
  ENOTTY,
  /** No such file: the pseudo-terminal does not exist. */
  ENOENT,
  /** No room: every pseudo-terminal is in use. */
  ENOSPC,
  /** A write to a pipe that nobody reads. */
  EPIPE
}
