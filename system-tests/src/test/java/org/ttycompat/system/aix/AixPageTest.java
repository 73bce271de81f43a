package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.system.Guest;
import org.ttycompat.system.Pages;

/** Runs the worked example and the snippet of docs/aix.md. */
class AixPageTest {
  private static final Profile PS2 = Profile.named("aix-ps2");

  @Test
  void theWorkedExampleIsTrue() throws IOException {
    List<List<String>> steps = Pages.table("aix.md", "| call |");
    Guest guest = Ps2.opened().set("TCSETA", steps.get(0).get(1));
    TtyState start = guest.file.state();
    for (List<String> step : steps) {
      if (step.get(0).contains("GET")) {
        guest.has(step.get(0), step.get(1));
      } else {
        guest.set(step.get(0), step.get(1));
      }
      String changed =
          Views.differences(PS2, start, guest.file.state()).stream()
              .map(line -> line.split(":")[0])
              .collect(Collectors.joining(", "));
      assertEquals(step.get(2), changed, step.get(0));
    }
  }

  @Test
  void theSnippetRestoresEveryMode() throws IOException {
    assertEquals(List.of(), Views.differences(PS2, PS2.saneModes(), snippet().state()));

    String shown = Pages.read("aix.md").split("```(java)?\n")[1];
    String source =
        Files.readString(Path.of("src/test/java/org/ttycompat/system/aix/AixPageTest.java"));
    assertTrue(source.contains(shown.indent(4)));
  }

  private static Tty snippet() {
    Profile profile = Profile.named("aix-ps2");
    Tty tty = Terminal.builder(profile).modes(profile.saneModes()).build().open();
    try (SavedModes saved = SavedModes.save(profile, tty, Structure.SGTTYB)) {
      View<Sgttyb> sgtty = Sgttyb.view(profile);
      sgtty.set(tty, Tty.When.TCSAFLUSH, sgtty.get(tty).with(SgttyFlag.RAW));
    } // Every mode is as it was.
    return tty;
  }
}
