package org.ttycompat.system.libc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ttycompat.testsupport.Needs;

/** Runs this machine's own programs, to learn what its libraries do. */
final class Native {
  private Native() {}

  /** What a C program prints, with one byte in each character. */
  static String outputOfC(Path directory, String source) throws IOException, InterruptedException {
    Needs.programs("gcc");
    Path file = Files.writeString(directory.resolve("twin.c"), source, ISO_8859_1);
    String program = directory.resolve("twin").toString();
    output("gcc", "-w", "-fno-builtin", "-o", program, file.toString(), "-lutil");
    return output(program);
  }

  static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
