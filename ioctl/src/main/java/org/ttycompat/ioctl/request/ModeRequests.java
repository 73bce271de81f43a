package org.ttycompat.ioctl.request;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Tty.When.TCSADRAIN;
import static org.ttycompat.api.Tty.When.TCSAFLUSH;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termio.TtyPage;
import org.ttycompat.termios.Termios;

/** The requests that get and set modes. */
final class ModeRequests {
  private final Catalog<?> catalog;
  private final Profile profile;

  ModeRequests(Catalog<?> catalog) {
    this.catalog = catalog;
    profile = catalog.platform();
  }

  void addModeWords() {
    modeWords("termio", Structure.TERMIO, "TCGETA TCSETA TCSETAW TCSETAF");
    // System V and Berkeley named the same four requests differently.
    modeWords("termios", Structure.TERMIOS, "TCGETS TCSETS TCSETSW TCSETSF");
    modeWords("termios", Structure.TERMIOS, "TIOCGETA TIOCSETA TIOCSETAW TIOCSETAF");
    modeWords("termios2", Structure.TERMIOS, "TCGETS2 TCSETS2 TCSETSW2 TCSETSF2");
    modeWords("termios32", Structure.TERMIOS, "TIOCGETA_32 TIOCSETA_32 TIOCSETAW_32 TIOCSETAF_32");
  }

  void addSgttyb() {
    if (profile.has(Structure.SGTTYB)) {
      View<Sgttyb> view = Sgttyb.view(profile);
      Payload payload = pair("sgttyb", Structure.SGTTYB, view, "TIOCGETP", "TIOCSETN");
      // Unlike TIOCSETN, this waits for output and discards unread input.
      set("TIOCSETP", payload, view, TCSAFLUSH);
    }
  }

  void addOtherStructures() {
    if (profile.has(Structure.TCHARS)) {
      pair("tchars", Structure.TCHARS, Tchars.view(profile), "TIOCGETC", "TIOCSETC");
    }
    if (profile.has(Structure.LTCHARS)) {
      pair("ltchars", Structure.LTCHARS, Ltchars.view(profile), "TIOCGLTC", "TIOCSLTC");
    }
    if (profile.has(Structure.TTY_PAGE)) {
      pair("tty_page", Structure.TTY_PAGE, TtyPage.view(profile), "TCGLEN", "TCSLEN");
    }
    if (profile.has(Structure.LOCAL_MODE)) {
      View<LocalMode> view = LocalMode.view(profile);
      Payload payload = pair("int", Structure.LOCAL_MODE, view, "TIOCLGET", "TIOCLSET");
      changeLocal("TIOCLBIS", payload, view, (word, mask) -> word | mask);
      changeLocal("TIOCLBIC", payload, view, (word, mask) -> word & ~mask);
    }
  }

  void addSingleModesAndLock() {
    catalog.action("TIOCHPCL", tty -> setSingle(tty, HUPCL, true));
    catalog.intOut("TIOCGSOFTCAR", tty -> tty.state().has(CLOCAL) ? 1 : 0);
    catalog.intIn("TIOCSSOFTCAR", (tty, on) -> setSingle(tty, CLOCAL, on != 0));
    catalog.intIn("TIOCEXT", (tty, on) -> tty.amend(state -> state.with(EXTPROC, on != 0)));
    if (catalog.has("termios")) {
      lock(Termios.view(profile));
    }
  }

  /** Most drivers store the one bit directly, without the checks that a set of all modes gets. */
  private int setSingle(Tty tty, Mode mode, boolean on) {
    return catalog.platform().driver().jobs().has(JobRule.CHECKS_SINGLE_MODES)
        ? tty.update(TCSANOW, state -> state.with(mode, on))
        : tty.amend(state -> state.with(mode, on));
  }

  /**
   * A get, and the sets that act at once, after a drain, and after a flush. They go straight to the
   * codec, since a typed structure would only be made to be taken apart again.
   */
  private void modeWords(String type, Structure structure, String names) {
    if (!catalog.has(type)) {
      return;
    }
    String[] name = names.split(" ");
    ModeCodec codec = catalog.platform().codec(type);
    Payload payload = Payload.of(codec, structure);
    catalog.get(name[0], payload, codec::encode, UnaryOperator.identity());
    CachedSet sets = new CachedSet(codec);
    catalog.in(name[1], payload, sets.request(TCSANOW));
    catalog.in(name[2], payload, sets.request(TCSADRAIN));
    catalog.in(name[3], payload, sets.request(TCSAFLUSH));
  }

  private <S> Payload pair(String type, Structure structure, View<S> view, String get, String set) {
    Payload payload = Payload.of(type, structure, view);
    catalog.get(get, payload, state -> view.encode(view.read(state)), view::afterRead);
    set(set, payload, view, TCSANOW);
    return payload;
  }

  private <S> void set(String name, Payload payload, View<S> view, Tty.When when) {
    catalog.in(name, payload, (tty, bytes) -> view.set(tty, when, view.decode(bytes)));
  }

  /** The word is read and set in one update, so that no other change can fall between. */
  private void changeLocal(
      String name, Payload payload, View<LocalMode> view, IntBinaryOperator change) {
    catalog.in(
        name,
        payload,
        (tty, bytes) -> {
          int mask = view.decode(bytes).bits();
          return tty.update(
              TCSANOW,
              state -> {
                LocalMode word = view.read(state);
                return view.apply(state, word.withBits(change.applyAsInt(word.bits(), mask)));
              });
        });
  }

  /** Linux lets the superuser freeze modes: what is set in this termios can no longer change. */
  private void lock(View<Termios> view) {
    Payload payload = Payload.of("termios", null, view);
    catalog.get(
        "TIOCGLCKTRMIOS",
        payload,
        state -> view.encode(view.read(state.lock().orElse(TtyState.BLANK))),
        UnaryOperator.identity());
    catalog.in(
        "TIOCSLCKTRMIOS",
        payload,
        (tty, bytes) -> {
          Termios structure = view.decode(bytes);
          if (!tty.isPrivileged()) {
            return Result.failure(Errno.EPERM);
          }
          if (!view.accepts(structure)) {
            return Result.failure(Errno.EINVAL);
          }
          TtyState mask = view.apply(TtyState.BLANK, structure);
          return tty.amend(state -> state.withLock(mask.equals(TtyState.BLANK) ? null : mask));
        });
  }
}
