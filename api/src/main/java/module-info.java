/** The unified terminal state and the contract of an open terminal. */
module org.ttycompat.api {
  // Not transitive: a user would then need that module to compile, and this one brings nothing.
  requires static org.jspecify;

  exports org.ttycompat.api;
}
