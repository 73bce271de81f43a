/** Terminals inside the JVM: line disciplines, timers and job control. */
module org.ttycompat.driver {
  requires transitive org.ttycompat.profiles;
  requires static com.google.errorprone.annotations;

  exports org.ttycompat.driver;
}
