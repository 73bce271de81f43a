/** Serves a guest's terminal ioctls, and saves, restores and translates modes. */
module org.ttycompat.ioctl {
  requires transitive org.ttycompat.sgtty;
  requires transitive org.ttycompat.termio;
  requires transitive org.ttycompat.termios;

  exports org.ttycompat.ioctl;
}
