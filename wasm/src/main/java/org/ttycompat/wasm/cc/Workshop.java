package org.ttycompat.wasm.cc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ttycompat.profiles.abi.Platform;

/** A temporary folder with the headers and the glue that one program is built from. */
public final class Workshop implements AutoCloseable {
  /** Headers that stand in front of wasi-libc's, or that it lacks, and the glue's sources. */
  private static final List<String> RESOURCES =
      List.of(
          ("include/__errno.h include/__struct_timespec.h include/__typedef_sigset_t.h"
                  + " include/__typedef_suseconds_t.h include/__typedef_time_t.h include/fcntl.h"
                  + " include/setjmp.h include/termcap.h include/unistd.h include/sys/file.h"
                  + " include/sys/select.h include/sys/time.h include/sys/wait.h"
                  + " include/ttycompat/prelude.h glue/host.h glue/stdio.c"
                  + " glue/files.c glue/jumps.c glue/signals.c glue/terminal.c glue/time.c")
              .split(" "));

  /** The other names under which a header was known. */
  private static final Map<String, List<String>> ALIASES =
      Map.of(
          "sgtty.h", List.of("sys/ttold.h", "sys/ttydev.h", "sys/ioctl_compat.h"),
          "termio.h", List.of("sys/termio.h"),
          "termios.h", List.of("sys/termios.h"),
          "signal.h", List.of("sys/signal.h"),
          "fcntl.h", List.of("sys/fcntl.h"),
          "errno.h", List.of("sys/errno.h"),
          "termcap.h", List.of("term.h"),
          "sys/ioctl.h",
              List.of("sys/filio.h", "sys/ttycom.h", "sys/ttychars.h", "sys/ttydefaults.h"));

  private final Path root;

  Workshop() throws IOException {
    root = Files.createTempDirectory("ttycompat-cc");
  }

  /** Writes text files into a folder, making the folders that they need. */
  public static void write(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey()).toAbsolutePath();
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  void stock(Platform platform) throws IOException {
    Map<String, String> headers = new LinkedHashMap<>(Headers.forCc(platform));
    ALIASES.forEach(
        (name, others) -> others.forEach(other -> headers.put(other, "#include <" + name + ">\n")));
    write(root.resolve("include"), headers);
    for (String name : RESOURCES) {
      try (InputStream in =
          Objects.requireNonNull(Workshop.class.getResourceAsStream(name), name)) {
        write(root, Map.of(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
  }

  Path file(String name) {
    return root.resolve(name);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
