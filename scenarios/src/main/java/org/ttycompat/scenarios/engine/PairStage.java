package org.ttycompat.scenarios.engine;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Cast.Member;
import org.ttycompat.scenarios.engine.Ioctls.Call;

/** A pseudo-terminal pair and several processes. Output stays until a step reads the master. */
final class PairStage implements Stage {
  private static final int NOT_OPEN = Result.failure(Errno.EBADF);
  private static final int PIECE = 1024;

  /** More than any side holds, so a file that takes this much is discarding it. */
  private static final int MOST_FILLED = 1 << 20;

  /** The lowest number that a process with its three standard files would get. */
  private static final int FIRST_DESCRIPTOR = 3;

  private static final Map<String, Readiness> EVENTS =
      Map.of(
          "POLLIN",
          Readiness.READABLE,
          "POLLOUT",
          Readiness.WRITABLE,
          "POLLPRI",
          Readiness.URGENT,
          "POLLHUP",
          Readiness.HUNG_UP,
          "POLLERR",
          Readiness.ERROR);

  private final Header header;
  private final Ioctls ioctls;
  private final Cast cast = new Cast();
  private VirtualClock clock = new VirtualClock();
  private PtyTable ptys;
  private @Nullable Terminal terminal;
  private @Nullable WaitingRead waiting;
  private Reply woke = Reply.NONE;

  /** The file that the ioctl in progress has opened. */
  private @Nullable OpenFile peer;

  private record WaitingRead(Member reader, String file, byte[] buffer) {}

  PairStage(Header header, Ioctls ioctls) {
    this.header = header;
    this.ioctls = ioctls;
    ptys = builder().build();
    if (header.pair() == Header.Pair.OPEN) {
      Member main = cast.living().get(0);
      OpenFile master = ptys.openMaster(main.pid).file();
      master.master().orElseThrow().setLocked(false);
      OpenFile slave = ptys.openSlave(0, main.pid).file();
      slave.acquire(false);
      main.files.put("master", master);
      main.files.put("slave", slave);
    }
  }

  @Override
  public TtyState modes() {
    return terminal == null ? header.modes() : terminal.state();
  }

  @Override
  public Taken take(Step step) {
    Member actor = cast.actor(step);
    if (waiting != null && waiting.reader == actor) {
      throw step.error(Words.quote(actor.name) + " is waiting in a read, and can take no step");
    }
    actor.files.values().stream().findFirst().ifPresent(ioctls::watchFrom);
    woke = Reply.NONE;
    Call call = perform(step, actor);
    settle();
    Map<String, List<String>> others = cast.takeSignals();
    List<String> own = Objects.requireNonNullElse(others.remove(Cast.MAIN), List.of());
    return new Taken(call, new Outcome(call.reply(), woke, "", own, others, List.of()));
  }

  @Override
  public void continueFromSnapshot(VirtualClock other) {
    Terminal old = terminal;
    clock = other;
    ptys = builder().restore(ptys.snapshot());
    if (old == null || terminal == null || old == terminal) {
      return;
    }
    List<OpenFile> before = old.files();
    List<OpenFile> after = terminal.files();
    for (Member member : cast.living()) {
      member.files.replaceAll((name, file) -> after.get(before.indexOf(file)));
      if (cast.table().controllingTerminal(member.pid) == old) {
        cast.table().setControllingTerminal(member.pid, terminal);
      }
    }
  }

  private PtyTable.Builder builder() {
    return PtyTable.builder(
            Terminal.builder(header.platform())
                .modes(header.modes())
                .clock(clock)
                .processes(cast.table()))
        .descriptors(
            opened -> {
              peer = opened;
              return FIRST_DESCRIPTOR;
            })
        .onNewPair(
            (made, number) -> {
              if (terminal == null) {
                made.resize(header.window());
              }
              terminal = made;
              made.onSignal(cast::signal);
            });
  }

  private Call perform(Step step, Member actor) {
    Action action = step.action();
    if (action instanceof PairAction own) {
      return Call.other(perform(step, actor, own));
    } else if (action instanceof Action.Sleep sleep) {
      clock.advance(Duration.ofMillis(sleep.millis()));
      return Call.other(Reply.NONE);
    } else if (action instanceof Action.Type type) {
      return Call.other(type(actor, type.text()));
    } else if (action instanceof Action.Read read) {
      return Call.other(on(actor, step.file(), file -> read(step, actor, file, read)));
    } else if (action instanceof Action.Write write) {
      return Call.other(on(actor, step.file(), file -> write(actor, file, write.text())));
    } else if (action instanceof Action.SetModes words) {
      return Call.other(
          on(actor, step.file(), file -> done(actor, file, Calls.setModes(file, words))));
    }
    return ioctl(step, actor, (Action.Ioctl) action);
  }

  private Reply perform(Step step, Member actor, PairAction action) {
    if (action instanceof PairAction.Open open) {
      return open(step, actor, open);
    } else if (action instanceof PairAction.Close close) {
      OpenFile file = actor.files.remove(close.file());
      if (file == null) {
        return Reply.failure(NOT_OPEN);
      }
      file.close();
    } else if (action instanceof PairAction.Poll poll) {
      return on(actor, poll.file(), PairStage::poll);
    } else if (action instanceof PairAction.Fill fill) {
      return on(actor, step.file(), file -> fill(step, actor, file, fill.text()));
    } else if (action instanceof PairAction.Drain drain) {
      OpenFile file = actor.files.get(drain.file());
      return file == null ? Reply.failure(NOT_OPEN).withSqueezed("") : drain(actor, file);
    } else if (action instanceof PairAction.SetSession) {
      return Reply.of(cast.setSession(actor));
    } else if (action instanceof PairAction.SetGroup group) {
      return Reply.of(cast.setGroup(actor, group.leader()));
    } else if (action instanceof PairAction.SetUser user) {
      return Reply.of(cast.setUser(actor, user.user()));
    } else if (action instanceof PairAction.Treat treat) {
      cast.treat(actor, treat.treatment(), treat.signal());
    } else if (action instanceof PairAction.Fork fork) {
      cast.fork(actor, fork.child(), step);
    } else {
      cast.exit(actor);
    }
    return Reply.NONE;
  }

  private static Reply on(Member actor, String name, Function<OpenFile, Reply> call) {
    OpenFile file = actor.files.get(name);
    return file == null ? Reply.failure(NOT_OPEN) : call.apply(file);
  }

  private Reply open(Step step, Member actor, PairAction.Open open) {
    actor.requireRoomFor(open.file(), step);
    if (open.path() == PairAction.Path.MASTER && terminal != null) {
      throw step.error("a scenario has only one pair, and its master has been opened");
    }
    OpenFile.Flag[] flags = open.flags().toArray(OpenFile.Flag[]::new);
    PtyTable.Opened opened =
        switch (open.path()) {
          case MASTER -> ptys.openMaster(actor.pid, flags);
          case SLAVE -> ptys.openSlave(0, actor.pid, flags);
          case TTY -> ptys.openControlling(actor.pid, flags);
        };
    if (opened.result() == 0) {
      actor.files.put(open.file(), opened.file());
    }
    return Reply.of(opened.result());
  }

  private Call ioctl(Step step, Member actor, Action.Ioctl ioctl) {
    OpenFile file = actor.files.get(step.file());
    if (file == null) {
      return Call.other(Reply.failure(NOT_OPEN));
    }
    String request = ioctl.request() == null ? "" : ioctl.request().name();
    String peerName = PairActions.nameOr(step.json().get("file"), "slave");
    if (request.equals("TIOCGPTPEER") && file.master().isPresent()) {
      actor.requireRoomFor(peerName, step);
    }
    Call call = ioctls.call(file, withPid(step, ioctl));
    if (peer != null) {
      actor.files.put(peerName, peer);
      peer = null;
    }
    if (call.returned() == WOULD_WAIT) {
      return new Call(call.in(), call.returned(), done(actor, file, WOULD_WAIT));
    }
    String stored = call.reply().out();
    if (stored != null && (request.equals("TIOCGPGRP") || request.equals("TIOCGSID"))) {
      int pid = (int) integer().member("value").getSigned(HexFormat.of().parseHex(stored));
      return new Call(
          call.in(), call.returned(), cast.nameOf(pid).map(Reply::pid).orElse(call.reply()));
    }
    return call;
  }

  /** Puts the id in the place of a process's name. */
  private Action.Ioctl withPid(Step step, Action.Ioctl ioctl) {
    String name = ioctl.pid();
    if (name == null) {
      return ioctl;
    }
    byte[] bytes = new byte[integer().size()];
    integer().member("value").put(bytes, cast.pidOf(name));
    Json in = Json.of(step.place(), HexFormat.of().formatHex(bytes));
    return new Action.Ioctl(ioctl.number(), ioctl.request(), in, ioctl.value());
  }

  private Layout integer() {
    return header.platform().encodings().layout("int");
  }

  private static Reply poll(OpenFile file) {
    return Reply.ready(
        EVENTS.entrySet().stream()
            .filter(event -> file.isReady(event.getValue()))
            .map(Map.Entry::getKey)
            .toList());
  }

  private Reply type(Member actor, String keys) {
    for (int i = 0; i < keys.length(); i++) {
      String key = keys.substring(i, i + 1);
      Reply reply = on(actor, "master", master -> write(actor, master, key));
      if (reply.errno() != null) {
        return reply;
      }
      settle();
    }
    return Reply.NONE;
  }

  private static Reply write(Member actor, OpenFile file, String text) {
    int count = Calls.write(file, text);
    return count < 0 ? done(actor, file, count) : Reply.count(count);
  }

  private Reply fill(Step step, Member actor, OpenFile file, String text) {
    for (int filled = 0; filled < MOST_FILLED; filled += PIECE) {
      Reply reply = write(actor, file, text.repeat(PIECE));
      if (reply.errno() != null) {
        return reply;
      }
      settle();
    }
    throw step.error("the file took " + MOST_FILLED + " bytes and never filled up");
  }

  private static Reply drain(Member actor, OpenFile file) {
    StringBuilder squeezed = new StringBuilder();
    while (true) {
      Reply reply = readNow(actor, file, new byte[4 * PIECE]);
      if (reply.data() == null || reply.data().isEmpty()) {
        return reply.withSqueezed(squeezed.toString());
      }
      for (char c : reply.data().toCharArray()) {
        if (squeezed.isEmpty() || squeezed.charAt(squeezed.length() - 1) != c) {
          squeezed.append(c);
        }
      }
    }
  }

  private Reply read(Step step, Member actor, OpenFile file, Action.Read read) {
    byte[] buffer = new byte[read.size()];
    if (!read.waits()) {
      return readNow(actor, file, buffer);
    }
    if (waiting != null) {
      throw step.error("an earlier read is still waiting");
    }
    return retry(new WaitingRead(actor, step.file(), buffer));
  }

  private static Reply readNow(Member actor, OpenFile file, byte[] buffer) {
    int count = Calls.withoutWaiting(file, () -> file.read(buffer, 0, buffer.length));
    return count < 0 ? done(actor, file, count) : Calls.readReply(buffer, count);
  }

  private Reply retry(WaitingRead read) {
    OpenFile file = Objects.requireNonNull(read.reader.files.get(read.file));
    int result = file.read(read.buffer, 0, read.buffer.length);
    if (result == WOULD_WAIT && !read.reader.isInterrupted()) {
      waiting = read;
      return Reply.WAITING;
    }
    waiting = null;
    if (result == WOULD_WAIT) {
      result = file.interruptRead(read.buffer, 0, read.buffer.length);
    }
    return Calls.readReply(read.buffer, result);
  }

  private void settle() {
    if (waiting != null) {
      Reply reply = retry(waiting);
      woke = reply.waiting() ? woke : reply;
    }
  }

  /** No process stops, and no call is restarted: one that job control has held gives EINTR. */
  private static Reply done(Member actor, OpenFile file, int result) {
    if (result != WOULD_WAIT) {
      return Reply.of(result);
    }
    file.interrupt();
    return Reply.failure(actor.isInterrupted() ? Result.failure(Errno.EINTR) : result);
  }
}
