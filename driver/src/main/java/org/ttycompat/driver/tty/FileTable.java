package org.ttycompat.driver.tty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttycompat.driver.snapshot.Archive;

/** The open descriptors of a terminal, oldest first. Those that were revoked stay until closed. */
final class FileTable {
  private final List<Descriptor> files = new ArrayList<>(1);

  List<Descriptor> all() {
    return List.copyOf(files);
  }

  /** The descriptors that still reach the terminal. */
  Stream<Descriptor> live() {
    return files.stream().filter(file -> file.check() == 0);
  }

  boolean hasLive() {
    return live().findAny().isPresent();
  }

  /** The open files that want SIGIO. */
  Stream<OpenFileDescription> asynchronous() {
    return live().map(Descriptor::description).filter(description -> description.async);
  }

  void add(Descriptor file, OpenFileDescription description) {
    file.referTo(description);
    files.add(file);
  }

  void remove(Descriptor file) {
    files.remove(file);
    file.referTo(null);
  }

  void revokeAll() {
    files.forEach(file -> file.description().revoked = true);
  }

  /** Each file names the first that shares its description. */
  void persist(Archive archive) {
    Map<OpenFileDescription, Integer> firstUsers = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      firstUsers.putIfAbsent(files.get(i).description(), i);
    }
    archive.parts(
        "files",
        all(),
        () -> new Descriptor(1),
        (saved, entry) -> {
          int pid = entry.number("pid", saved.pid(), 1, Integer.MAX_VALUE);
          Descriptor file = entry.isLoading() ? new Descriptor(pid) : saved;
          if (entry.isLoading()) {
            add(file, new OpenFileDescription());
          }
          int first = firstUsers.getOrDefault(file.description(), 0);
          first = entry.number("sharesWith", first, 0, files.size() - 1);
          file.referTo(files.get(first).description());
          file.description().persist(entry);
          file.closeOnExec = entry.flag("closeOnExec", file.closeOnExec);
          entry.retired("writerSleeps");
        });
  }
}
