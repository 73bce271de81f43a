package org.ttycompat.system.router;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** Pairs through the public API. The recordings check Linux in detail; here is what all share. */
class PairTest {
  private static final String PAIRED = "paired";

  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final int pid = processes.startSession();
  private final List<Signal> signals = new CopyOnWriteArrayList<>();
  private final List<OpenFile> descriptors = new ArrayList<>();
  private final byte[] memory = new byte[256];
  private IoctlRouter router;
  private PtyTable ptys;
  private OpenFile master;
  private OpenFile slave;

  static Stream<String> paired() {
    return Profile.names().stream().filter(name -> !List.of("v7", "sysv").contains(name));
  }

  static Stream<String> withPackets() {
    return paired().filter(name -> Profile.named(name).requests().containsKey("TIOCPKT"));
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void whatOneSideWritesTheOtherReads(String profile) {
    openPair(profile);
    assertEquals("waits", read(master));
    assertEquals("3", write(master, "ls\r"));
    assertEquals("ls\n", read(slave));
    assertEquals("4", write(slave, "out\n"));
    assertTrue(master.isReady(Readiness.READABLE));
    assertEquals("ls\r\nout\r\n", read(master));
    assertFalse(master.isReady(Readiness.READABLE));
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void aMasterWaitsForRoomAndLosesNoKey(String profile) {
    openPair(profile);
    slave.update(Tty.When.TCSANOW, modes -> modes.without(ECHO));
    int written = 0;
    for (int count;
        (count = master.write("a line\n".getBytes(ISO_8859_1), written % 7, 7 - written % 7))
            > 0; ) {
      written += count;
    }
    assertFalse(master.isReady(Readiness.WRITABLE));
    int read = 0;
    for (String line; !(line = read(slave)).equals("waits"); read += line.length()) {
      assertEquals("a line\n", line);
    }
    assertEquals(written - written % 7, read);
    assertTrue(master.isReady(Readiness.WRITABLE));
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void theMastersLastCloseHangsTheSlaveUp(String profile) {
    openPair(profile);
    slave.update(Tty.When.TCSANOW, modes -> modes.without(CLOCAL).with(HUPCL));
    OpenFile copy = master.duplicate(pid);
    master.close();
    assertEquals(List.of(), signals);
    copy.close();
    assertTrue(signals.contains(Signal.SIGHUP));
    assertTrue(slave.isReady(Readiness.HUNG_UP));
    assertEquals(profile.equals("bsd43") ? "EIO" : "", read(slave));
    assertEquals("ENOENT", show(ptys.openSlave(0, pid).result()));
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void notEvenClocalKeepsASlaveAliveWithoutItsMaster(String profile) {
    openPair(profile);
    slave.update(Tty.When.TCSANOW, modes -> modes.with(CLOCAL));
    master.close();
    assertTrue(List.of("", "EIO").contains(read(slave)));
    assertTrue(List.of("EIO", "ENXIO").contains(write(slave, "x")));
  }

  @ParameterizedTest
  @CsvSource({"linux, EIO", "bsd43, EIO", "aix, EIO", "macos, ''", "freebsd, ''", "solaris, ''"})
  void theMasterReadsWhatIsLeftAndThenLearnsOfTheSlavesClose(String profile, String end) {
    openPair(profile);
    write(slave, "bye");
    slave.close();
    assertTrue(master.isReady(Readiness.HUNG_UP));
    assertEquals("bye", read(master));
    assertEquals(end, read(master));
  }

  @ParameterizedTest
  @MethodSource("withPackets")
  void packetModeTellsOfFlushesAndFlowControl(String profile) {
    openPair(profile);
    memory[0] = 1;
    assertEquals("0", ioctl(master, "TIOCPKT", 0));
    assertNotEquals("0", ioctl(slave, "TIOCPKT", 0));
    write(slave, "data");
    assertEquals("\0data", read(master));
    slave.flush(Tty.Queue.TCIOFLUSH);
    assertTrue(master.isReady(Readiness.URGENT));
    assertEquals("\003", read(master));
    slave.flow(Tty.Flow.TCOOFF);
    assertEquals("\004", read(master));
    slave.flow(Tty.Flow.TCOON);
    assertEquals("\010", read(master));
    slave.update(Tty.When.TCSANOW, modes -> modes.without(IXON));
    assertEquals("\020", read(master));
    assertEquals("waits", read(master));
  }

  @ParameterizedTest
  @CsvSource({"linux, early", "macos, waits", "bsd43, waits"})
  void aStopHoldsEarlierOutputOnlyWhereTheMasterReadsTheQueue(String profile, String read) {
    openPair(profile);
    write(slave, "early");
    write(master, "\023");
    assertEquals(read, read(master));
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void aBlockingReadOnTheMasterWakesForOutput(String profile) {
    openPair(profile);
    CompletableFuture<String> screen = CompletableFuture.supplyAsync(() -> read(master.blocking()));
    while (!ptys.terminal(0).orElseThrow().isWaitedOn() && !screen.isDone()) {
      Thread.yield();
    }
    write(slave, "x");
    assertEquals("x", screen.orTimeout(2, TimeUnit.MINUTES).join());
  }

  @ParameterizedTest
  @MethodSource(PAIRED)
  void aSnapshotHoldsEveryPairAndBothSides(String profile) {
    openPair(profile);
    ptys.openMaster(pid);
    write(master, "half");
    String snapshot = ptys.snapshot();
    PtyTable restored = builder(profile).restore(snapshot);
    assertEquals(snapshot, restored.snapshot());
    assertEquals(List.of(0, 1), restored.numbers());
    List<OpenFile> files = restored.terminal(0).orElseThrow().files();
    write(files.get(0), "\r");
    assertEquals("half\r\n", read(files.get(0)));
    assertEquals("half\n", read(files.get(1)));
  }

  @ParameterizedTest
  @CsvSource({"linux, ENOSPC", "macos, ENXIO", "bsd43, ENXIO", "freebsd, EAGAIN"})
  void aFullTableRefusesUntilBothSidesOfAPairHaveClosed(String profile, String error) {
    openPair(profile);
    assertEquals(1, ptys.openMaster(pid).file().option(Tty.Option.PTY_NUMBER));
    master.close();
    assertEquals(error, show(ptys.openMaster(pid).result()));
    slave.close();
    assertEquals(List.of(1), ptys.numbers());
    assertEquals(0, ptys.openMaster(pid).file().option(Tty.Option.PTY_NUMBER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv"})
  void theOldestSystemsHadNoPairs(String profile) {
    assertEquals(
        profile + " had no pseudo-terminal pairs",
        assertThrows(IllegalArgumentException.class, () -> builder(profile)).getMessage());
  }

  /** The values are O_RDONLY|O_NONBLOCK|O_CLOEXEC in each machine's asm/fcntl.h. */
  @ParameterizedTest
  @CsvSource({
    "linux, 0x80800",
    "linux-alpha, 0x200004",
    "linux-mips, 0x80080",
    "linux-sparc, 0x404000",
    "linux-powerpc, 0x80800"
  })
  void thePeerIsOpenedWithTheMachinesOwnFlags(String profile, int flags) {
    openPair(profile);
    assertEquals("3", ioctl(master, "TIOCGPTPEER", flags));
    OpenFile peer = descriptors.get(0);
    assertEquals(1, peer.option(Tty.Option.CLOSE_ON_EXEC));
    assertEquals("EAGAIN", read(peer));
    assertEquals("EBADF", write(peer, "x"));
  }

  @Test
  void aTableOfEightBitCleanTerminalsPassesTheEighthBit() {
    Profile profile = Profile.named("bsd43");
    ptys =
        PtyTable.builder(Terminal.builder(profile).modes(profile.saneModes()).eightBitClean(true))
            .build();
    master = ptys.openMaster(1).file();
    write(ptys.openSlave(0, 1).file(), "\351");
    assertEquals("\351", read(master));
  }

  @Test
  void macosNamesAndUnlocksTheSlaveByRequest() {
    openPair("macos");
    OpenFile second = ptys.openMaster(pid).file();
    assertEquals("EAGAIN", show(ptys.openSlave(1, pid).result()));
    assertEquals("0", ioctl(second, "TIOCPTYGRANT", 0));
    assertEquals("0", ioctl(second, "TIOCPTYUNLK", 0));
    assertEquals("0", ioctl(second, "TIOCPTYGNAME", 0));
    assertEquals("/dev/ttys001\0", new String(memory, 0, 13, ISO_8859_1));
    assertEquals(0, ptys.openSlave(1, pid).result());
  }

  @Test
  void theControllingTerminalIsOpenedByAnyMember() {
    openPair("linux");
    Terminal terminal = ptys.terminal(0).orElseThrow();
    assertEquals(pid, terminal.session());
    assertEquals(pid, terminal.foregroundGroup());
    write(ptys.openControlling(processes.fork(pid)).file(), "tty");
    assertEquals("tty", read(master));
    assertEquals("ENXIO", show(ptys.openControlling(processes.startSession()).result()));
    assertEquals("0", ioctl(slave, "TIOCGDEV", 0));
    assertEquals(0x8800, ByteBuffer.wrap(memory).order(ByteOrder.LITTLE_ENDIAN).getInt());
  }

  private PtyTable.Builder builder(String name) {
    Profile profile = Profile.named(name);
    return PtyTable.builder(
            Terminal.builder(profile)
                .modes(profile.saneModes())
                .processes(processes)
                .clock(new VirtualClock()))
        .limit(2)
        .descriptors(file -> descriptors.add(file) ? 2 + descriptors.size() : -1)
        .onNewPair(
            (terminal, number) -> terminal.onSignal((signal, target) -> signals.add(signal)));
  }

  private void openPair(String profile) {
    router = IoctlRouter.of(Profile.named(profile));
    ptys = builder(profile).build();
    master = ptys.openMaster(pid).file();
    master.master().orElseThrow().setLocked(false);
    slave = ptys.openSlave(0, pid).file();
    slave.acquire(false);
  }

  private String ioctl(Tty file, String request, long argument) {
    int result = router.ioctl(file, request, argument, GuestMemory.of(memory));
    return router.errno(result).map(Errno::name).orElse("" + result);
  }

  private static String read(Tty file) {
    byte[] buffer = new byte[100];
    int count = file.read(buffer, 0, buffer.length);
    return count < 0 ? show(count) : new String(buffer, 0, count, ISO_8859_1);
  }

  private static String write(Tty file, String text) {
    return show(file.write(text.getBytes(ISO_8859_1), 0, text.length()));
  }

  private static String show(int result) {
    if (result == WOULD_WAIT) {
      return "waits";
    }
    return result < 0 ? Result.errno(result).name() : "" + result;
  }
}
