/** Terminals inside the JVM: line disciplines, timers and job control. */
module org.ttycompat.driver {
  requires transitive org.ttycompat.profiles;

  exports org.ttycompat.driver;
}
