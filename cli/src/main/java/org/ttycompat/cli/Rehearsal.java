package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Uses the classes that the commands need. The launcher runs this once for each build and JDK, and
 * puts what the JVM loaded into a class-data archive, from which later runs start faster.
 */
final class Rehearsal {
  private static final String SCENARIO =
      """
      {"scenario":"one key","profile":"linux","stty":"sane"}
      {"ioctl":"TCGETS"}
      {"ioctl":"TCSETS","in":{"c_lflag":"-ICANON"}}
      {"write":"Key? "}
      {"type":"y"}
      {"read":1,"data":"y"}
      """;

  /** A WebAssembly program that does nothing, one section to a line. */
  private static final String EMPTY_PROGRAM =
      "0061736d01000000" // The magic number and the version.
          + "010401600000" // A type without parameters or results.
          + "03020100" // A function of that type.
          + "0503010001" // One page of memory.
          + "070a01065f73746172740000" // The function is exported as _start.
          + "0a040102000b"; // Its body is empty.

  private Rehearsal() {}

  /** Takes a folder for its files, and then any jars whose classes are all to be loaded. */
  public static void main(String[] args) throws IOException {
    for (int i = 1; i < args.length; i++) {
      loadClasses(args[i]);
    }
    rehearse("show", "linux", "raw", "-echo");
    rehearse("show", "bsd43", "--json");
    rehearse("decode", "linux", "ioctl(0, TCFLSH, TCIFLUSH) = 0");
    rehearse("translate", "--from", "linux", "--to", "sysv", "-icanon");
    rehearse("play", "-");
    rehearse("trace", "-");
    rehearse("profiles");
    rehearse("--help");
    Path module = Path.of(args[0], "empty.wasm");
    Files.write(module, HexFormat.of().parseHex(EMPTY_PROGRAM));
    // The first run translates the module, and the second finds the translation.
    System.setProperty(RunCommand.TRANSLATIONS, Path.of(args[0], "translations").toString());
    rehearse("run", "--profile", "bsd43", module.toString());
    rehearse("run", "--profile", "linux", module.toString());
    System.exit(0);
  }

  private static void rehearse(String... command) {
    ByteArrayInputStream in = new ByteArrayInputStream(SCENARIO.getBytes(UTF_8));
    if (Main.run(in, OutputStream.nullOutputStream(), System.err, command) != 0) {
      throw new IllegalStateException("failed: " + String.join(" ", command));
    }
  }

  /** A real program needs many classes that an empty one does not. */
  private static void loadClasses(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class")) {
          load(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
        }
      }
    }
  }

  private static void load(String className) {
    try {
      Class.forName(className, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError forAnotherJdk) {
      // This JVM cannot use the class, so its archive does not need it.
    }
  }
}
