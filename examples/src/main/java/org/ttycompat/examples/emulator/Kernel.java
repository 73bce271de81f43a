package org.ttycompat.examples.emulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/**
 * The system calls of a Linux machine with a console and pseudo-terminals. Each takes and returns
 * the guest's own numbers, or {@link Result#WOULD_WAIT}.
 */
final class Kernel {
  private static final Profile LINUX = Profile.named("linux");
  private static final IoctlRouter ROUTER = IoctlRouter.of(LINUX);
  private static final int EBADF = ROUTER.toGuest(Result.failure(Errno.EBADF));
  private static final Map<Readiness, Integer> POLL_BITS =
      Map.of(
          Readiness.READABLE, 0x01,
          Readiness.URGENT, 0x02,
          Readiness.WRITABLE, 0x04,
          Readiness.ERROR, 0x08,
          Readiness.HUNG_UP, 0x10);

  final Terminal console;

  private final Tasks tasks = new Tasks();
  private final PtyTable ptys;
  private final Consumer<String> trace;

  /** Every terminal so far, since each must hear of an exit. */
  private final List<Terminal> terminals = new ArrayList<>();

  private final Map<Integer, Map<Integer, OpenFile>> descriptors = new HashMap<>();

  Kernel(Consumer<String> trace) {
    this.trace = trace;
    Terminal.Builder builder = Terminal.builder(LINUX).processes(tasks);
    console = builder.build();
    watch(console);
    ptys =
        PtyTable.builder(builder)
            .onNewPair((terminal, number) -> watch(terminal))
            .descriptors(this::install)
            .limit(16)
            .build();
  }

  /** Makes a process that leads a session on the console, which it has open as descriptor 0. */
  int login() {
    int pid = tasks.start();
    OpenFile file = console.newFile(pid);
    int result = file.open();
    if (result != 0) {
      throw new IllegalStateException("the console does not open: " + ROUTER.toGuest(result));
    }
    install(file);
    return pid;
  }

  /** Opens for reading and writing. */
  int open(int pid, String path) {
    PtyTable.Opened opened;
    if (path.equals("/dev/ptmx")) {
      opened = ptys.openMaster(pid);
    } else if (path.equals("/dev/tty")) {
      opened = ptys.openControlling(pid);
    } else if (path.matches("/dev/pts/\\d{1,5}")) {
      opened = ptys.openSlave(Integer.parseInt(path.substring("/dev/pts/".length())), pid);
    } else {
      return ROUTER.toGuest(Result.failure(Errno.ENOENT));
    }
    return opened.result() == 0 ? install(opened.file()) : ROUTER.toGuest(opened.result());
  }

  /** One line serves the console, a master and a slave. */
  int ioctl(int pid, int fd, long request, long argument, byte[] ram) {
    int result = on(pid, fd, file -> ROUTER.ioctl(file, request, argument, GuestMemory.of(ram)));
    String name = ROUTER.request(request).map(Object::toString).orElse("unknown");
    trace.accept("[" + pid + "] ioctl(" + fd + ", " + name + ") = " + result);
    return result;
  }

  int read(int pid, int fd, byte[] ram, int address, int length) {
    return on(pid, fd, file -> ROUTER.toGuest(file.read(ram, address, length)));
  }

  int write(int pid, int fd, byte[] ram, int address, int length) {
    return on(pid, fd, file -> ROUTER.toGuest(file.write(ram, address, length)));
  }

  /** The events of one descriptor, without waiting. */
  int poll(int pid, int fd) {
    return on(
        pid,
        fd,
        file ->
            POLL_BITS.entrySet().stream()
                .filter(bit -> file.isReady(bit.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum());
  }

  int close(int pid, int fd) {
    OpenFile file = filesOf(pid).remove(fd);
    if (file == null) {
      return EBADF;
    }
    file.close();
    return 0;
  }

  int fork(int pid) {
    int child = tasks.fork(pid);
    filesOf(pid).forEach((fd, file) -> filesOf(child).put(fd, file.duplicate(child)));
    return child;
  }

  void setsid(int pid) {
    tasks.startSession(pid);
  }

  void exit(int pid) {
    trace.accept("[" + pid + "] exits");
    filesOf(pid).values().forEach(OpenFile::close);
    descriptors.remove(pid);
    tasks.remove(pid);
    terminals.forEach(terminal -> terminal.leaderExited(pid));
  }

  /** The number of a signal that the process has been sent and has not yet taken, or 0. */
  int takeSignal(int pid) {
    return tasks.takeSignal(pid).map(signal -> LINUX.number(signal).orElseThrow()).orElse(0);
  }

  List<Integer> pairsInUse() {
    return ptys.numbers();
  }

  private void watch(Terminal terminal) {
    terminals.add(terminal);
    terminal.onSignal(this::kill);
  }

  private void kill(Signal signal, int target) {
    trace.accept(signal + " to " + (target < 0 ? "group " + -target : "process " + target));
    tasks.kill(signal, target);
  }

  /** Gives a file the lowest free descriptor of its process. */
  private int install(OpenFile file) {
    Map<Integer, OpenFile> files = filesOf(file.pid());
    int fd = 0;
    while (files.containsKey(fd)) {
      fd++;
    }
    files.put(fd, file);
    return fd;
  }

  private int on(int pid, int fd, ToIntFunction<OpenFile> call) {
    OpenFile file = filesOf(pid).get(fd);
    return file == null ? EBADF : call.applyAsInt(file);
  }

  private Map<Integer, OpenFile> filesOf(int pid) {
    return descriptors.computeIfAbsent(pid, unused -> new HashMap<>());
  }
}
