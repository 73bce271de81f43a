package org.ttycompat.wasm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testsupport.Needs;

/** The programs in src/test/c, each compiled once for a platform. */
final class Programs {
  private static final Map<Path, WasmProgram> LOADED = new ConcurrentHashMap<>();

  private Programs() {}

  static void needTools() {
    Needs.programs("clang", "wasm-ld");
  }

  static Path file(String name, Profile profile) {
    return Path.of("target", name + "." + profile + ".wasm");
  }

  static WasmProgram of(String name, Profile profile) {
    needTools();
    return LOADED.computeIfAbsent(
        file(name, profile),
        module -> {
          CCompiler.of(profile).compile(List.of(Path.of("src/test/c", name + ".c")), module);
          return WasmProgram.load(module);
        });
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
