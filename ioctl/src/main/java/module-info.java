/** Serves a guest's terminal ioctls, and saves, restores and translates modes. */
@SuppressWarnings("module") // The friend modules are compiled after this one.
module org.ttycompat.ioctl {
  requires transitive org.ttycompat.sgtty;
  requires transitive org.ttycompat.termio;
  requires transitive org.ttycompat.termios;

  exports org.ttycompat.ioctl;
  exports org.ttycompat.ioctl.view to
      org.ttycompat.host;
}
