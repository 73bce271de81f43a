package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EFAULT;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TCHARS;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/** The router's promises, for each request that each platform numbers. */
class EveryRequestTest {
  /**
   * What is left unserved on purpose. A request that is new to a profile must join or be served.
   */
  private static final List<String> REFUSED =
      List.of(
          // The master's modes that no program of today uses.
          "TIOC(UCNTL|REMOTE)",
          // Consoles, keyboards, device names and files that are no terminal.
          "O?TIOCS?CONS|TIOC(LINUX|KBO[NF])|KBENABLED",
          "FIO(QSIZE|DTYPE|DGNAME|GETLBA|NSPACE)",
          // Particular serial hardware.
          "TIOC([GS](SERIAL|RS485|ISO7816|PPS)|SER.*|GICOUNT|MIWAIT|GPPSEV|[CS]ILOOP|MOD[GS])",
          "TIOC(M[GS]DTRWAIT|.*TIMESTAMP|DSIMICROCODE)|TIOHMODE|TC[GS]ETX[FW]?|TCDSET|RTS_TOG",
          // The private requests of disciplines that are not modelled.
          "DIOC.*|LD(OPEN|CLOSE|CHG|[GS]ETT|.MAP)");

  /** What only a pair serves. */
  private static final String OF_PAIRS = "TIOC(G?PKT|GPTN|[GS]PTLCK|PTYGNAME|GDEV)";

  private static final Map<Structure, String> REQUESTS_OF =
      Map.of(
          SGTTYB, "TIOC[GS]ETP|TIOCSETN",
          TCHARS, "TIOC[GS]ETC",
          LTCHARS, "TIOC[GS]LTC",
          LOCAL_MODE, "TIOCL([GS]ET|BI[SC])");

  static List<String> profiles() {
    return Profile.names();
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void isServedOrDeliberatelyRefused(String name) {
    Caller guest = new Caller(name);
    Platform platform = Platform.of(guest.router.profile());
    List<String> excuses = new ArrayList<>(REFUSED);
    REQUESTS_OF.forEach(
        (structure, requests) -> excuses.add(platform.has(structure) ? "" : requests));

    for (Request request : guest.requests()) {
      if (request.argument() == Request.Argument.UNKNOWN
          && platform.requestTable().fixedAnswer(request.name()).isEmpty()) {
        assertTrue(excuses.stream().anyMatch(request.name()::matches), request + " is unserved");
        assertEquals(
            guest.error(platform.requestTable().unknown()),
            guest.call(request.name(), Caller.AT),
            request.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void aGetStoresExactlyItsStructure(String name) {
    Caller onLine = new Caller(name, Device.SERIAL);
    onLine.terminal.resize(new WindowSize(24, 80)); // Solaris refuses to report an unknown one.
    for (Request request : onLine.requests()) {
      if (request.argument() != Request.Argument.OUT) {
        continue;
      }
      Caller guest = request.name().matches(OF_PAIRS) ? Caller.atMaster(name) : onLine;
      byte[] expected = HexFormat.of().parseHex(guest.get(request.name()));
      byte[] around = guest.ram.clone();
      Arrays.fill(around, Caller.AT, Caller.AT + request.size(), Caller.UNTOUCHED);
      assertTrue(IntStream.range(0, around.length).allMatch(i -> around[i] == Caller.UNTOUCHED));

      // Equal results over other old contents show that padding is stored too.
      ByteBuffer exact = ByteBuffer.allocateDirect(request.size());
      assertEquals(
          0, guest.router.ioctl(guest.file, request.number(), 64, GuestMemory.of(exact, 64)));
      assertEquals(ByteBuffer.wrap(expected), exact, request.name());
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void aStructureThatEndsOutsideMemoryIsAFaultAndChangesNothing(String name) {
    Caller onLine = new Caller(name, Device.SERIAL);
    onLine.terminal.resize(new WindowSize(24, 80)); // Solaris refuses to report an unknown one.
    onLine.type("pending");
    for (Request request : onLine.requests()) {
      if (request.size() > 0) {
        Caller guest = request.name().matches(OF_PAIRS) ? Caller.atMaster(name) : onLine;
        String before = guest.terminal.snapshot();
        for (long address : new long[] {guest.ram.length - request.size() + 1, -1, 1L << 32}) {
          assertEquals(guest.error(EFAULT), guest.call(request.name(), address), request.name());
        }
        assertEquals(before, guest.terminal.snapshot(), request.name());
        assertArrayEquals(new byte[guest.ram.length], guest.ram);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void aClosedFileIsBad(String name) {
    Caller guest = new Caller(name);
    guest.file.close();
    for (Request request : guest.requests()) {
      assertEquals(-9, guest.call(request.name(), Caller.AT), request.name());
    }
    assertEquals(-9, guest.call("NOSUCH", 0));
  }

  @Property(seed = "1", tries = 20)
  void nameAndNumberAgreeAndAFailureLeavesTheModes(@ForAll Random random) {
    for (String name : Profile.names()) {
      Device device = Device.values()[random.nextInt(2)];
      Caller byName = new Caller(name, device);
      Caller byNumber = new Caller(name, device);
      List<Request> requests = byName.requests();
      for (int step = 0; step < 100; step++) {
        Request request = requests.get(random.nextInt(requests.size()));
        long argument = random.nextBoolean() ? random.nextInt(4) : random.nextInt(300);
        random.nextBytes(byName.ram);
        System.arraycopy(byName.ram, 0, byNumber.ram, 0, byName.ram.length);
        TtyState before = byName.file.state();

        int result = byName.call(request.name(), argument);

        String call = name + " " + request;
        assertEquals(
            result,
            byNumber.router.ioctl(byNumber.file, request.number(), argument, byNumber.memory),
            call);
        assertArrayEquals(byName.ram, byNumber.ram, call);
        if (result < 0) {
          assertEquals(setByProgram(before), setByProgram(byName.file.state()), call);
        }
      }
    }
  }

  /** Leaves out the driver's own bits: PENDIN, and one that System V's flush clears in c_lflag. */
  private static TtyState setByProgram(TtyState state) {
    return state.without(PENDIN).withResidue(Residue.LOCAL_BITS, 0);
  }
}
