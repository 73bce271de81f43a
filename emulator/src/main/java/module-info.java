/** All that an emulator needs: the ioctl router, and terminals for it to work on. */
module org.ttycompat.emulator {
  requires transitive org.ttycompat.driver;
  requires transitive org.ttycompat.ioctl;
}
