package org.ttycompat.scenarios.engine;

import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.profiles.json.Words;

/** The steps that only a scenario with a {@code pair} may take. */
public sealed interface PairAction extends Action {
  /** The step as a trace shows it. */
  String call();

  /** What can be opened. */
  enum Path {
    MASTER,
    SLAVE,
    TTY
  }

  /** What a process can do about a signal. */
  enum Treatment {
    CATCH,
    IGNORE,
    BLOCK
  }

  /** Opens a device, and gives the file a name. */
  record Open(Path path, String file, List<OpenFile.Flag> flags) implements PairAction {
    @Override
    public String call() {
      Stream<String> words =
          Stream.concat(Stream.of(Words.spelling(path)), flags.stream().map(Enum::name));
      String name = file.equals(Words.spelling(path)) ? "" : " as " + Words.printable(file);
      return "open(" + String.join(", ", words.toList()) + ")" + name;
    }
  }

  /** Closes a file. */
  record Close(String file) implements PairAction {
    @Override
    public String call() {
      return "close(" + Words.printable(file) + ")";
    }
  }

  /** Asks what a file is ready for. */
  record Poll(String file) implements PairAction {
    @Override
    public String call() {
      return "poll(" + Words.printable(file) + ")";
    }
  }

  /** Writes copies of a byte until one is refused. */
  record Fill(String text) implements PairAction {
    @Override
    public String call() {
      return "fill(" + Bytes.quote(text) + ")";
    }
  }

  /** Reads until there is no more. */
  record Drain(String file) implements PairAction {
    @Override
    public String call() {
      return "drain(" + Words.printable(file) + ")";
    }
  }

  /** Makes a child. */
  record Fork(String child) implements PairAction {
    @Override
    public String call() {
      return "fork() as " + Words.printable(child);
    }
  }

  /** Ends the process. */
  record Exit() implements PairAction {
    @Override
    public String call() {
      return "exit()";
    }
  }

  /** Begins a session. */
  record SetSession() implements PairAction {
    @Override
    public String call() {
      return "setsid()";
    }
  }

  /** Moves to the group that bears a process's id. */
  record SetGroup(String leader) implements PairAction {
    @Override
    public String call() {
      return "setpgid(" + Words.printable(leader) + ")";
    }
  }

  /** Changes the user; 0 is the superuser. */
  record SetUser(int user) implements PairAction {
    @Override
    public String call() {
      return "setuid(" + user + ")";
    }
  }

  /** Catches, ignores or blocks a signal. */
  record Treat(Treatment treatment, Signal signal) implements PairAction {
    @Override
    public String call() {
      return Words.spelling(treatment) + "(" + signal + ")";
    }
  }
}
