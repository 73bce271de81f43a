package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.HUPCL;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;

class OpenAndCloseTest {
  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final int user = processes.startSession();

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void anOpenWaitsForTheCarrier(String profile) {
    Terminal terminal = line(profile, modes -> modes.without(CLOCAL));
    terminal.setLine(ModemLine.CAR, false);
    OpenFile file = terminal.newFile(user);
    Call<Integer> open = new Call<>(() -> file.blocking().open()).asleepOn(terminal);
    assertTrue(terminal.isRaised(ModemLine.DTR));
    assertEquals("EBADF", Rig.read(file, 1));
    terminal.setLine(ModemLine.CAR, true);
    assertEquals(0, open.result());
    terminal.receive(Rig.bytes("hello\n"));
    assertEquals("hello\n", Rig.read(file, 80));
  }

  @Test
  void aLocalOrNonBlockingOpenDoesNotWait() {
    Terminal local = line("linux", modes -> modes.with(CLOCAL));
    local.setLine(ModemLine.CAR, false);
    assertEquals(0, local.newFile(user).open());
    Terminal dialUp = line("linux", modes -> modes.without(CLOCAL));
    dialUp.setLine(ModemLine.CAR, false);
    assertEquals(0, dialUp.newFile(user).open(OpenFile.Flag.O_NONBLOCK));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void exclusiveUseLastsUntilTheLastCloseAndSparesTheSuperuser(String profile) {
    Terminal terminal = line(profile, modes -> modes);
    OpenFile first = open(terminal);
    first.setOption(Tty.Option.EXCLUSIVE, 1);
    assertEquals("EBUSY", Rig.show(terminal.newFile(user).open()));
    processes.setPrivileged(user, true);
    open(terminal).close();
    processes.setPrivileged(user, false);
    first.close();
    assertEquals(0, terminal.newFile(user).open());
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void theLastCloseDiscardsInputSendsOutputAndThenHangsUp(String profile) {
    Terminal terminal = line(profile, modes -> modes.with(HUPCL).without(ECHO));
    OpenFile file = open(terminal);
    OpenFile copy = file.duplicate(user);
    terminal.receive(Rig.bytes("one\ntwo\n"));
    file.close();
    assertEquals("one\n", Rig.read(copy, 80));
    Rig.write(copy, "bye");
    copy.close();
    assertTrue(terminal.isRaised(ModemLine.DTR));
    assertEquals(3, terminal.transmit(new byte[80], 0, 80));
    assertFalse(terminal.isRaised(ModemLine.DTR));
    assertEquals(Rig.WAITS, Rig.read(open(terminal), 80));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void whatIsTypedAtAClosedTerminalIsLost(String profile) {
    Terminal terminal = line(profile, modes -> modes);
    open(terminal).close();
    terminal.receive(Rig.bytes("nobody is there\n"));
    assertEquals(0, terminal.transmit(new byte[80], 0, 80));
    assertEquals(Rig.WAITS, Rig.read(open(terminal), 80));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void aLineThatHungUpWorksForTheNextCaller(String profile) {
    Terminal terminal = line(profile, modes -> modes.without(CLOCAL));
    OpenFile first = open(terminal);
    terminal.setLine(ModemLine.CAR, false);
    first.close();
    terminal.setLine(ModemLine.CAR, true);
    OpenFile second = open(terminal);
    terminal.receive(Rig.bytes("again\n"));
    assertEquals("again\n", Rig.read(second, 80));
  }

  @ParameterizedTest
  @CsvSource({"linux, false, 24", "macos, true, 0", "bsd43, true, 0", "sysv, true, 24"})
  void platformsDifferInWhatOutlastsTheLastClose(String profile, boolean echoes, int rows) {
    Terminal terminal = line(profile, modes -> modes);
    try (OpenFile file = open(terminal)) {
      file.update(Tty.When.TCSANOW, modes -> modes.without(ECHO));
      file.setWindowSize(new WindowSize(24, 80, 0, 0));
    }
    OpenFile next = open(terminal);
    assertEquals(echoes, next.state().has(ECHO));
    assertEquals(rows, next.windowSize().rows());
  }

  @Test
  void duplicatesShareNonBlockingButOpensDoNot() {
    Terminal terminal = line("linux", modes -> modes);
    OpenFile file = open(terminal);
    OpenFile copy = file.duplicate(processes.fork(user));
    file.setOption(Tty.Option.NON_BLOCKING, 1);
    assertEquals("EAGAIN", Rig.read(copy, 1));
    assertEquals(Rig.WAITS, Rig.read(open(terminal), 1));
  }

  private Terminal line(String profile, UnaryOperator<TtyState> change) {
    return Rig.builder(profile)
        .device(Device.SERIAL)
        .processes(processes)
        .modes(change.apply(Profile.named(profile).saneModes()))
        .build();
  }

  private OpenFile open(Terminal terminal) {
    OpenFile file = terminal.newFile(user);
    assertEquals(0, file.open());
    return file;
  }
}
