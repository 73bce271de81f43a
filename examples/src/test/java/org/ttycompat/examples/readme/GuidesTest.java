package org.ttycompat.examples.readme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ICANON;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.Translation;
import org.ttycompat.profiles.Profile;
import org.ttycompat.termios.Termios;
import org.ttycompat.testkit.ScenarioTests;

/** The snippets of the guides that no other example holds. */
class GuidesTest {
  @Test
  void translating() {
    Profile bsd43 = Profile.named("bsd43");
    Profile linux = Profile.named("linux");
    Terminal terminal = Terminal.builder(bsd43).modes(bsd43.saneModes()).build();

    Translation translation = Translation.of(bsd43, terminal.state(), linux);
    Termios termios = Termios.view(linux).read(translation.state());
    assertEquals(List.of("VDSUSP=^Y: linux lacks it"), translation.lost());

    assertTrue(termios.has(ICANON));
  }

  @TestFactory
  Stream<DynamicNode> scenarios() {
    return ScenarioTests.of(Path.of("src/test/scenarios"));
  }
}
