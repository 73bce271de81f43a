package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.api.Signal.SIGTTIN;
import static org.ttycompat.api.Signal.SIGTTOU;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.api.WindowSize;
import org.ttycompat.testsupport.Needs;

/**
 * Timers and job control, which no recording covers, against this machine's kernel. Each case is a
 * line that {@code kernel.py} and the methods here both play.
 */
@EnabledOnOs(OS.LINUX)
class KernelComparisonTest {
  /** MIN, TIME, the size of the read, the keys before it and the keys while it sleeps. */
  private static final String TIMERS =
      """
      0 0 8 - -, 0 0 8 ab -, 0 0 1 ab -, 0 1 8 - -, 0 1 8 ab -, 0 255 8 - a, 0 255 8 - !,
      1 0 8 - a, 1 0 8 - !, 3 0 8 a bc, 3 0 8 abcd -, 3 0 2 ab -, 3 0 2 a b, 3 0 8 ab !,
      3 1 8 a -, 3 1 8 - a, 3 1 8 - !, 3 255 8 a bc, 3 255 8 abcd -, 3 255 2 ab -, 3 255 8 a !\
      """;

  private static final String CALLS =
      """
      read write tostop-write tcgetattr tcsetattr tcdrain tcflush tcflow tcgetpgrp tcsetpgrp
      tcsetpgrp-nobody tcgetsid TIOCSWINSZ TIOCSETD FIONREAD TIOCSCTTY TIOCNOTTY\
      """;

  @TestFactory
  Stream<DynamicTest> eachCaseEndsAsOnTheKernel(@TempDir Path folder) throws IOException {
    List<String> cases = new ArrayList<>();
    Stream.of(TIMERS.split(",\\s")).forEach(timer -> cases.add("timer " + timer));
    for (String call : CALLS.split("\\s")) {
      Stream.of("leader", "foreground", "background", "ignoring", "blocking", "orphan", "stranger")
          .forEach(who -> cases.add("job " + who + " " + call));
      Stream.of("exit", "TIOCNOTTY", "hang-up")
          .forEach(event -> cases.add("ending " + event + " " + call));
    }
    Needs.programs("python3");
    Process kernel =
        new ProcessBuilder("python3", "src/test/python/kernel.py")
            .redirectInput(Files.write(folder.resolve("cases"), cases).toFile())
            .redirectErrorStream(true)
            .start();
    List<String> answers = new Call<>(() -> kernel.inputReader().lines().toList()).result();
    assertEquals(cases.size(), answers.size(), answers::toString);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                dynamicTest(
                    cases.get(i),
                    () ->
                        assertEquals(answers.get(i), play(cases.get(i).split(" ")), cases.get(i))));
  }

  private static String play(String[] words) {
    return switch (words[0]) {
      case "timer" ->
          timer(
              new Rig("linux").timed(Integer.parseInt(words[1]), Integer.parseInt(words[2])),
              Integer.parseInt(words[3]),
              words[4],
              words[5]);
      case "job" -> new Session().job(words[1], words[2]);
      default -> new Session().ending(words[1], words[2]);
    };
  }

  private static String timer(Rig rig, int size, String before, String during) {
    String ready =
        rig.type(before.replace("-", "")).file.isReady(Tty.Readiness.READABLE) ? "ready" : "idle";
    if (during.equals("!")) {
      return ready + " [" + Rig.read(rig.file.blocking(() -> true), size) + "]";
    }
    String result = Rig.read(rig.file, size);
    if (!during.equals("-")) {
      assertEquals(Rig.WAITS, result);
      result = Rig.read(rig.type(during).file, size);
    }
    if (result.equals(Rig.WAITS)) {
      result = Rig.read(rig.pass(100).file, size);
    }
    return ready + " [" + result + "]";
  }

  /** A login shell on a terminal with a line to read, and a child of it. */
  private static final class Session {
    private final SimpleProcessTable processes = new SimpleProcessTable();
    private final Terminal terminal = Rig.builder("linux").processes(processes).build();
    private final OpenFile leader = terminal.newFile(processes.startSession());
    private final Map<Integer, Set<String>> signals = new HashMap<>();
    private final int child;

    Session() {
      leader.open();
      child = processes.fork(leader.pid());
      terminal.receive(Rig.bytes("line\n"));
      terminal.onSignal((signal, target) -> signalsTo(target).add(signal.name()));
    }

    String job(String who, String call) {
      leader.update(Tty.When.TCSANOW, modes -> modes.with(TOSTOP, call.equals("tostop-write")));
      if (!who.equals("foreground")) {
        processes.setGroup(child, child);
      }
      boolean deaf = who.equals("ignoring") || who.equals("blocking");
      processes.setIgnoring(child, SIGTTIN, deaf);
      processes.setIgnoring(child, SIGTTOU, deaf);
      int caller =
          switch (who) {
            case "leader" -> leader.pid();
            case "stranger" -> processes.startSession();
            case "orphan" -> processes.fork(child);
            default -> child;
          };
      if (who.equals("orphan")) {
        processes.exit(child);
      }
      return attempt(call, leader.duplicate(caller));
    }

    String ending(String event, String call) {
      processes.setGroup(child, child);
      OpenFile member = leader.duplicate(child);
      leader.setForegroundGroup(child);
      switch (event) {
        case "exit" -> processes.exit(leader.pid());
        case "TIOCNOTTY" -> leader.release();
        default -> terminal.setLine(ModemLine.CAR, false);
      }
      return (String.join(" ", signalsTo(-child)) + " " + attempt(call, member)).strip();
    }

    private String attempt(String call, OpenFile file) {
      int group = processes.group(file.pid());
      int result =
          switch (call) {
            case "read" -> file.read(new byte[80], 0, 80);
            case "write", "tostop-write" -> file.write(new byte[] {'x'}, 0, 1);
            case "tcgetattr" -> file.check();
            case "tcsetattr" -> file.update(Tty.When.TCSANOW, modes -> modes);
            case "tcdrain" -> file.drain();
            case "tcflush" -> file.flush(Tty.Queue.TCIFLUSH);
            case "tcflow" -> file.flow(Tty.Flow.TCOON);
            case "tcgetpgrp" -> file.foregroundGroup();
            case "tcsetpgrp" -> file.setForegroundGroup(group);
            case "tcsetpgrp-nobody" -> file.setForegroundGroup(1 << 30);
            case "tcgetsid" -> file.session();
            case "TIOCSWINSZ" -> file.setWindowSize(WindowSize.UNKNOWN);
            case "TIOCSETD" -> file.setDiscipline(0);
            case "FIONREAD" -> file.inputCount();
            case "TIOCSCTTY" -> file.acquire(false);
            case "TIOCNOTTY" -> file.release();
            default -> throw new IllegalArgumentException(call);
          };
      return result >= 0
          ? "ok"
          : result == WOULD_WAIT ? String.join(" ", signalsTo(-group)) : Rig.show(result);
    }

    private Set<String> signalsTo(int target) {
      return signals.computeIfAbsent(target, any -> new TreeSet<>());
    }
  }
}
