package org.ttycompat.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dylibso.chicory.compiler.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A folder of translated modules, each under its digest. One that fails us only costs time. */
record TranslationCache(Path folder) implements Cache {
  @Override
  public byte @Nullable [] get(String digest) {
    try {
      return Files.readAllBytes(file(digest));
    } catch (IOException missing) {
      return null;
    }
  }

  /** The file appears whole or not at all, since another run may be looking for it. */
  @Override
  public void putIfAbsent(String digest, byte[] classes) {
    try {
      Path partial = Files.createTempFile(Files.createDirectories(folder), null, null);
      Files.move(Files.write(partial, classes), file(digest), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException expected) {
      // The next run translates the module again.
    }
  }

  private Path file(String digest) {
    return folder.resolve(HexFormat.of().formatHex(digest.getBytes(UTF_8)));
  }
}
