/** The {@code ttycompat} command. It exports nothing. */
module org.ttycompat.cli {
  requires info.picocli;
  requires org.ttycompat.driver;
  requires org.ttycompat.host;
  requires org.ttycompat.scenarios;
  requires org.ttycompat.wasm;

  opens org.ttycompat.cli to
      info.picocli;
}
