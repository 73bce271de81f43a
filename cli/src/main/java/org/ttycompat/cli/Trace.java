package org.ttycompat.cli;

import java.util.List;
import java.util.Map;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Action;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Notation;
import org.ttycompat.scenarios.engine.Played;
import org.ttycompat.scenarios.engine.Session;
import org.ttycompat.scenarios.engine.Step;
import org.ttycompat.scenarios.engine.Struct;

/** One scenario as it is traced. */
final class Trace {
  private final Header header;
  private final TracePrinter printer;
  private final Session session;
  private final SharedSlotTrap trap = new SharedSlotTrap();
  private boolean changedModes;

  Trace(Header header, TracePrinter printer) {
    this.header = header;
    this.printer = printer;
    session = new Session(header);
    session.watch();
    printer.begin(header);
  }

  void play(Step step) {
    Played played = session.play(step);
    TtyState after = session.modes();
    changedModes |= !Views.differences(header.platform(), played.before(), after).isEmpty();
    printer.step(
        new Notation(played).callAndReply(),
        played.before().equals(after) ? Map.of() : changes(played, after),
        Notation.effects(played.outcome()));
    trap.note(played.request(), played.before(), after);
    if (step.action() instanceof Action.Read) {
      trap.takeWarning().ifPresent(printer::warn);
    }
  }

  void end() {
    trap.takeWarning().ifPresent(printer::warn);
    if (changedModes) {
      printer.end(
          session.findings(),
          Views.differences(header.platform(), header.modes(), session.modes()));
    }
  }

  /** What changed in each view but the one that the step set, which its line shows already. */
  private Map<String, List<String>> changes(Played played, TtyState after) {
    Map<String, List<String>> changes =
        StructTable.changes(header.platform(), played.before(), after);
    Request request = played.request();
    if (request != null && !Struct.takesMask(request)) {
      request.structure().map(Words::spelling).ifPresent(changes::remove);
    }
    return changes;
  }
}
