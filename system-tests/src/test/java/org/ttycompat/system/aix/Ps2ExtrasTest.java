package org.ttycompat.system.aix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IXON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** AIX PS/2: paging, logging, the enhanced-edit template, and the assumed request numbers. */
class Ps2ExtrasTest {
  @Test
  void thePagingCommandIsAnEncodingAndTheLengthNeedsItsFlag() {
    Guest tty = Ps2.opened().has("TCGLEN", "00 18");
    tty.set("TCSLEN", "01 05").has("TCGLEN", "01 18");
    tty.set("TCSLEN", "04 05").has("TCGLEN", "01 05");
    tty.set("TCSLEN", "02 09").has("TCGLEN", "00 05");
    tty.set("TCSLEN", "05 ff").has("TCGLEN", "01 ff");
    assertEquals("EINVAL", tty.ioctl("TCSLEN", "07 01"));
    tty.has("TCGLEN", "01 ff");
  }

  @OnBothDisciplines
  void outputHoldsAfterAPageUntilAKeyWhichIsNotRead(int line) {
    paged(line)
        .write("1\n2\n3\n4\n5\n")
        .shows("1\n2\n")
        .type(" ")
        .shows("3\n4\n")
        .type("\21")
        .shows("5\n")
        .reads();
  }

  @OnBothDisciplines
  void aKeyWithNoOutputWaitingIsReadAndStartsAFreshPage(int line) {
    paged(line).write("1\n2\n").type("a").write("3\n4\n5\n").shows("3\n4\n").reads("a");
  }

  @OnBothDisciplines
  void turningPagingOffReleasesOutput(int line) {
    paged(line).write("1\n2\n3\n4\n5\n").set("TCSLEN", "02 00").shows("3\n4\n5\n");
  }

  @OnBothDisciplines
  void anInterruptEndsAHeldPage(int line) {
    paged(line).write("1\n2\n3\n").type("\177").signals(SIGINT).shows("").write("4\n").shows("4\n");
  }

  @Test
  void loggingCopiesWritesToTheChosenQueueWhileItIsOn() {
    List<String> log = new ArrayList<>();
    Guest tty =
        new Guest(
            Terminal.builder(Profile.named("aix-ps2"))
                .logQueue(7, message -> log.add(new String(message, ISO_8859_1))));
    assertEquals("EINVAL", tty.ioctl("TCLOG", int32(1) + int32(7)));
    assertEquals("EINVAL", tty.ioctl("TCLOG", int32(3) + int32(8)));
    tty.set("TCLOG", int32(2) + int32(7)).write("no");
    tty.set("TCLOG", int32(1) + int32(0)).write("one\n").shows("one\n").write("two");
    tty.set("TCLOG", int32(0) + int32(0)).write("no");
    assertEquals(List.of("one\n", "two"), log);
  }

  @Test
  void theTemplateGoesThroughTheNestedPointerWithoutATerminator() {
    Guest tty = withTemplate("dir *.c", 5);
    Arrays.fill(tty.memory, 512, 520, (byte) '?');
    tty.set("LDGETDT", int32(512) + int32(99));
    assertEquals(int32(512) + int32(5), HexFormat.of().formatHex(tty.memory, 0, 8));
    assertEquals("dir *???", new String(tty.memory, 512, 8, ISO_8859_1));
  }

  @Test
  void theTemplateIsCutToItsBufferAndMinusOneLeavesItAlone() {
    Guest tty = withTemplate("x".repeat(200), 200).set("LDSETDT", int32(0) + int32(-1));
    tty.set("LDGETDT", int32(512) + int32(0));
    assertEquals(int32(128), HexFormat.of().formatHex(tty.memory, 4, 8));
  }

  @Test
  void theTemplateNeedsItsDisciplineAndAGoodPointer() {
    Guest tty = withTemplate("dir", 3);
    assertEquals("EFAULT", tty.ioctl("LDSETDT", int32(1023) + int32(2)));
    assertEquals("EFAULT", tty.ioctl("LDGETDT", int32(1023) + int32(0)));
    assertEquals("EINVAL", tty.ioctl("LDSETDT", int32(256) + int32(-2)));
    tty.set("TIOCSETD", int32(0));
    assertEquals("EINVAL", tty.ioctl("LDSETDT", int32(256) + int32(3)));
    assertEquals("EINVAL", tty.ioctl("LDGETDT", int32(256) + int32(3)));
  }

  @Test
  void everyRequestThatTheManualNamesIsServed() {
    IoctlRouter router = Ps2.opened().router;
    String names =
"""
FIONBIO FIONREAD LDGETDT LDSETDT TCFLSH TCGETA TCGLEN TCLOG TCSBRK TCSETA TCSETAF TCSETAW
TCSLEN TCXONC TIOCCBRK TIOCCDTR TIOCEXCL TIOCFLUSH TIOCGETC TIOCGETD TIOCGETP TIOCGLTC
TIOCGPGRP TIOCGWINSZ TIOCHPCL TIOCLBIC TIOCLBIS TIOCLGET TIOCLSET TIOCNOTTY TIOCNXCL
TIOCOUTQ TIOCSBRK TIOCSDTR TIOCSETC TIOCSETD TIOCSETN TIOCSETP TIOCSLTC TIOCSPGRP
TIOCSTART TIOCSTI TIOCSTOP TIOCSWINSZ TIONREAD""";
    for (String name : names.split("\\s+")) {
      assertNotEquals(
          Request.Argument.UNKNOWN, router.request(name).orElseThrow().argument(), name);
    }
  }

  @Test
  void aUsersProfileOverridesTheAssumedNumbers(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("mine.json"),
"""
{"format": 1, "name": "mine", "extends": "aix-ps2",
 "requests": {"TCGLEN": "0x5440"}, "errno": {"EINVAL": 99}}
""");
    Guest mine = new Guest(Terminal.builder(Profile.load(file)));
    GuestMemory memory = GuestMemory.of(mine.memory);
    assertEquals(0, mine.router.ioctl(mine.file, 0x5440, 0, memory));
    assertEquals(24, mine.memory[1]);
    assertEquals(-99, mine.router.ioctl(mine.file, 0x5421, 0, memory));
    assertEquals(0, mine.router.ioctl(mine.file, 0x5401, 0, memory));
    assertTrue(Profile.named("aix-ps2").assumptions().containsKey("requests"));
  }

  private static Guest paged(int line) {
    return Ps2.with(line, IXON, 0, ISIG).set("TCSLEN", "05 02");
  }

  private static Guest withTemplate(String text, int length) {
    Guest tty = Ps2.with(1, 0, 0, ICANON);
    System.arraycopy(text.getBytes(ISO_8859_1), 0, tty.memory, 256, text.length());
    return tty.set("LDSETDT", int32(256) + int32(length));
  }
}
