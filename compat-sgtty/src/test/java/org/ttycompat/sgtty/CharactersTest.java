package org.ttycompat.sgtty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VWERASE;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

class CharactersTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final Profile BSD = Profile.named("bsd43");

  @Test
  void berkeleysDefaultsAreInHeaderOrder() {
    View<Tchars> tchars = Tchars.view(BSD);
    View<Ltchars> ltchars = Ltchars.view(BSD);
    assertEquals("031c111304ff", HEX.formatHex(tchars.encode(tchars.read(BSD.saneModes()))));
    assertEquals("1a19120f1716", HEX.formatHex(ltchars.encode(ltchars.read(BSD.saneModes()))));
  }

  @Test
  void eachMemberIsOneCharacterOfTheState() {
    TtyState state = Tchars.view(BSD).apply(BSD.saneModes(), new Tchars(1, 2, 3, 4, 5, 6));
    state = Ltchars.view(BSD).apply(state, new Ltchars(7, 8, 9, 10, 11, 12));
    assertEquals(
        List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
        Stream.of(
                VINTR, VQUIT, VSTART, VSTOP, VEOF, VEOL, VSUSP, VDSUSP, VREPRINT, VDISCARD, VWERASE,
                VLNEXT)
            .map(state::character)
            .toList());
  }

  @Test
  void areShownByName() {
    assertEquals(
        "{t_intrc=^?, t_quitc=^\\, t_startc=^Q, t_stopc=^S, t_eofc=^D, t_brkc=undef}",
        Tchars.view(BSD).decode(HEX.parseHex("7f1c111304ff")).toString());
    assertEquals(
        "{t_suspc=^Z, t_dsuspc=undef, t_rprntc=r, t_flushc=M-a, t_werasc=^W, t_lnextc=^@}",
        new Ltchars(26, DISABLED, 'r', 0xe1, 23, 0).toString());
  }

  @Test
  void withChangesOneMember() {
    assertEquals(new Tchars(1, 2, 3, 4, 5, 27), new Tchars(1, 2, 3, 4, 5, 6).with(VEOL, 27));
    assertEquals(new Ltchars(1, 2, 3, 0, 5, 6), new Ltchars(1, 2, 3, 4, 5, 6).with(VDISCARD, 0));
  }

  @Test
  void refuseWhatTheyCannotHold() {
    Tchars tchars = new Tchars(1, 2, 3, 4, 5, 6);
    assertEquals(
        "t_quitc must be 0 to 255 or DISABLED, not 256",
        assertThrows(IllegalArgumentException.class, () -> tchars.with(VQUIT, 256)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> tchars.with(VERASE, 8));
    assertThrows(IllegalArgumentException.class, () -> Ltchars.view(Profile.named("v7")));
  }
}
