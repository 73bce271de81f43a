package org.ttycompat.ioctl.request;

import static org.ttycompat.ioctl.request.LineRequests.saturated;

import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Option;

/** The requests about the open file, process groups and the controlling terminal. */
final class ProcessRequests {
  private ProcessRequests() {}

  static void addTo(Catalog<?> catalog) {
    catalog.optionIn("FIONBIO", Option.NON_BLOCKING);
    catalog.optionIn("FIOASYNC", Option.ASYNC);
    catalog.toggle("FIOCLEX", "FIONCLEX", Option.CLOSE_ON_EXEC);
    catalog.toggle("TIOCEXCL", "TIOCNXCL", Option.EXCLUSIVE);
    catalog.intOut("TIOCGEXCL", tty -> tty.option(Option.EXCLUSIVE));

    catalog.intOut("TIOCGPGRP", Tty::foregroundGroup);
    catalog.intIn("TIOCSPGRP", (tty, group) -> tty.setForegroundGroup(saturated(group)));
    catalog.intOut("TIOCGSID", Tty::session);
    catalog.byValue("TIOCSCTTY", (tty, steal) -> tty.acquire(steal == 1));
    catalog.action("TIOCNOTTY", Tty::release);

    // A terminal's owner is its foreground group, written as a negative number.
    catalog.intOut("FIOGETOWN", String::valueOf, Tty::foregroundGroup, group -> -group);
    catalog.intIn(
        "FIOSETOWN",
        (tty, owner) ->
            tty.setOption(
                owner > 0 ? Option.OWNER_PROCESS : Option.OWNER_GROUP, saturated(Math.abs(owner))));
  }
}
