/** System V termio and AIX paging as views of the terminal state. */
module org.ttycompat.termio {
  requires transitive org.ttycompat.profiles;

  exports org.ttycompat.termio;
}
