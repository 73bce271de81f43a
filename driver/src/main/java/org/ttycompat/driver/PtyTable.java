package org.ttycompat.driver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.tty.Descriptor;
import org.ttycompat.driver.tty.OpenRequest;
import org.ttycompat.profiles.abi.PairRules;
import org.ttycompat.profiles.json.Json;

/**
 * A machine's pseudo-terminal pairs, by number: what /dev/ptmx and /dev/pts are. A program such as
 * tmux, script or sshd opens a <em>master</em>, and gives its <em>slave</em> to a shell as that
 * shell's terminal. What the master writes is typed, and what it reads is the screen.
 *
 * <pre>{@code
 * PtyTable ptys = PtyTable.builder(Terminal.builder(linux).processes(processes)).build();
 * OpenFile master = ptys.openMaster(pid).file();              // open("/dev/ptmx")
 * master.master().orElseThrow().setLocked(false);             // unlockpt
 * int number = master.option(Tty.Option.PTY_NUMBER);          // ptsname
 * OpenFile slave = ptys.openSlave(number, pid).file();        // open("/dev/pts/0")
 * }</pre>
 *
 * <p>Both sides are {@link OpenFile}s, so they are read, written, polled, duplicated, closed and
 * given to the router alike. The master's last close hangs the slave up. A number is free again
 * once no file of either side is open. Any thread may call any method, and none waits.
 */
public final class PtyTable {
  private static final int FORMAT = 1;

  private final Terminal.Builder terminals;
  private final PairRules rules;
  private final ProcessTable processes;
  private final int limit;
  private final @Nullable ToIntFunction<OpenFile> descriptors;
  private final ObjIntConsumer<Terminal> onNewPair;

  private final PairNumbers pairs = new PairNumbers();

  private PtyTable(Builder builder) {
    terminals = builder.terminals.forPairs();
    rules = terminals.platform().driver().pairs();
    processes = terminals.processTable();
    limit = builder.limit;
    descriptors = builder.descriptors;
    onNewPair = builder.onNewPair;
  }

  /** The outcome of an open: a file, or an error. */
  public static final class Opened {
    private final int result;
    private final @Nullable OpenFile file;

    private Opened(int result, @Nullable OpenFile file) {
      this.result = result;
      this.file = result == 0 ? file : null;
    }

    /** A {@link Result}: 0, or the error. */
    public int result() {
      return result;
    }

    /**
     * The open file.
     *
     * @throws IllegalStateException if the open failed
     */
    public OpenFile file() {
      if (file == null) {
        throw new IllegalStateException("the open failed with " + Result.errno(result));
      }
      return file;
    }
  }

  /**
   * Begins a table whose terminals have this builder's profile, clock, processes and modes. They
   * are pseudo-terminals whatever its device.
   *
   * @throws IllegalArgumentException if the platform had no pairs, as V7 and System V had none, or
   *     if the builder is paced
   */
  public static Builder builder(Terminal.Builder terminals) {
    return new Builder(terminals);
  }

  /**
   * Makes a pair with the lowest free number, and opens its master. A full table gives the
   * platform's error.
   */
  public Opened openMaster(int pid, OpenFile.Flag... flags) {
    OpenRequest request = OpenFile.request(flags);
    Descriptor descriptor = new Descriptor(pid, true);
    Map.Entry<Integer, Terminal> pair =
        pairs.add(limit, number -> terminals.buildPair(number, descriptors)).orElse(null);
    if (pair == null) {
      return failed(rules.tableFull());
    }
    OpenFile master = OpenFile.of(pair.getValue(), descriptor);
    master.attempts.open(request);
    try {
      onNewPair.accept(pair.getValue(), pair.getKey());
    } catch (RuntimeException | Error failure) {
      master.close();
      throw failure;
    }
    return new Opened(0, master);
  }

  /**
   * Opens a slave by its number: ENOENT once its master has closed, and an error while it is
   * locked.
   */
  public Opened openSlave(int number, int pid, OpenFile.Flag... flags) {
    return terminal(number)
        .map(slave -> open(slave, pid, flags))
        .orElseGet(() -> failed(Errno.ENOENT));
  }

  /**
   * Opens the process's controlling terminal, be it a pair or not, as /dev/tty does: ENXIO if it
   * has none.
   */
  public Opened openControlling(int pid, OpenFile.Flag... flags) {
    Terminal named = processes.controllingTerminal(pid);
    return named != null && named.controls(pid) ? open(named, pid, flags) : failed(Errno.ENXIO);
  }

  /** The terminal of a pair, for as long as any file of it is open. */
  public Optional<Terminal> terminal(int number) {
    return pairs.find(number);
  }

  /** The numbers in use, in order. */
  public List<Integer> numbers() {
    return List.copyOf(pairs.all().keySet());
  }

  /** Every pair, with its files and sleeping calls, as JSON for {@link Builder#restore}. */
  public String snapshot() {
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("format", FORMAT);
    saved.put("pairs", pairs.all().values().stream().map(Terminal::save).toList());
    return Json.of("snapshot", saved).toPrettyString();
  }

  private void load(Json snapshot) {
    snapshot.get("format").version(FORMAT);
    Json saved = snapshot.only("format", "pairs").get("pairs");
    if (!saved.isArray()) {
      throw saved.error("expected the list of pairs");
    }
    Map<Integer, Terminal> loaded = new TreeMap<>();
    for (Json pair : saved.items()) {
      Json number = pair.get("pair").get("number");
      if (loaded.put(number.integer(0, limit - 1), terminals.restore(pair, descriptors)) != null) {
        throw number.error("two pairs have this number");
      }
    }
    pairs.addAll(loaded);
    loaded.forEach((number, terminal) -> onNewPair.accept(terminal, number));
  }

  /** No open here waits for a carrier: a pair has none, and a controlling terminal is in use. */
  private static Opened open(Terminal terminal, int pid, OpenFile.Flag... flags) {
    OpenFile file = terminal.newFile(pid);
    return new Opened(file.attempts.open(OpenFile.request(flags).withoutCarrier()), file);
  }

  private static Opened failed(Errno errno) {
    return new Opened(Result.failure(errno), null);
  }

  /** The choices that make a table. */
  public static final class Builder {
    private final Terminal.Builder terminals;
    private int limit;
    private @Nullable ToIntFunction<OpenFile> descriptors;
    private ObjIntConsumer<Terminal> onNewPair = (terminal, number) -> {};

    private Builder(Terminal.Builder terminals) {
      this.terminals = terminals;
      limit = terminals.forPairs().platform().driver().pairs().limit();
    }

    /** The most pairs at once, up to 65,536; by default the platform's own limit. */
    public Builder limit(int pairs) {
      if (pairs < 1 || pairs > PairRules.MOST_PAIRS) {
        throw new IllegalArgumentException(
            "a table holds 1 to " + PairRules.MOST_PAIRS + " pairs, not " + pairs);
      }
      limit = pairs;
      return this;
    }

    /**
     * How a file that TIOCGPTPEER opens gets its descriptor. The function enters the file in the
     * table of the process {@link OpenFile#pid}, and returns its number or a failing {@link
     * Result}.
     */
    public Builder descriptors(ToIntFunction<OpenFile> install) {
      descriptors = install;
      return this;
    }

    /**
     * Told of each pair that is made or restored, with its number: the place to subscribe to it.
     */
    public Builder onNewPair(ObjIntConsumer<Terminal> callback) {
      onNewPair = callback;
      return this;
    }

    /** An empty table. */
    public PtyTable build() {
      return new PtyTable(this);
    }

    /**
     * The table of a {@linkplain PtyTable#snapshot snapshot}. Each terminal's {@link
     * Terminal#files} gives the files of both its sides.
     *
     * @throws org.ttycompat.profiles.FormatException if it is damaged, newer than this release, or
     *     of another platform
     */
    public PtyTable restore(String snapshot) {
      PtyTable table = build();
      table.load(Json.parseSaved("snapshot", snapshot));
      return table;
    }
  }
}
