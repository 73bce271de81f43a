package org.ttycompat.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VERASE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;

/** Gets and data paths allocate nothing in steady state, even without escape analysis. */
class AllocationTest {
  private static final String PROFILES = "org.ttycompat.profiles.Profile#names";
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int CALLS = 1000;
  private static final int[] LENGTHS_IN_TURN = {2, 60, Integer.MAX_VALUE};

  @ParameterizedTest
  @MethodSource(PROFILES)
  void gets(String profile) {
    Guest guest = Guest.loggedIn(Profile.named(profile));
    GuestMemory memory = GuestMemory.of(guest.memory);
    List<Request> allocating =
        guest.router.profile().requests().keySet().stream()
            .map(name -> guest.router.request(name).orElseThrow())
            .filter(request -> request.argument() == Request.Argument.OUT)
            .filter(
                request ->
                    wordsPerCall(() -> guest.router.ioctl(guest.file, request.number(), 0, memory))
                        > 0)
            .toList();
    assertEquals(List.of(), allocating);
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void typingEditingReadingAndWriting(String profile) {
    Guest guest = Guest.loggedIn(Profile.named(profile));
    guest.terminal.onChange(() -> {});
    char erase = (char) guest.file.state().character(VERASE);
    byte[] line = ("a line with a\ttab and a slip" + erase + "\n").getBytes(ISO_8859_1);
    byte[] buffer = new byte[256];
    int[] moved = {0};
    Runnable round =
        () -> {
          guest.terminal.receive(line);
          moved[0] = guest.file.read(buffer, 0, buffer.length);
          guest.file.write(line, 0, line.length);
          guest.terminal.transmit(buffer, 0, buffer.length);
        };
    assertEquals(0, wordsPerCall(round));
    assertEquals(line.length - 2, moved[0]);
  }

  /** A queue gives its large buffer back after each page, and needs a small one for each prompt. */
  @ParameterizedTest
  @MethodSource(PROFILES)
  void pagesAndPromptsInTurn(String name) {
    // On a serial line the page would pass the high-water mark, and a write that waits allocates.
    Profile profile = Profile.named(name);
    Guest guest =
        new Guest(Terminal.builder(profile).device(Device.PTY).modes(profile.saneModes()));
    byte[] page = "\033[01;34mname\033[0m\tanother\n".repeat(30).getBytes(ISO_8859_1);
    byte[] screen = new byte[2 * page.length];
    int[] shown = {0};
    Runnable round =
        () -> {
          for (int length : LENGTHS_IN_TURN) {
            guest.file.write(page, 0, Math.min(length, page.length));
            shown[0] = guest.terminal.transmit(screen, 0, screen.length);
          }
        };
    assertEquals(0, wordsPerCall(round));
    assertTrue(shown[0] > page.length);
  }

  /** The division drops what a compilation or a collection costs once. */
  private static long wordsPerCall(Runnable call) {
    call.run();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < CALLS; i++) {
      call.run();
    }
    return (THREADS.getCurrentThreadAllocatedBytes() - before) / (CALLS * Long.BYTES);
  }
}
