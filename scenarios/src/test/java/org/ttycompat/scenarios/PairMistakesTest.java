package org.ttycompat.scenarios;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.scenarios.MistakesTest.refusal;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairMistakesTest {
  /** Five lines, after which one process has gone and another waits in a read. */
  private static final String START =
      """
      {'scenario':'a','profile':'linux','pair':'open'}
      {'fork':'gone'}
      {'as':'gone','exit':true}
      {'fork':'reader'}
      {'as':'reader','read':1,'wait':true,'waiting':true}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {'as':'raeder','poll':'slave'} => unknown process 'raeder'; the nearest is 'reader'
          {'as':'gone','poll':'slave'} => the process 'gone' has exited
          {'as':'reader','poll':'slave'} => 'reader' is waiting in a read
          {'read':1,'wait':true} => an earlier read is still waiting
          {'fork':'main'} => the name 'main' is taken
          {'fork':'gone'} => the name 'gone' is taken
          {'fork':''} => a name has 1 to 64 characters
          {'open':'slave'} => already has a file named 'slave'
          {'ioctl':'TIOCGPTPEER','on':'master','value':2} => already has a file named 'slave'
          {'open':'master','file':'second'} => only one pair
          {'open':'slav'} => the nearest is 'slave'
          {'open':'tty','flags':'O_NOCTTY'} => exactly one of O_RDWR, O_RDONLY and O_WRONLY
          {'open':'tty','flags':'O_RDWR|O_NOCTY'} => the nearest is 'O_NOCTTY'
          {'fill':'ab'} => expected one byte
          {'exit':false} => it can only be true
          {'ignore':'SIGTOU'} => the nearest is 'SIGTTOU'
          {'poll':'slave','on':'master'} => unknown key 'on'
          {'line':'break'} => a pair has no line events
          {'scenario':'b','profile':'v7','pair':'open'} => v7 had no pseudo-terminal pairs
          {'scenario':'b','profile':'sysv','pair':'none'} => sysv had no pseudo-terminal pairs
          """)
  void namesTheLineAndTheCause(String line, String cause) {
    String message = refusal(START + line);
    assertTrue(message.startsWith("f:6: ") && message.contains(cause), message);
  }

  @Test
  void theKeysOfPairsNeedTheirHeader() {
    assertEquals(
        "f:2: $.fork: this needs a header with 'pair': 'open' or 'none'",
        refusal("{'scenario':'a','profile':'linux'}\n{'fork':'job'}"));
  }

  @Test
  void processesAreLimited() {
    assertEquals(
        "f:259: the scenario is at the limit of 256 processes",
        refusal(START + repeated("{'fork':'p%d'}\n")));
  }

  @Test
  void filesAreLimited() {
    assertEquals(
        "f:68: 'main' is at the limit of 64 open files",
        refusal(START + repeated("{'open':'slave','file':'f%d'}\n")));
  }

  private static String repeated(String step) {
    return IntStream.range(0, 300).mapToObj(step::formatted).collect(joining());
  }
}
