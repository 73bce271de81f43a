package org.ttycompat.ioctl.translate;

import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CMSPAR;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.PAREXT;

import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** The modes that platforms spell in several ways. One that the target lacks keeps its name. */
record Spellings(Profile from, Profile to) {
  TtyState respell(TtyState state) {
    return rubOut(handshake(stickyParity(tabs(state))));
  }

  private TtyState tabs(TtyState state) {
    return state.has(OXTABS) && !to.has(OXTABS) ? state.without(OXTABS).with(TAB3) : state;
  }

  private TtyState stickyParity(TtyState state) {
    Mode theirs = to.has(PAREXT) ? PAREXT : CMSPAR;
    boolean sticky = state.has(CMSPAR) || state.has(PAREXT);
    return sticky && to.has(theirs) ? state.without(CMSPAR, PAREXT).with(theirs) : state;
  }

  /** CRTSCTS is both directions, unless the platform has another flag for input. */
  private TtyState handshake(TtyState state) {
    boolean output = state.has(CRTSCTS) || state.has(CCTS_OFLOW);
    boolean input = state.has(CRTS_IFLOW) || state.has(CRTSCTS) && !from.has(CRTS_IFLOW);
    TtyState none = state.without(CRTSCTS, CCTS_OFLOW, CRTS_IFLOW);
    if (to.has(CRTS_IFLOW)) {
      return none.with(to.has(CCTS_OFLOW) ? CCTS_OFLOW : CRTSCTS, output).with(CRTS_IFLOW, input);
    }
    if (!to.has(CRTSCTS)) {
      return state;
    }
    return output && input
        ? none.with(CRTSCTS)
        : none.with(CCTS_OFLOW, output).with(CRTS_IFLOW, input);
  }

  /** Rubbing out includes backing up. */
  private TtyState rubOut(TtyState state) {
    return state.has(ECHOE) && to.has(CRTBS) != from.has(CRTBS)
        ? state.with(CRTBS, to.has(CRTBS))
        : state;
  }
}
