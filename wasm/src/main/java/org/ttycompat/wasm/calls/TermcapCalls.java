package org.ttycompat.wasm.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import org.ttycompat.api.Structure;
import org.ttycompat.host.Termcap;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Encodings;
import org.ttycompat.profiles.abi.Platform;

/** The termcap functions, which answer from the entry that {@code tgetent} last found. */
final class TermcapCalls {
  private final Platform platform;
  private Optional<Termcap> entry = Optional.empty();

  TermcapCalls(Profile profile) {
    platform = Platform.of(profile);
  }

  void addTo(Imports imports) {
    imports.glue("tgetent", "i", this::tgetent);
    imports.glue("tgetnum", "i", call -> entry().tgetnum(call.string(0)));
    imports.glue("tgetflag", "i", call -> entry().tgetflag(call.string(0)) ? 1 : 0);
    imports.glue("tgetstr", "iii", this::tgetstr);
    imports.glue("tgoto", "iiiii", TermcapCalls::tgoto);
    imports.glueAction("tputs", "iiiii", this::tputs);
  }

  private int tgetent(Call call) {
    entry = Termcap.tgetent(call.string(0));
    return entry.isPresent() ? 1 : 0;
  }

  private int tgetstr(Call call) {
    String string = entry().tgetstr(call.string(0));
    return string == null ? -Wasi.ENOENT : call.putString(1, string.getBytes(ISO_8859_1));
  }

  private static int tgoto(Call call) {
    String motion = Termcap.tgoto(call.string(0), call.integer(1), call.integer(2));
    return call.putString(3, motion.getBytes(ISO_8859_1));
  }

  private void tputs(Call call) {
    Termcap.tputs(
        call.string(0),
        call.integer(1),
        baud(call.integer(2)),
        call.integer(3),
        character -> call.callPointer(call.integer(4), character));
  }

  /** A program takes {@code ospeed} from whichever structure it uses. */
  private long baud(int ospeed) {
    Encodings encodings = platform.encodings();
    long baud = encodings.speeds().baud(ospeed);
    if (baud < 0 && platform.has(Structure.SGTTYB)) {
      baud = encodings.sgttySpeeds().baud(ospeed);
    }
    return Math.max(baud, 0);
  }

  private Termcap entry() {
    return entry.orElseThrow(() -> new Wasi.Failure(Wasi.ENOENT));
  }
}
