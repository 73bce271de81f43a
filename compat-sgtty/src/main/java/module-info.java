/** The V7 and 4BSD structures as views of the terminal state. */
module org.ttycompat.sgtty {
  requires transitive org.ttycompat.profiles;

  exports org.ttycompat.sgtty;
}
