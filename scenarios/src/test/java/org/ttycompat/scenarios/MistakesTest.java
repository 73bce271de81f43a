package org.ttycompat.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.profiles.FormatException;

class MistakesTest {
  private static final String HEADER = "{'scenario':'a','profile':'aix-ps2'}\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {'tpye':'a'} => unknown key 'tpye'; the nearest is 'type'
          {'type':'a','sceen':'a'} => unknown key 'sceen'; the nearest is 'screen'
          {'type':'a','type':'b'} => Duplicate field 'type'
          {'type':'a','read':1} => a line holds one step, not type and read
          {'screen':'a'} => a step needs one of
          {'type':'€'} => $.type: U+20AC is not a byte
          {'type':'a','note':1} => $.note: expected a string
          {'type':'a' => bad JSON
          [{}] => expected JSON Lines
          { => expected JSON Lines
          1 => expected an object
          {'\\u001b[2J':1} => unknown key '\\x1b[2J'
          {'read':-1} => the range is 0 to 1048576
          {'read':2000000000} => the range is 0 to 1048576
          {'read':1,'errno':'EAGAN'} => the nearest is 'EAGAIN'
          {'read':1,'signals':['SIGIN']} => the nearest is 'SIGINT'
          {'read':1,'pauses':[[1]]} => expected [offset into screen, milliseconds]
          {'line':'brake'} => the nearest is 'break'
          {'line':'break','byte':1} => unknown key 'byte'
          {'line':'parity-error'} => $.byte: missing
          {'sleep':0.5} => expected a whole number
          {'stty':'rae'} => $.stty: unknown stty word 'rae'; the nearest is 'raw'
          {'stty':'9601'} => $.stty: aix-ps2 cannot set 'speed 9601'
          {'ioctl':'TIOCGETQ'} => unknown aix-ps2 request 'TIOCGETQ'; the nearest is
          {'ioctl':'TCFLSH','value':'TCIFLUSCH'} => the nearest is 'TCIFLUSH'
          {'ioctl':'TCFLSH','value':0,'in':'00'} => either 'in' or 'value'
          {'ioctl':'TCFLSH','in':{'value':0}} => no structure on aix-ps2 whose members have names
          {'ioctl':'TCSETA','in':'0g'} => expected pairs of hexadecimal digits
          {'ioctl':'TCSETA','in':'saved'} => no earlier step of this scenario got the structure
          {'ioctl':'TCSETA','in':{'c_lfag':0}} => the nearest is 'c_lflag'
          {'ioctl':'TCSETA','in':{'c_lflag':'EHCO'}} => $.in.c_lflag: unknown flag 'EHCO'
          {'ioctl':'TCSETA','in':{'c_lflag':'ISIG -ECHO'}} => or '+A -B' for a change
          {'ioctl':'TCSETA','in':{'c_lflag':'TOSTOP'}} => TOSTOP does not fit the 16 bits
          {'ioctl':'TCSETA','in':{'c_lflag':65536}} => 65536 does not fit
          {'ioctl':'TCSETA','in':{'c_oflag':'-CR0'}} => CR0 has no bits to clear
          {'ioctl':'TCSETA','in':{'c_oflag':'CR1|CR2'}} => CR2 contradicts an earlier name
          {'ioctl':'TCSETA','in':{'c_oflag':'+OPOST -OPOST'}} => OPOST contradicts an earlier name
          {'ioctl':'TCSETA','in':{'c_cflag':'B9601'}} => the nearest is 'B9600'
          {'ioctl':'TCSETA','in':{'c_cc':{'VSUSP':1}}} => unknown character 'VSUSP'
          {'ioctl':'TCSETA','in':{'c_cc':{'VMIN':1,'VEOF':4}}} => already filled this place
          {'scenario':'b','profile':'linx'} => the nearest is 'linux'
          {'scenario':'b'} => $.profile: missing
          {'scenario':'b','profile':'v7','format':2,'new':1} => format 2 is newer than format 1
          """)
  void namesTheLineAndTheCause(String line, String cause) {
    String message = refusal(HEADER + line);
    assertTrue(message.startsWith("f:2: ") && message.contains(cause), message);
  }

  @Test
  void needsAHeader() {
    assertTrue(refusal("{'read':1}").startsWith("f:1: a header must come first"));
    assertEquals("f: there is no scenario in it", refusal("\n{'note':'only'}"));
  }

  @Test
  void allowsOneWaitingRead() {
    assertEquals(
        "f:3: an earlier read is still waiting",
        refusal(
            "{'scenario':'a','profile':'v7'}\n{'read':1,'wait':true,'waiting':true}\n{'read':1}"));
  }

  @Test
  void dropsNoTypedByteUnseen() {
    String flood = "{'scenario':'a','profile':'linux','stty':'raw -echo'}\n{'type':'%s'}";
    assertTrue(refusal(flood.formatted("a".repeat(80_000))).contains("queue is at its limit"));
  }

  static String refusal(String text) {
    return assertThrows(
            FormatException.class, () -> ScenarioTest.parse(text).forEach(Scenario::check))
        .getMessage()
        .replace('"', '\'');
  }
}
