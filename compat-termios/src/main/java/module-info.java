/** POSIX termios as a view of the terminal state. */
module org.ttycompat.termios {
  requires transitive org.ttycompat.profiles;

  exports org.ttycompat.termios;
}
