package org.ttycompat.examples.ports;

import static org.ttycompat.host.SgttyHeaders.*;

import java.io.IOException;
import java.nio.file.Path;
import org.ttycompat.api.Signal;
import org.ttycompat.host.Stdio;
import org.ttycompat.host.Unix;

/**
 * Seventh Edition: a line editor. The interrupt key returns to its prompt, {@code !} runs a
 * command, and a hang-up saves the work. The terminal stays in its usual modes throughout.
 */
public final class Editor {
  private static final int LINE_SIZE = 512;
  private static final String HELP =
      """
      Lines: 3, 2,5, . (this one), $ (the last), /text/, +2, -1, or a comma for all.
      a, i, c     add lines after, before or instead; a lone . ends them
      p, n, d     print, print with numbers, delete
      s/old/new/  replace the first old in each line, or with a final g all
      u, w, q     undo, write, quit
      !command    run a command
      """;

  private final Unix unix;
  private final Stdio out;
  private final Path file;
  private final Draft draft = new Draft();
  private boolean warned;

  /** Thrown by the handler, where C would call {@code longjmp}. */
  private static final class Interrupt extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Editor(Unix unix, Path file) {
    this.unix = unix;
    this.file = file;
    out = unix.stdout();
  }

  /** Edits one file, which need not exist yet. */
  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      Port.fail("editor", "takes the name of one file");
    }
    Port.run(
        "editor",
        Unix.builder().keepUserKeys(true).passUtf8(true),
        "v7",
        unix -> run(unix, Path.of(arguments[0])));
  }

  static int run(Unix unix, Path file) {
    return new Editor(unix, file).edit();
  }

  private int edit() {
    try {
      out.printf("%d bytes; h for help\n", draft.read(file));
    } catch (IOException failure) {
      unix.dprintf(2, "editor: cannot read %s\n", file);
      return Port.TROUBLE;
    }
    unix.signal(SIGHUP, this::onHangUp);
    unix.signal(SIGQUIT, SIG_IGN);
    unix.signal(SIGINT, this::onInterrupt);
    String complaint = "";
    while (true) {
      try {
        out.printf("%s* ", complaint);
        complaint = "";
        out.fflush();
        if (!obey(readLine("q"))) {
          return 0;
        }
      } catch (Interrupt interrupt) {
        complaint = "\n? interrupted\n";
      } catch (Command.Mistake mistake) {
        complaint = "? " + mistake.getMessage() + "\n";
      }
    }
  }

  /** V7 has put the default action back by now, so a second interrupt would be fatal. */
  private void onInterrupt(Signal signal) {
    unix.signal(SIGINT, this::onInterrupt);
    throw new Interrupt();
  }

  /** A handler runs only inside a call of {@code unix}, so the draft is never half changed. */
  private void onHangUp(Signal signal) {
    try {
      if (draft.isChanged()) {
        draft.write(Path.of(file + ".hup"));
      }
      unix.exit(1);
    } catch (IOException failure) {
      unix.exit(Port.TROUBLE); // Nobody is left to tell.
    }
  }

  /** Returns whether to go on. */
  private boolean obey(String line) {
    boolean insists = warned;
    warned = false;
    Command command = Command.parse(line, draft);
    switch (command.letter()) {
      case 'a' -> addLines(command.last());
      case 'i' -> addLines(Math.max(0, command.last() - 1));
      case 'c' -> {
        draft.delete(command.first(), command.last());
        addMoreLines(command.first() - 1);
      }
      case 'd' -> draft.delete(command.first(), command.last());
      case 'p', 'n' -> print(command);
      case 's' -> {
        draft.substitute(command.first(), command.last(), command.rest());
        out.fputs(draft.visit(draft.current()) + "\n");
      }
      case 'u' -> draft.undo();
      case 'w' -> write();
      case 'h' -> out.fputs(HELP);
      case '!' -> runCommand(command.rest());
      case 'q' -> {
        if (insists || !draft.isChanged()) {
          return false;
        }
        warned = true;
        throw new Command.Mistake("not written; q again quits");
      }
      default -> throw new Command.Mistake("no such command");
    }
    return true;
  }

  private void addLines(int after) {
    draft.beginChange();
    addMoreLines(after);
  }

  /** Each line goes in as it comes, so an interrupt or a hang-up loses none of them. */
  private void addMoreLines(int after) {
    int position = after;
    for (String line = readLine("."); !line.equals("."); line = readLine(".")) {
      draft.insert(position++, line);
    }
  }

  private void print(Command command) {
    for (int number = command.first(); number <= command.last(); number++) {
      if (command.letter() == 'n') {
        out.printf("%4d  ", number);
      }
      out.fputs(draft.visit(number) + "\n");
    }
  }

  private void write() {
    try {
      out.printf("%d bytes\n", draft.write(file));
    } catch (IOException failure) {
      throw new Command.Mistake("cannot write the file");
    }
  }

  /** The child writes past the buffer, which is empty because the prompt was flushed. */
  private void runCommand(String command) {
    unix.system(Draft.decode(command));
    out.fputs("!\n");
  }

  /** A whole line without its newline, or what the end of input stands for. */
  private String readLine(String atEnd) {
    StringBuilder line = new StringBuilder();
    for (String part; (part = unix.stdin().fgets(LINE_SIZE)) != null; ) {
      line.append(part);
      if (part.endsWith("\n")) {
        return line.substring(0, line.length() - 1);
      }
    }
    return line.isEmpty() ? atEnd : line.toString();
  }
}
