/** What a ported program runs on: the calls of a C library, on a console, streams or JLine. */
module org.ttycompat.host {
  requires transitive org.jline.terminal;
  requires transitive org.ttycompat.driver;
  requires transitive org.ttycompat.ioctl;
  requires jdk.unsupported; // JLine catches the JVM's signals through it.
  requires org.jline.nativ;
  requires static com.google.errorprone.annotations;

  exports org.ttycompat.host;
}
