package org.ttycompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SharedSlotTrapTest {
  private static final String COOKED_TCHARS_IN_CBREAK =
      """
      {'scenario':'a','profile':'aix-ps2','stty':'sane'}
      {'ioctl':'TIOCSETP','in':{'sg_flags':'+CBREAK'}}
      {'ioctl':'TIOCSETC','in':'7f16111304ff'}
      """;
  private static final String WARNING =
      "TIOCSETC without ICANON made MIN 4 and TIME 255, so one key no longer ends a read";

  @Test
  void traceWarnsOnceAtAReadOrAtTheEnd() {
    String reads = "{'read':1}\n{'read':1}\n{'ioctl':'TIOCSETP','in':{'sg_flags':'-CBREAK'}}";
    assertEquals(List.of("!!! warning: " + WARNING), warnings("trace -", reads));
    assertEquals(List.of("{'warning':'" + WARNING + "'}"), warnings("trace --json -", ""));
  }

  @Test
  void theDocumentedOrderOfRestoringDrawsNoWarning() {
    String leaves = "{'ioctl':'TIOCSETP','in':{'sg_flags':'-CBREAK'}}\n{'read':1}";
    assertEquals(List.of(), warnings("trace -", leaves));
  }

  private static List<String> warnings(String command, String steps) {
    Run run = Run.of(command, COOKED_TCHARS_IN_CBREAK + steps);
    assertEquals("", run.err());
    return run.lines().stream().filter(line -> line.contains("warning")).toList();
  }
}
