package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;

class ProcessRulesTest {
  @Test
  void aProfileCanAddACall() {
    Platform release3 = Samples.patch("sysv", "'library': {'process': {'systemVMasks': true}}");
    assertEquals(
        new ProcessRules(false, false, true, false, false, false, true), release3.process());
  }

  @Test
  void aProfileThatNumbersNoSignalStillHasTheUsualThree() {
    Platform bare = Samples.patch("v7", "'signals': null");
    assertEquals(
        List.of(13, 14, 15),
        Stream.of(Signal.SIGPIPE, Signal.SIGALRM, Signal.SIGTERM)
            .map(signal -> bare.number(signal).orElseThrow())
            .toList());
    assertEquals(32, bare.number(Errno.EPIPE));
  }
}
