package org.ttycompat.cli.paste;

import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.scenarios.engine.Struct;

/**
 * On Linux the C library declares a larger termios than the kernel's, with 32 slots and two speeds,
 * and passes only part of it on. That is the one which a debugger shows.
 */
final class LibraryTermios {
  private static final int SIZE = 60;

  /** On MIPS it has no speeds. */
  private static final int SIZE_WITHOUT_SPEEDS = 52;

  private LibraryTermios() {}

  static boolean hasSize(Struct struct, int size) {
    return exists(struct) && (size == SIZE || size == SIZE_WITHOUT_SPEEDS);
  }

  /** On PowerPC and Alpha, c_line and the speeds lie where only the C library knows. */
  static void requireKernelsOrder(Struct struct) {
    Layout layout = struct.layout();
    if (exists(struct) && layout.members().containsKey("c_ispeed")) {
      throw new IllegalArgumentException(
          "on %s the C library lays termios out in its own way; paste gdb's print of it, or the kernel's %d bytes"
              .formatted(struct.platform(), layout.size()));
    }
  }

  /** Notes that a paste is of the library's structure, or refuses it where there is none. */
  static void explain(PartialStruct target, String evidence) {
    Struct struct = target.shape();
    if (!exists(struct)) {
      throw new IllegalArgumentException(
          "this is no %s of %s: %s".formatted(struct.layout().name(), struct.platform(), evidence));
    }
    target.note("This is the C library's larger termios; shown is the part that the kernel gets.");
  }

  private static boolean exists(Struct struct) {
    return struct.platform().library().gnuSttyNumbers() && struct.layout().name().equals("termios");
  }
}
