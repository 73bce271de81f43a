/** Runs one test on every platform's terminal, with JUnit 5 and jqwik. */
module org.ttycompat.testkit {
  requires transitive net.jqwik.api;
  requires transitive org.junit.jupiter.api;
  requires transitive org.ttycompat.driver;
  requires transitive org.ttycompat.host;
  requires transitive org.ttycompat.ioctl;
  requires transitive org.ttycompat.scenarios;
  requires org.jline.terminal;
  requires org.junit.platform.launcher; // On the class path it could not reach JUnit's modules.

  exports org.ttycompat.testkit;

  opens org.ttycompat.testkit to
      org.junit.platform.commons;
}
