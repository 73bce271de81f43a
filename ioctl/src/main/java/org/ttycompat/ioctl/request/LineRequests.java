package org.ttycompat.ioctl.request;

import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Flow;
import org.ttycompat.api.Tty.Option;
import org.ttycompat.api.Tty.Queue;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Trait;
import org.ttycompat.profiles.abi.WindowCodec;

/** The requests about queues, flow, the discipline and the window. */
final class LineRequests {
  /** The shortest break that POSIX allows when the caller names no length. */
  private static final int BREAK_MILLIS = 250;

  /** What the 4.3BSD requests of later systems call their only discipline. */
  private static final int NTTYDISC = 2;

  private LineRequests() {}

  static void addTo(Catalog<?> catalog) {
    addQueues(catalog);
    addFlow(catalog);
    addDisciplines(catalog);
    ModemRequests.addTo(catalog);
    if (catalog.has("winsize")) {
      addWindow(catalog, catalog.layout("winsize"));
    }
  }

  private static void addQueues(Catalog<?> catalog) {
    catalog.intOut("FIONREAD", Tty::inputCount);
    catalog.intOut("TIONREAD", Tty::inputCount);
    // This one gives the count as the call's result, and stores nothing.
    catalog.action("FIORDCHK", Tty::inputCount);
    catalog.intOut("TIOCOUTQ", Tty::outputCount);
    catalog.intOut("FIONWRITE", Tty::outputCount);
    catalog.action("TIOCDRAIN", Tty::drain);
    catalog.intOut("TIOCGDRAINWAIT", tty -> tty.option(Option.DRAIN_TIMEOUT));
    catalog.intIn(
        "TIOCSDRAINWAIT",
        (tty, seconds) -> tty.setOption(Option.DRAIN_TIMEOUT, saturated(seconds)));
    catalog.action("TIOCSTAT", Tty::reportStatus);
    catalog.in(
        "TIOCSTI",
        Payload.of(
            catalog.layout("char"), bytes -> "[" + ControlChar.describe(bytes[0] & 0xff) + "]"),
        (tty, bytes) -> tty.simulateInput(bytes[0] & 0xff));
    catalog.byConstant("TCFLSH", Queue.class, Tty::flush);
    if (catalog.platform().driver().has(Trait.FLUSH_TAKES_NO_ARGUMENT)) {
      catalog.action("TIOCFLUSH", tty -> tty.flush(Queue.TCIOFLUSH));
    } else {
      // The argument names the queues as open(2) names directions, and 0 stands for both.
      int read = catalog.platform().constant("FREAD").orElse(1);
      int write = catalog.platform().constant("FWRITE").orElse(2);
      catalog.intIn(
          "TIOCFLUSH",
          (tty, mask) ->
              flush(tty, mask == 0 || (mask & read) != 0, mask == 0 || (mask & write) != 0));
    }
  }

  private static int flush(Tty tty, boolean input, boolean output) {
    if (input && output) {
      return tty.flush(Queue.TCIOFLUSH);
    }
    if (input) {
      return tty.flush(Queue.TCIFLUSH);
    }
    if (output) {
      return tty.flush(Queue.TCOFLUSH);
    }
    return 0;
  }

  private static void addFlow(Catalog<?> catalog) {
    catalog.byConstant("TCXONC", Flow.class, Tty::flow);
    catalog.action("TIOCSTOP", tty -> tty.flow(Flow.TCOOFF));
    catalog.action("TIOCSTART", tty -> tty.flow(Flow.TCOON));
    catalog.action("TIOCIXOFF", tty -> tty.flow(Flow.TCIOFF));
    catalog.action("TIOCIXON", tty -> tty.flow(Flow.TCION));
    // System V has no request for a drain: tcdrain is TCSBRK with an argument other than 0.
    catalog.byValue(
        "TCSBRK", (tty, onlyDrain) -> onlyDrain != 0 ? tty.drain() : tty.sendBreak(BREAK_MILLIS));
    catalog.byValue(
        "TCSBRKP",
        (tty, tenths) ->
            tty.sendBreak(tenths == 0 ? BREAK_MILLIS : saturated(100 * (tenths & 0xffffffffL))));
    catalog.toggle("TIOCSBRK", "TIOCCBRK", Option.BREAK);
  }

  private static void addDisciplines(Catalog<?> catalog) {
    catalog.intOut("TIOCGETD", tty -> tty.state().discipline());
    catalog.intIn("TIOCSETD", (tty, number) -> tty.setDiscipline(saturated(number)));
    catalog.intOut(
        "OTIOCGETD", tty -> tty.state().discipline() == 0 ? NTTYDISC : tty.state().discipline());
    catalog.intIn(
        "OTIOCSETD",
        (tty, number) -> tty.setDiscipline(number == NTTYDISC ? 0 : saturated(number)));
  }

  private static void addWindow(Catalog<?> catalog, Layout layout) {
    WindowCodec codec = new WindowCodec(layout);
    catalog.out(
        "TIOCGWINSZ",
        Payload.of(layout),
        (tty, bytes) -> {
          codec.encode(tty.windowSize(), bytes);
          return 0;
        });
    catalog.in(
        "TIOCSWINSZ", Payload.of(layout), (tty, bytes) -> tty.setWindowSize(codec.decode(bytes)));
  }

  /** A guest's {@code int} may be wider than ours; cutting it could make a bad value a good one. */
  static int saturated(long value) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
  }
}
