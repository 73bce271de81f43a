package org.ttycompat.host.process;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.profiles.abi.Platform;

/** What {@code perror} calls each error. */
public final class ErrorTexts {
  /** The Seventh Edition's EAGAIN, which only a failed fork gave. */
  private static final int NO_MORE_PROCESSES = 11;

  private ErrorTexts() {}

  /** Null stands for an {@code errno} of 0. */
  public static String of(Platform platform, @Nullable Errno errno) {
    boolean old = platform.process().oldErrorTexts();
    if (errno == null) {
      return old ? "Error 0" : "Success";
    }
    return old ? seventhEdition(errno, platform.number(errno)) : gnu(errno);
  }

  private static String seventhEdition(Errno errno, int number) {
    return switch (errno) {
      case EPERM -> "Not owner";
      case EIO -> "I/O error";
      case EBADF -> "Bad file number";
      case EAGAIN -> number == NO_MORE_PROCESSES ? "No more processes" : "Operation would block";
      case EBUSY -> "Mount device busy";
      case ENOTTY -> "Not a typewriter";
      default -> gnu(errno);
    };
  }

  private static String gnu(Errno errno) {
    return switch (errno) {
      case EPERM -> "Operation not permitted";
      case ESRCH -> "No such process";
      case EINTR -> "Interrupted system call";
      case EIO -> "Input/output error";
      case ENXIO -> "No such device or address";
      case EBADF -> "Bad file descriptor";
      case EAGAIN -> "Resource temporarily unavailable";
      case EACCES -> "Permission denied";
      case EFAULT -> "Bad address";
      case EBUSY -> "Device or resource busy";
      case ENODEV -> "No such device";
      case EINVAL -> "Invalid argument";
      case ENOTTY -> "Inappropriate ioctl for device";
      case ENOENT -> "No such file or directory";
      case ENOSPC -> "No space left on device";
      case EPIPE -> "Broken pipe";
    };
  }
}
