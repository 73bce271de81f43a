/** Platform profiles: the numbers, layouts and initial modes of each system. */
@SuppressWarnings("module") // The friend modules are compiled after this one.
module org.ttycompat.profiles {
  requires transitive org.ttycompat.api;
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;

  exports org.ttycompat.profiles;
  exports org.ttycompat.profiles.abi to
      org.ttycompat.cli,
      org.ttycompat.driver,
      org.ttycompat.host,
      org.ttycompat.ioctl,
      org.ttycompat.scenarios,
      org.ttycompat.sgtty,
      org.ttycompat.termio,
      org.ttycompat.termios,
      org.ttycompat.testkit,
      org.ttycompat.wasm;
  exports org.ttycompat.profiles.json to
      org.ttycompat.cli,
      org.ttycompat.driver,
      org.ttycompat.ioctl,
      org.ttycompat.scenarios,
      org.ttycompat.wasm;
}
