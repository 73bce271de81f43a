package org.ttycompat.host;

import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.termios.Posix;
import org.ttycompat.termios.Termios;

/** The calls of {@link Unix} that get and set the terminal's modes. */
abstract class TerminalCalls extends DescriptorCalls {
  private final Controls controls;

  TerminalCalls(UnixProcess process) {
    super(process);
    controls = new Controls(process);
  }

  /** Makes a request that returns something, such as {@link Ioctl#TIOCGETP}. */
  public <T> T ioctl(int fd, Ioctl.Getter<T> request) {
    return controls.get(fd, request);
  }

  /** Makes a request that takes something, such as {@link Ioctl#TIOCSETP}. */
  public <T> void ioctl(int fd, Ioctl.Setter<T> request, T argument) {
    controls.set(fd, request, argument);
  }

  /** Makes a request without an argument, such as {@link Ioctl#TIOCSTOP}. */
  public void ioctl(int fd, Ioctl.Command request) {
    controls.command(fd, request);
  }

  /**
   * Makes any request by the platform's number, and returns its result.
   *
   * @param argument a pointer into {@code memory}, or a value, as the request has it
   */
  public int ioctl(int fd, long request, long argument, GuestMemory memory) {
    return controls.raw(fd, request, argument, memory);
  }

  /** {@link Ioctl#TIOCGETP}. */
  public Sgttyb gtty(int fd) {
    return ioctl(fd, Ioctl.TIOCGETP);
  }

  /** {@link Ioctl#TIOCSETP}. */
  public void stty(int fd, Sgttyb modes) {
    ioctl(fd, Ioctl.TIOCSETP, modes);
  }

  /** Gets the termios. */
  public Termios tcgetattr(int fd) {
    return controls.tcgetattr(fd);
  }

  /** Sets the termios. */
  public void tcsetattr(int fd, Tty.When when, Termios modes) {
    controls.posix("tcsetattr", fd, (posix, tty) -> posix.tcsetattr(tty, when, modes));
  }

  /** Waits until all output has been transmitted. */
  public void tcdrain(int fd) {
    controls.posix("tcdrain", fd, Posix::tcdrain);
  }

  /** Discards unread input, untransmitted output, or both. */
  public void tcflush(int fd, Tty.Queue queue) {
    controls.posix("tcflush", fd, (posix, tty) -> posix.tcflush(tty, queue));
  }

  /** Stops or restarts output, or asks the far end to. */
  public void tcflow(int fd, Tty.Flow action) {
    controls.posix("tcflow", fd, (posix, tty) -> posix.tcflow(tty, action));
  }

  /** Sends a break; see {@link Posix#tcsendbreak}. */
  public void tcsendbreak(int fd, int duration) {
    controls.posix("tcsendbreak", fd, (posix, tty) -> posix.tcsendbreak(tty, duration));
  }

  /** The foreground process group. The program's own is 1. */
  public int tcgetpgrp(int fd) {
    return ioctl(fd, Ioctl.TIOCGPGRP);
  }

  /** Puts a process group in the foreground. */
  public void tcsetpgrp(int fd, int group) {
    ioctl(fd, Ioctl.TIOCSPGRP, group);
  }

  /** Saves modes for restoring in AIX's order; see {@link SavedModes#save}. */
  public SavedModes saveModes(int fd, Structure... touched) {
    // A pending signal must not cut the restoring short.
    return process.ask(
        "saveModes",
        fd,
        open -> SavedModes.save(process.platform(), open.file().blocking(), touched));
  }
}
