package org.ttycompat.examples.readme;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** The snippets of the guide to emulators that the emulator example does not hold. */
class EmulatorsGuideTest {
  @Test
  void theRecipe() {
    Profile profile = Profile.named("bsd43");
    IoctlRouter router = IoctlRouter.of(profile);
    Terminal terminal = Terminal.builder(profile).modes(profile.saneModes()).build();
    OpenFile file = terminal.open();
    byte[] ram = new byte[4096];

    // The guest reads before anything is typed, so it must sleep.
    int early = router.toGuest(file.read(ram, 0x200, 80)); // Result.WOULD_WAIT

    // The user types a line. The guest asks how much there is (FIONREAD), and reads again.
    terminal.receive("hi\r".getBytes(US_ASCII));
    int asked = router.ioctl(file, 0x4004667f, 0x100, GuestMemory.of(ram)); // 0; ram[0x100] is 3
    int count = router.toGuest(file.read(ram, 0x200, 80)); // 3; ram holds "hi\n"

    // The terminal has echoed the line for the screen.
    byte[] screen = new byte[80];
    int shown = terminal.transmit(screen, 0, screen.length); // 4: "hi\r\n"

    assertEquals(List.of(Result.WOULD_WAIT, 0, 3), List.of(early, asked, (int) ram[0x100]));
    assertEquals("hi\n", new String(ram, 0x200, count, US_ASCII));
    assertEquals("hi\r\n", new String(screen, 0, shown, US_ASCII));
  }

  @Test
  void signalsForInput() {
    List<String> signals = new ArrayList<>();

    SimpleProcessTable processes = new SimpleProcessTable();
    Terminal terminal = Terminal.builder(Profile.named("linux")).processes(processes).build();
    terminal.onSignal((signal, target) -> signals.add(signal + " " + target));
    int shell = processes.startSession();
    OpenFile file = terminal.newFile(shell);
    int result = file.open(OpenFile.Flag.O_RDONLY);

    file.setOption(Tty.Option.OWNER_PROCESS, shell);
    file.setOption(Tty.Option.ASYNC, 1);
    terminal.receive("\r".getBytes(US_ASCII));

    assertEquals(0, result);
    assertEquals(shell, terminal.session());
    assertEquals(List.of("SIGIO " + shell), signals);
    assertEquals(Errno.EBADF, Result.errno(file.write(new byte[1], 0, 1)));
  }

  @Test
  void savingPairs() {
    PtyTable.Builder builder = PtyTable.builder(Terminal.builder(Profile.named("linux")));
    PtyTable ptys = builder.build();
    OpenFile master = ptys.openMaster(1).file();
    master.write("a".getBytes(US_ASCII), 0, 1);
    int number = master.option(Tty.Option.PTY_NUMBER);

    PtyTable restored = builder.restore(ptys.snapshot());
    List<OpenFile> files = restored.terminal(number).orElseThrow().files();

    assertEquals(1, files.get(0).read(new byte[8], 0, 8));
  }
}
