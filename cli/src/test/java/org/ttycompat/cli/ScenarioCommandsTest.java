package org.ttycompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioCommandsTest {
  private static final String HEADER = "{'scenario':'a','profile':'linux'}\n";

  @Test
  void playAnswersEveryLineWithItsActualResults() {
    Run run = Run.of("play -", "{'note':'n'}\n\n" + HEADER + "{'type':'a\\u00e9','screen':'no'}");
    assertEquals(
        List.of("{'note':'n'}", HEADER.strip(), "{'type':'a\\u00E9','screen':'a\\u00E9'}"),
        run.lines());
  }

  @Test
  void playWithAnotherProfileRecordsThatProfile() {
    Run run = Run.of("play --profile v7 -", HEADER + "{'write':'\\n'}\n{'scenario':'b'}");
    assertLinesMatch(
        List.of(
            "{'scenario':'a','profile':'v7'}",
            "{'write':'\\n','count':1,'screen':'\\n'}",
            "{'scenario':'b','profile':'v7'}"),
        run.lines());
  }

  @Test
  void playKeepsItsAnswersUpToAMistake() {
    Run run = Run.of("play -", HEADER + "{'raed':1}");
    assertEquals(2, run.status());
    assertEquals(List.of(HEADER.strip()), run.lines());
    assertEquals(
        "ttycompat: stdin:2: $.raed: unknown key \"raed\"; the nearest is \"read\"\n", run.err());
  }

  @Test
  void playCanAnswerAMistakeAndGoOn() {
    String lines =
        """
        {'scenario':'a','profile':'linux','pair':'open'}
        {'write':'hi\\r','on':'master'}
        no JSON
        {'as':'nobody','read':9}
        {'scenario':'b','profile':'linx'}
        {'write':'%s'}
        {'read':9}
        """;
    Run run = Run.of("play --keep-going -", lines.formatted("x".repeat(1 << 20)));
    assertLinesMatch(
        List.of(
            "{'scenario':'a','profile':'linux','pair':'open'}",
            "{'write':'hi\\r','on':'master','count':3}",
            ".'error':'stdin:3: bad JSON.*",
            ".'error':'stdin:4: unknown process.*",
            ".'error':'stdin:5: .*the nearest is.*",
            ".'error':'stdin:6: the line is longer than the limit.*",
            "{'read':9,'data':'hi\\n'}"),
        run.lines());
    assertEquals(2, run.status());
    assertEquals("ttycompat: stdin: 4 lines were refused\n", run.err());
  }

  @Test
  void traceNamesTheProcessAndTheFile() {
    String steps =
        """
        {'scenario':'a','profile':'linux','pair':'open'}
        {'write':'a','on':'master'}
        {'poll':'master'}
        {'fork':'job'}
        {'as':'job','setpgid':'job'}
        {'as':'job','read':9}
        {'ioctl':'TIOCGPGRP','on':'master'}
        """;
    assertLinesMatch(
        List.of(
            "=== linux: a",
            "master: write('a') = 1",
            "poll(master) = POLLIN|POLLOUT",
            "fork() as job",
            "[job] setpgid(job)",
            "[job] read(9) = -1 EINTR",
            "  | signalled   job SIGTTIN",
            "master: ioctl(TIOCGPGRP, main) = 0"),
        Run.of("trace -", steps).lines());
  }

  @Test
  void checkReportsOnlyTheFirstDifferenceOfEachScenario() {
    String failing = HEADER + "{'type':'a'}\n{'type':'b'}\n";
    Run run = Run.of("check --json -", failing + HEADER + failing);
    assertEquals(1, run.status());
    assertLinesMatch(
        List.of(
            ".*'place':'stdin:2'.*'expected':'nothing','actual':'screen ..a..','modes':'38400.*",
            ".*'place':'stdin:6'.*",
            "{'passed':1,'failed':2}"),
        run.lines());
  }

  @Test
  void traceDecodesEachKindOfCall() {
    String steps =
        """
        {'ioctl':'TCFLSH','value':2}
        {'ioctl':'TCGETS','value':0}
        {'ioctl':'UNKNOWN','request':1,'in':'ab'}
        {'ioctl':'FIONREAD'}
        {'line':'parity-error','byte':255}
        {'sleep':5}
        {'stty':'-echo'}
        {'type':'\\u0003'}
        """;
    assertEquals(
        List.of(
            "=== linux: a",
            "ioctl(TCFLSH, TCIOFLUSH) = 0",
            "ioctl(TCGETS, NULL) = -1 EFAULT",
            "ioctl(0x1, ab) = -1 ENOTTY",
            "ioctl(FIONREAD, [0]) = 0",
            "--- parity-error '\\377'",
            "  | screen      '\\377'",
            "--- 5 ms pass",
            "stty -echo",
            "  | termio(s)   c_lflag -ECHO",
            "--- typed '\\003'",
            "  | signals     SIGINT",
            "",
            "+++ left changed: ECHO: on -> off"),
        Run.of("trace -", HEADER + steps).lines());
  }

  @Test
  void traceShowsTheFindingsOfTheChecker() {
    assertLinesMatch(
        List.of(
            ">>>>",
            "\\{'finding':'wrong-order',.*'lost':\\['VMIN: 8 -> 1','VTIME: 2 -> 0']}",
            ">>>>",
            "\\{'finding':'missing-save',.*",
            ">>>>"),
        Run.of("trace --json docs/samples/wrong-order.jsonl").lines());
    assertFalse(Run.of("trace docs/samples/sgtty.jsonl").out().contains("!!!"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"play", "check", "check --json", "trace", "trace --json"})
  void controlBytesFromAFileNeverReachTheTerminal(String command) {
    String nasty = "\\u001b[2J\\u009b\\u007f\\r\\n\\u0007";
    String text =
        "{'scenario':'X\\u202e','profile':'linux','note':'X'}\n{'write':'X','note':'X'}\n{'X':1}";
    Run run = Run.of(command + " -", text.replace("X", nasty));
    assertEquals(1, run.err().lines().count());
    assertTrue(run.out().contains("[2J") && run.err().contains("[2J"));
    assertTrue((run.out() + run.err()).chars().allMatch(c -> c == '\n' || c >= ' ' && c <= '~'));
  }
}
