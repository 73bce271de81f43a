package org.ttycompat.ioctl.request;

import static org.ttycompat.api.Mode.PENDIN;

import java.util.Set;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.abi.PairRules;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.termio.Termio;

/**
 * Where Solaris answers in its own way. There a request is a message that travels down a stream of
 * modules, and is refused if the stream has hung up or if no module knows it.
 */
final class StreamsRequests {
  private static final int INVALID = Result.failure(Errno.EINVAL);
  private static final int NO_MODEM = Result.failure(Errno.ENOTTY);

  /** The requests that are answered at the head of the stream, and so outlast a hang-up. */
  private static final Set<String> AT_THE_HEAD =
      Set.of(
          "FIONREAD",
          "FIORDCHK",
          "FIONBIO",
          "FIOASYNC",
          "FIOCLEX",
          "FIONCLEX",
          "TIOCGPGRP",
          "TIOCSPGRP",
          "TIOCGSID",
          "TIOCSCTTY",
          "TIOCNOTTY");

  /** The requests that only a serial port's driver knows, by whether job control checks them. */
  private static final Set<String> PORT_CHANGES =
      Set.of("TIOCMSET", "TIOCMBIS", "TIOCMBIC", "TIOCSDTR", "TIOCCDTR", "TIOCSBRK", "TIOCCBRK");

  private static final Set<String> PORT_OTHERS =
      Set.of("TIOCMGET", "TIOCOUTQ", "TIOCGSOFTCAR", "TIOCSSOFTCAR");

  /** The changes that job control checks although they may have no effect. */
  private static final Set<String> IDLE_CHANGES =
      Set.of("TIOCSETD", "TIOCEXCL", "TIOCNXCL", "LDSETT", "DIOCSETP", "FIOASYNC");

  /** Of the requests that travel, the only ones that a master may make. */
  private static final Set<String> FROM_A_MASTER =
      Set.of("TCSBRK", "TIOCGWINSZ", "TIOCSWINSZ", "TIOCSIGNAL");

  private StreamsRequests() {}

  /** Adds the handlers that differ here, before the usual ones can take their names. */
  static void addTo(Catalog<?> catalog) {
    int read = catalog.platform().constant("FREAD").orElse(1);
    int write = catalog.platform().constant("FWRITE").orElse(2);
    catalog.intIn(
        "TIOCFLUSH", (tty, mask) -> tty.flush(queue((mask & read) != 0, (mask & write) != 0)));
    if (catalog.has("termio")) {
      View<Termio> view = Termio.view(catalog.platform());
      setTermio(catalog, "TCSETA", view, Tty.When.TCSANOW);
      setTermio(catalog, "TCSETAW", view, Tty.When.TCSADRAIN);
      setTermio(catalog, "TCSETAF", view, Tty.When.TCSAFLUSH);
    }
  }

  /** The request behind the refusals that come first. */
  static <M> Definition<M> guarded(Platform platform, Definition<M> request) {
    String name = request.name();
    if (AT_THE_HEAD.contains(name) && !IDLE_CHANGES.contains(name)) {
      return request;
    }
    Handler<M> inner = request.handler();
    boolean travels = !AT_THE_HEAD.contains(name);
    boolean checked = PORT_CHANGES.contains(name) || IDLE_CHANGES.contains(name);
    boolean needsPort = PORT_CHANGES.contains(name) || PORT_OTHERS.contains(name);
    boolean needsWindow = name.equals("TIOCGWINSZ");
    boolean slaveOnly =
        travels
            && !FROM_A_MASTER.contains(name)
            && platform.driver().pairs().style() == PairRules.Style.STREAMS;
    Handler<M> handler =
        (tty, argument, memory) -> {
          if (slaveOnly && tty.master().isPresent()) {
            return INVALID;
          }
          if (travels && tty.isReady(Tty.Readiness.HUNG_UP) && tty.master().isEmpty()) {
            return Result.failure(Errno.ENXIO);
          }
          int verdict = checked ? tty.checkForeground() : 0;
          if (verdict != 0) {
            return verdict;
          }
          boolean refused =
              needsPort && tty.modemLines() == NO_MODEM
                  || needsWindow && tty.windowSize().equals(WindowSize.UNKNOWN);
          return refused ? INVALID : inner.handle(tty, argument, memory);
        };
    return new Definition<>(name, request.number(), request.passing(), request.payload(), handler);
  }

  private static Tty.Queue queue(boolean input, boolean output) {
    if (input == output) {
      return Tty.Queue.TCIOFLUSH;
    }
    return input ? Tty.Queue.TCIFLUSH : Tty.Queue.TCOFLUSH;
  }

  /** These sets store PENDIN without acting on it, so it goes in after the other modes. */
  private static void setTermio(Catalog<?> catalog, String name, View<Termio> view, Tty.When when) {
    catalog.in(
        name,
        Payload.of("termio", Structure.TERMIO, view),
        (tty, bytes) -> {
          Termio termio = view.decode(bytes);
          int result = tty.update(when, state -> view.apply(state, termio).without(PENDIN));
          boolean pending = result == 0 && view.apply(tty.state(), termio).has(PENDIN);
          return pending ? tty.amend(state -> state.with(PENDIN)) : result;
        });
  }
}
