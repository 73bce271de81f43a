package org.ttycompat.scenarios.engine;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.PairAction.Treatment;

/** The processes of a scenario with a pair, by name: their files, and the signals sent to them. */
final class Cast {
  static final String MAIN = "main";

  /** Counting those that have exited, whose names stay taken. */
  private static final int MOST_PROCESSES = 256;

  private static final int MOST_FILES_EACH = 64;

  /** No process has this id, since ids count up from 1. */
  private static final int UNUSED_PID = 30_000;

  private final SimpleProcessTable table = new SimpleProcessTable();
  private final Map<String, Member> members = new LinkedHashMap<>();

  /** One process. */
  static final class Member {
    final String name;
    final int pid;
    final Map<String, OpenFile> files = new LinkedHashMap<>();
    private final Set<Signal> ignored = EnumSet.noneOf(Signal.class);
    private final Set<Signal> blocked = EnumSet.noneOf(Signal.class);
    private final SortedSet<String> signals = new TreeSet<>();
    private boolean interrupted;
    private int user;

    private Member(String name, int pid) {
      this.name = name;
      this.pid = pid;
    }

    /** Whether a signal that it catches has come during this step. */
    boolean isInterrupted() {
      return interrupted;
    }

    /** Refuses a step that would open a file under this name. */
    void requireRoomFor(String file, Step step) {
      if (files.containsKey(file)) {
        throw step.error(Words.quote(name) + " already has a file named " + Words.quote(file));
      }
      if (files.size() == MOST_FILES_EACH) {
        throw step.error(
            Words.quote(name) + " is at the limit of " + MOST_FILES_EACH + " open files");
      }
    }
  }

  Cast() {
    Member main = new Member(MAIN, table.startSession());
    table.setPrivileged(main.pid, true);
    members.put(MAIN, main);
  }

  SimpleProcessTable table() {
    return table;
  }

  List<Member> living() {
    return members.values().stream().filter(member -> table.exists(member.pid)).toList();
  }

  /** The process that takes a step. */
  Member actor(Step step) {
    Member member = members.get(step.process());
    if (member == null) {
      throw step.error(Words.unknown("process", step.process(), members.keySet()));
    }
    if (!table.exists(member.pid)) {
      throw step.error("the process " + Words.quote(member.name) + " has exited");
    }
    return member;
  }

  /** A name that no fork has made stands for an id that is not in use. */
  int pidOf(String name) {
    Member member = members.get(name);
    return member == null ? UNUSED_PID : member.pid;
  }

  Optional<String> nameOf(int pid) {
    return members.values().stream()
        .filter(member -> member.pid == pid)
        .map(member -> member.name)
        .findFirst();
  }

  void fork(Member parent, String name, Step step) {
    if (members.containsKey(name)) {
      throw step.error("the name " + Words.quote(name) + " is taken by an earlier process");
    }
    if (members.size() == MOST_PROCESSES) {
      throw step.error("the scenario is at the limit of " + MOST_PROCESSES + " processes");
    }
    Member child = new Member(name, table.fork(parent.pid));
    parent.files.forEach((file, open) -> child.files.put(file, open.duplicate(child.pid)));
    child.ignored.addAll(parent.ignored);
    child.blocked.addAll(parent.blocked);
    child.user = parent.user;
    members.put(name, child);
  }

  /** As in Linux, the session ends before the files close. */
  void exit(Member member) {
    table.exit(member.pid);
    member.files.values().forEach(OpenFile::close);
    member.files.clear();
  }

  int setSession(Member member) {
    if (table.sessionOfGroup(member.pid) != 0) {
      return Result.failure(Errno.EPERM);
    }
    table.setSession(member.pid);
    return 0;
  }

  int setGroup(Member member, String leader) {
    int group = pidOf(leader);
    int session = table.session(member.pid);
    if (session == member.pid || group != member.pid && table.sessionOfGroup(group) != session) {
      return Result.failure(Errno.EPERM);
    }
    table.setGroup(member.pid, group);
    return 0;
  }

  int setUser(Member member, int user) {
    if (member.user != 0 && user != member.user) {
      return Result.failure(Errno.EPERM);
    }
    member.user = user;
    table.setPrivileged(member.pid, user == 0);
    return 0;
  }

  void treat(Member member, Treatment treatment, Signal signal) {
    switch (treatment) {
      case IGNORE -> member.ignored.add(signal);
      case BLOCK -> member.blocked.add(signal);
      case CATCH -> {
        member.ignored.remove(signal);
        member.blocked.remove(signal);
      }
    }
    table.setIgnoring(member.pid, signal, treatment != Treatment.CATCH);
  }

  /** Delivers a signal to a process, or to the group that a negative target names. */
  void signal(Signal signal, int target) {
    for (Member member : living()) {
      boolean addressed = target > 0 ? member.pid == target : table.group(member.pid) == -target;
      if (addressed && !member.ignored.contains(signal)) {
        member.signals.add(signal.name());
        member.interrupted |= !member.blocked.contains(signal);
      }
    }
  }

  /** The signals since this was last asked, by the name of each process that got any. */
  Map<String, List<String>> takeSignals() {
    Map<String, List<String>> sent = new LinkedHashMap<>();
    for (Member member : members.values()) {
      if (!member.signals.isEmpty()) {
        sent.put(member.name, List.copyOf(member.signals));
      }
      member.signals.clear();
      member.interrupted = false;
    }
    return sent;
  }
}
