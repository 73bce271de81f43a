package org.ttycompat.system.router;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;

/** A program on a newly opened terminal, whose arguments are written in hex. */
final class Caller {
  static final int AT = 16;
  static final byte UNTOUCHED = (byte) 0xa5;
  private static final HexFormat HEX = HexFormat.of();

  final IoctlRouter router;
  final Terminal terminal;
  final OpenFile file;
  final byte[] ram = new byte[AT + 256];
  final GuestMemory memory = GuestMemory.of(ram);

  Caller(String profile) {
    this(profile, Profile.named(profile).device());
  }

  Caller(String profile, Device device) {
    router = IoctlRouter.of(Profile.named(profile));
    terminal = Terminal.builder(router.profile()).device(device).clock(new VirtualClock()).build();
    file = terminal.open();
  }

  private Caller(IoctlRouter router, Terminal terminal, OpenFile file) {
    this.router = router;
    this.terminal = terminal;
    this.file = file;
  }

  /** A guest that holds the master of a pair. */
  static Caller atMaster(String profile) {
    IoctlRouter router = IoctlRouter.of(Profile.named(profile));
    PtyTable ptys =
        PtyTable.builder(Terminal.builder(router.profile()).clock(new VirtualClock())).build();
    OpenFile master = ptys.openMaster(1).file();
    return new Caller(router, ptys.terminal(0).orElseThrow(), master);
  }

  Request request(String name) {
    return router.request(name).orElseThrow();
  }

  List<Request> requests() {
    return router.profile().requests().keySet().stream().map(this::request).distinct().toList();
  }

  int error(Errno errno) {
    return -router.profile().number(errno);
  }

  int call(String request, long argument) {
    return router.ioctl(file, request, argument, memory);
  }

  /** The bytes that a request stores. */
  String get(String request) {
    Arrays.fill(ram, UNTOUCHED);
    assertEquals(0, call(request, AT), request);
    return HEX.formatHex(ram, AT, AT + request(request).size());
  }

  /** Makes a request with these bytes, which may have spaces between members. */
  int send(String request, String hex) {
    byte[] bytes = HEX.parseHex(hex.replace(" ", ""));
    assertEquals(request(request).size(), bytes.length, request);
    System.arraycopy(bytes, 0, ram, AT, bytes.length);
    return call(request, AT);
  }

  void set(String request, String hex) {
    assertEquals(0, send(request, hex), request);
  }

  /** Gets a structure, overwrites some of its bytes and sets it. */
  void change(String get, String set, int offset, String hex) {
    String bytes = hex.replace(" ", "");
    set(
        set,
        new StringBuilder(get(get))
            .replace(2 * offset, 2 * offset + bytes.length(), bytes)
            .toString());
  }

  /** Asserts what a get stores from an offset on. */
  void assertStores(String request, int offset, String hex) {
    String bytes = hex.replace(" ", "");
    assertEquals(bytes, get(request).substring(2 * offset, 2 * offset + bytes.length()), request);
  }

  void type(String keys) {
    terminal.receive(keys.getBytes(ISO_8859_1));
  }

  int write(String text) {
    return file.write(text.getBytes(ISO_8859_1), 0, text.length());
  }
}
