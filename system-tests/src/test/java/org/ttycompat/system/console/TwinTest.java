package org.ttycompat.system.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.testsupport.Needs;

/** Each test holds for a C program on the real kernel, and for its port on the linux profile. */
@EnabledOnOs(OS.LINUX)
@ParameterizedClass
@ValueSource(strings = {"C", "Java"})
class TwinTest extends AtAShell {
  private final String language;

  TwinTest(String language) {
    this.language = language;
  }

  /** Either way the program is ./twin. */
  @BeforeEach
  void build() throws IOException {
    if (language.equals("C")) {
      Needs.programs("gcc");
      try (InputStream source = TwinTest.class.getResourceAsStream("/twin/twin.c")) {
        Files.copy(source, directory.resolve("twin.c"));
      }
      shell.run("gcc -o twin twin.c");
    } else {
      String script = "#!/bin/sh\nexec " + Shell.java(Twin.class) + " \"$@\"\n";
      Files.writeString(directory.resolve("twin"), script);
      shell.run("chmod +x twin");
    }
    shell.expectEnd(0);
  }

  @Test
  void theInterruptKeyStopsALoopInAScript() {
    Needs.programs("bash");
    shell.run("bash -c 'for i in 1 2; do ./twin confirm; done'");
    shell.expectNext("sure? ");
    shell.type("\3");
    shell.expectEnd(130);
  }

  @Test
  void theInterruptKeyStopsALoopAtThePrompt() {
    Needs.programs("bash");
    shell.run("PS1='bash: ' HISTFILE= bash --norc --noediting");
    shell.expect("bash: ");
    shell.run("for i in 1 2; do ./twin confirm; done");
    shell.expectNext("sure? ");
    shell.type("\3");
    assertFalse(shell.expect("bash: ").contains("sure?"));
    shell.run("exit");
    shell.expectEnd(130);
  }

  @Test
  void sigquitAndSigtermCanBeCaught() {
    shell.run("./twin catch");
    shell.expectNext("pid ");
    String pid = shell.expect("\r\nsure? ");
    for (String number : new String[] {"3", "15", "3"}) {
      shell.kill(number.equals("3") ? "QUIT" : "TERM", Long.parseLong(pid));
      shell.expectNext("caught " + number + "\r\n");
    }
    shell.type("\4");
    shell.expectNext("read 0\r\n");
    shell.expectEnd(0);
  }

  @ParameterizedTest
  @CsvSource({"HUP, 129", "INT, 130", "QUIT, 131", "ALRM, 142", "TERM, 143", "IO, 157"})
  void aSignalFromOutsideKills(String signal, int status) {
    shell.run("(ulimit -c 0; exec ./twin pid)");
    shell.expectNext("pid ");
    shell.kill(signal, Long.parseLong(shell.expect("\r\nsure? ")));
    shell.expectEnd(status);
    assertFalse(shell.toString().contains("read"), shell::toString);
  }

  @Test
  void theQuitKeyKillsAProgramThatReadsAPipe() {
    Needs.programs("mkfifo");
    // The pipe has a writer that never writes: the program itself.
    shell.run("mkfifo pipe; (ulimit -c 0; exec ./twin confirm <>pipe)");
    shell.expectNext("sure? ");
    shell.type("\34");
    shell.expectEnd(131);
  }

  @Test
  void aChildsExitIsToldFromItsDeath() throws IOException {
    assumeFalse(Path.of("/bin/sh").toRealPath().endsWith("bash"), "bash does not tell");
    shell.run("./twin statuses 'exit 130' 'kill -s INT $$' 'exit 143' 'kill $$' 'exit 255' ''");
    shell.expectNext("33280\r\n2\r\n36608\r\n15\r\n65280\r\n0\r\n");
    shell.expectEnd(0);
  }

  @Test
  void theEchoComesBeforeWhatAPipelinePrints() {
    shell.run("./twin confirm | cat");
    shell.expectNext("sure? ");
    shell.type("y\r");
    shell.expectNext("y\r\nread 2\r\n");
    shell.expectEnd(0);
  }

  @Test
  void returningFromMainFlushes() {
    shell.run("./twin return");
    shell.expectNext("unflushed");
    shell.expectEnd(0);
  }

  @Test
  void aBrokenPipeEndsItSilently() {
    shell.run("(./twin yes; echo status $? >&2) | head -1 >/dev/null");
    shell.expectNext("status 141\r\n");
    shell.expectEnd(0);
  }

  @Test
  void anIgnoredBrokenPipeIsAnError() {
    shell.run("./twin epipe | head -1 >/dev/null");
    shell.expectNext("write: Broken pipe\r\n");
    shell.expectEnd(0);
  }

  @Test
  void everyStreamReturnsToTheMargin() {
    shell.run("./twin margin");
    shell.expectNext("one\r\ntwo\r\nthree\r\n");
    shell.expectEnd(0);
  }

  @Test
  void exitFlushes() {
    shell.run("./twin exit");
    shell.expectNext("unflushed");
    shell.expectEnd(3);
  }

  @Test
  void theTimerTicksAndAnAlarmKillsAProgramThatMakesNoCalls() {
    shell.run("./twin timers");
    shell.expectNext("left most\r\nticked\r\n");
    shell.expectEnd(142);
  }

  @Test
  void aBlockedInterruptKillsWhenItIsUnblocked() {
    shell.run("./twin masks");
    shell.expectNext("sure? ");
    shell.type("\3");
    shell.expectNext("^C");
    shell.type("y\r");
    shell.expectNext("y\r\nread 2\r\npending 1\r\n");
    shell.expectEnd(130);
    assertFalse(shell.toString().contains("survived"));
  }

  @Test
  void aChildHasTheProgramsModesAndItsChangesComeBack() {
    shell.run(
        "./twin child 'stty -a | grep -ow -e -echo; read a; echo $a; stty echo kill @; exit 3'");
    shell.expectNext("-echo\r\n");
    shell.type("typed\r");
    shell.expectNext("typed\r\nstatus 768\r\necho 1 kill 64\r\n");
    shell.expectEnd(0);
  }

  @Test
  void theInterruptAndQuitKeysKillOnlyTheChild() {
    for (int signal = 2; signal <= 3; signal++) {
      shell.run("(ulimit -c 0; ./twin child 'echo started; exec cat')");
      shell.expectNext("started\r\n");
      shell.type("line\r");
      shell.expectNext("line\r\n");
      shell.type(signal == 2 ? "\3" : "\34");
      shell.expectNext("status " + signal + "\r\necho 0 kill 21\r\n");
      shell.expectEnd(0);
    }
  }

  @Test
  void theSuspendKeyStopsBoth() {
    shell.run("./twin child 'echo started; read a; exit $a'");
    shell.expectNext("started\r\n");
    shell.type("\32");
    shell.expect("Stopped");
    assertEquals(148, shell.status());
    shell.type("fg\r");
    shell.expect("\r\n");
    shell.type("4\r");
    shell.expect("status 1024\r\n");
    shell.expectEnd(0);
  }

  @Test
  void aChildInheritsWhatDup2Did() throws IOException {
    shell.run("./twin descriptors >out");
    String names = shell.expect("\r\n");
    assertTrue(names.matches(shell.device() + " \\d+"), names);
    shell.expect("stdout: Inappropriate ioctl for device\r\n");
    shell.expect("from the child\r\n");
    shell.expectEnd(0);
    assertEquals("status 0\n", Files.readString(directory.resolve("out")));
  }

  @Test
  void getpassUsesTheTerminalWhateverTheInputIs() {
    shell.run("./twin getpass </dev/null");
    shell.expectNext("Password:(held)");
    shell.type("a\3b\r");
    shell.expectNext("\r\n[a\3b]\r\n");
    shell.expectEnd(0);
  }

  @Test
  void inputSendsSigio() {
    shell.run("./twin async");
    shell.expectNext("ready\r\n");
    shell.type("hi\r");
    shell.expect("sure? read 3\r\n");
    shell.expectEnd(0);
  }

  @Test
  void keysAfterTheInterruptKeyAreNotRead() {
    shell.run("./twin confirm");
    shell.expectNext("sure? ");
    shell.type("\3y");
    assertEquals(130, shell.status());
    assertFalse(shell.toString().contains("read"));
  }
}
