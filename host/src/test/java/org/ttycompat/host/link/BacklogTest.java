package org.ttycompat.host.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.Profile;

/** Which keys wait and which go ahead, with the test as both the typist and the program. */
class BacklogTest {
  private static final String PROFILES = "org.ttycompat.profiles.Profile#names";

  /** More than any terminal holds. */
  private static final String PASTE = "a line of a paste\n".repeat(5000);

  private final VirtualClock clock = new VirtualClock();
  private final List<Signal> signals = new ArrayList<>();
  private final byte[] buffer = new byte[1 << 16];
  private Terminal terminal;
  private OpenFile file;
  private Backlog backlog;

  @ParameterizedTest
  @MethodSource(PROFILES)
  void aSignalKeyReachesAProgramThatIsNotReadingAndDiscardsWhatCameBefore(String profile) {
    for (ControlChar key : List.of(ControlChar.VINTR, ControlChar.VQUIT)) {
      connect(profile, modes -> modes);
      type(PASTE + key(key) + "after\n");
      assertEquals(List.of(), signals);
      letTheDelayPass();
      assertEquals(List.of(key == ControlChar.VINTR ? Signal.SIGINT : Signal.SIGQUIT), signals);
      assertEquals("after\n", readAll());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos", "aix", "linux"})
  void soDoesTheSuspendKeyAndUnderNoflshNothingIsLost(String profile) {
    connect(profile, modes -> modes.with(NOFLSH));
    type(PASTE + "\32after\n");
    letTheDelayPass();
    assertEquals(List.of(Signal.SIGTSTP), signals);
    assertEquals(PASTE + "after\n", readAll());
  }

  @Test
  void aProgramThatKeepsUpGetsTheSignalInItsTurn() {
    connect("sysv", modes -> modes);
    type(PASTE + key(ControlChar.VINTR));
    int missed = PASTE.length() - readAll().length();
    assertEquals(List.of(Signal.SIGINT), signals);
    assertTrue(missed <= 256, "the driver's own flush takes one queue, not " + missed);
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void keysThatTheModesMakeDataStayInLine(String profile) {
    connect(profile, modes -> modes.without(ICANON, ISIG, IXON).withMin(1).withTime(0));
    String paste = PASTE + key(ControlChar.VINTR) + "\23\21end";
    type(paste);
    letTheDelayPass();
    assertEquals(paste, readAll());
    assertEquals(List.of(), signals);
  }

  @Test
  void theOldBerkeleyDisciplineTakesTheSuspendKeyForData() {
    connect("bsd43", modes -> modes.withDiscipline(0));
    type(PASTE + "\32\n");
    letTheDelayPass();
    assertEquals(PASTE + "\32\n", readAll());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos", "aix", "linux"})
  void aQuotedKeyIsData(String profile) {
    connect(profile, modes -> modes);
    type(PASTE + "\26");
    type("\3\26\23\n");
    letTheDelayPass();
    assertEquals(PASTE + "\3\23\n", readAll());
    assertEquals(List.of(), signals);
  }

  /** One of the offsets leaves the terminal with a literal-next key and no room for the next. */
  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos", "aix", "linux"})
  void aQuotationAtTheEdgeOfTheQueueDoesNotSwallowTheInterrupt(String profile) {
    for (int offset = 0; offset < 4; offset++) {
      connect(profile, modes -> modes);
      type("x".repeat(offset) + "\26a\26b\26c\n".repeat(5000) + "\3");
      letTheDelayPass();
      assertEquals(List.of(Signal.SIGINT), signals);
    }
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void theFlowKeysActAtOnceAndTakeNothingWithThem(String profile) {
    connect(profile, modes -> modes);
    type(PASTE + "\23");
    file.write(new byte[] {'x'}, 0, 1);
    assertEquals(0, terminal.transmit(buffer, 0, buffer.length));
    type("\21");
    assertOutputFlows();
    assertEquals(PASTE, readAll());
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv", "bsd43", "macos", "aix", "linux"})
  void underIxanyAKeyThatHasToWaitStillRestartsOutput(String profile) {
    connect(profile, modes -> modes.with(IXANY));
    type(PASTE + "\23more\n");
    assertOutputFlows();
    assertEquals(PASTE + "more\n", readAll());
  }

  @Test
  void itIsFullAtItsLimitUntilTheProgramReads() {
    connect("v7", modes -> modes);
    type(PASTE);
    assertFalse(backlog.isFull());
    type("x\n".repeat(Backlog.LIMIT / 2));
    assertTrue(backlog.isFull());
    assertEquals(PASTE.length() + Backlog.LIMIT, readAll().length());
    assertTrue(backlog.isEmpty());
  }

  private void connect(String name, UnaryOperator<TtyState> change) {
    Profile profile = Profile.named(name);
    TtyState modes = change.apply(profile.saneModes().without(ECHO));
    terminal = Terminal.builder(profile).modes(modes).clock(clock).build();
    file = terminal.open();
    signals.clear();
    terminal.onSignal((signal, target) -> signals.add(signal));
    backlog = new Backlog(terminal);
  }

  private char key(ControlChar which) {
    return (char) terminal.state().character(which);
  }

  private void type(String keys) {
    backlog.add(keys.getBytes(ISO_8859_1));
    backlog.feed();
  }

  private void letTheDelayPass() {
    clock.advance(Backlog.SIGNAL_DELAY);
    backlog.feed();
  }

  private void assertOutputFlows() {
    file.write(new byte[] {'x'}, 0, 1);
    assertTrue(terminal.transmit(buffer, 0, buffer.length) > 0);
  }

  private String readAll() {
    StringBuilder text = new StringBuilder();
    for (int count; (count = file.read(buffer, 0, buffer.length)) > 0; backlog.feed()) {
      text.append(new String(buffer, 0, count, ISO_8859_1));
    }
    return text.toString();
  }
}
