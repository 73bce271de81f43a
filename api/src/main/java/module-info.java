/** The unified terminal state and the contract of an open terminal. */
module org.ttycompat.api {
  requires static transitive org.jspecify;

  exports org.ttycompat.api;
}
