package org.ttycompat.wasm.calls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A file of the host, within a folder that the program was given.
 *
 * @param folder the folder's real path
 * @param path the file
 */
record Place(Path folder, Path path) {
  /** Fails with EACCES if the name leads out of the folder, by dots or by a symbolic link. */
  Place resolve(String name) {
    try {
      Path resolved = path.resolve(name);
      if (isInside(resolved) && isInside(resolved.normalize())) {
        return new Place(folder, resolved.normalize());
      }
    } catch (IOException | InvalidPathException expected) {
      // A link that leads nowhere could create a file anywhere, so it is refused too.
    }
    throw new Wasi.Failure(Wasi.EACCES);
  }

  private boolean isInside(Path file) throws IOException {
    Path existing = file;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    return existing != null && existing.toRealPath().startsWith(folder);
  }
}
