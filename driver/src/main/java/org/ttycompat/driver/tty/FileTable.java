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

  /** The descriptors that still reach the terminal. A master's are not among them. */
  Stream<Descriptor> live() {
    return files.stream().filter(FileTable::isLive);
  }

  boolean hasLive() {
    for (int i = 0; i < files.size(); i++) {
      if (isLive(files.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The descriptors of the master, or of the terminal itself, revoked ones included. */
  Stream<Descriptor> side(boolean master) {
    return files.stream().filter(file -> file.isMaster() == master);
  }

  /** The open files of one side that want SIGIO. */
  List<OpenFileDescription> asynchronous(boolean master) {
    List<OpenFileDescription> found = new ArrayList<>();
    for (Descriptor file : files) {
      if (file.isMaster() == master && file.check() == 0 && file.description().async) {
        found.add(file.description());
      }
    }
    return found;
  }

  void add(Descriptor file, OpenFileDescription description) {
    file.referTo(description);
    files.add(file);
  }

  void remove(Descriptor file) {
    files.remove(file);
    file.referTo(null);
  }

  void revoke(boolean master) {
    side(master)
        .map(Descriptor::description)
        .forEach(
            description -> {
              description.revoked = true;
              description.async = false;
            });
  }

  /** Each file names the first that shares its description. */
  void persist(Archive archive, boolean paired) {
    Map<OpenFileDescription, Integer> firstUsers = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      firstUsers.putIfAbsent(files.get(i).description(), i);
    }
    archive.parts(
        "files",
        all(),
        () -> new Descriptor(1, false),
        (saved, entry) -> {
          int pid = entry.number("pid", saved.pid(), 1, Integer.MAX_VALUE);
          boolean master = paired && entry.flag("master", saved.isMaster());
          Descriptor file = entry.isLoading() ? new Descriptor(pid, master) : saved;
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

  private static boolean isLive(Descriptor file) {
    return !file.isMaster() && file.check() == 0;
  }
}
