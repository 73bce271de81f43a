package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.ttycompat.api.Signal.SIGTTIN;
import static org.ttycompat.api.Signal.SIGTTOU;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.LTOSTOP;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** AIX PS/2: "The Control Terminal", "Process groups", "Job Access Control" and exclusive use. */
class Ps2ProcessesTest {
  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final int shell = processes.startSession();
  private final Guest tty =
      new Guest(Terminal.builder(Profile.named("aix-ps2")).processes(processes), shell);

  @Test
  void theFirstOpenMakesTheControlTerminalWhichAChildInherits() {
    assertSame(tty.terminal, processes.controllingTerminal(processes.fork(shell)));
    tty.has("TIOCGPGRP", int32(shell));
  }

  @Test
  void tiocnottyGivesItUpAndWithItTheRightToSimulateInput() {
    tty.set("TIOCSTI", "61").call("TIOCNOTTY", 0);
    assertNull(processes.controllingTerminal(shell));
    assertEquals("EACCES", tty.ioctl("TIOCSTI", "61"));
    processes.setPrivileged(shell, true);
    tty.set("TIOCSTI", "62").type("cd").reads("abcd");
  }

  @OnBothDisciplines
  void signalsGoToTheGroupThatTiocspgrpChose(int line) {
    List<Integer> targets = new ArrayList<>();
    tty.terminal.onSignal((signal, target) -> targets.add(target));
    int job = putInBackground(line, 0);
    tty.has("TIOCGPGRP", int32(job)).type("\177").carrier(false);
    assertEquals(List.of(-job, -job), targets);
  }

  @Test
  void aBackgroundReadStopsOrFails() {
    putInBackground(NEW, 0);
    tty.type("a\n").readsOnce(9, "waits").signals(SIGTTIN);
    processes.setIgnoring(shell, SIGTTIN, true);
    tty.readsOnce(9, "EIO").signals();
  }

  @Test
  void aBackgroundWriteIsAllowedWithoutLtostop() {
    putInBackground(NEW, 0);
    tty.write("a").signals().shows("a");
  }

  @Test
  void ltostopStopsABackgroundWriterThatDoesNotIgnoreIt() {
    putInBackground(NEW, LTOSTOP);
    assertEquals("waits", tty.tryWrite("a"));
    tty.signals(SIGTTOU).shows("");
    processes.setIgnoring(shell, SIGTTOU, true);
    tty.write("a").shows("a");
  }

  @Test
  void theOldDisciplineRestrictsNobody() {
    putInBackground(OLD, LTOSTOP);
    tty.type("a\n").reads("a\n").write("b").signals().set("TIOCSETP", sgttyb(RAW));
  }

  @OnBothDisciplines
  void exclusiveUseLastsUntilTiocnxclOrTheLastClose(int line) {
    tty.set("TIOCSETD", int32(line)).call("TIOCEXCL", 0);
    OpenFile second = tty.terminal.newFile(shell);
    assertEquals(Result.failure(Errno.EBUSY), second.open());
    tty.call("TIOCNXCL", 0);
    assertEquals(0, second.open());
    second.close();
    tty.call("TIOCEXCL", 0).close();
    assertEquals(0, second.open());
  }

  @Test
  void theSuperuserIsExemptFromExclusiveUse() {
    processes.setPrivileged(shell, true);
    assertEquals(0, tty.call("TIOCEXCL", 0).terminal.newFile(shell).open());
  }

  /** Gives the terminal to a new job, and returns its group. */
  private int putInBackground(int line, int local) {
    int job = processes.fork(shell);
    processes.setGroup(job, job);
    tty.set("TIOCSETD", int32(line))
        .set("TIOCSETP", sgttyb(0))
        .set("TIOCLSET", int32(local))
        .set("TIOCSPGRP", int32(job));
    return job;
  }
}
