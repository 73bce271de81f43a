/** Scenario files: a terminal's steps with their results, to be played and checked. */
@SuppressWarnings("module") // The friend module is compiled after this one.
module org.ttycompat.scenarios {
  requires transitive org.ttycompat.profiles;
  requires org.ttycompat.driver;
  requires transitive org.ttycompat.ioctl;

  exports org.ttycompat.scenarios;
  exports org.ttycompat.scenarios.engine to
      org.ttycompat.cli;
}
