package org.ttycompat.scenarios.engine;

import java.util.ArrayList;
import java.util.List;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.PairAction.Treatment;

/** Reads the steps that only a scenario with a {@code pair} may take. */
final class PairActions {
  static final List<String> KINDS =
      List.of(
          "open", "close", "poll", "fill", "drain", "fork", "exit", "setsid", "setpgid", "setuid",
          "catch", "ignore", "block");

  private static final int LONGEST_NAME = 64;

  private PairActions() {}

  /** The keys that a step of this kind may have beside {@code as} and its results. */
  static List<String> keysOf(String kind) {
    return switch (kind) {
      case "open" -> List.of("file", "flags");
      case "ioctl" -> List.of("on", "file");
      case "read", "write", "fill", "stty" -> List.of("on");
      default -> List.of();
    };
  }

  static PairAction read(String kind, Json line) {
    Json value = line.get(kind);
    return switch (kind) {
      case "open" -> open(line, value.oneOf(PairAction.Path.class, "device"));
      case "close" -> new PairAction.Close(name(value));
      case "poll" -> new PairAction.Poll(name(value));
      case "fill" -> fill(value);
      case "drain" -> new PairAction.Drain(name(value));
      case "fork" -> new PairAction.Fork(name(value));
      case "exit" -> ifTrue(value, new PairAction.Exit());
      case "setsid" -> ifTrue(value, new PairAction.SetSession());
      case "setpgid" -> new PairAction.SetGroup(name(value));
      case "setuid" -> new PairAction.SetUser(value.integer(0, Integer.MAX_VALUE));
      default ->
          new PairAction.Treat(
              line.constant(Treatment.class, "step", kind), value.oneOf(Signal.class, "signal"));
    };
  }

  /** The name of a file or a process. */
  static String name(Json value) {
    String name = value.text();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw value.error("a name has 1 to " + LONGEST_NAME + " characters");
    }
    return name;
  }

  static String nameOr(Json value, String usual) {
    return value.exists() ? name(value) : usual;
  }

  private static PairAction open(Json line, PairAction.Path path) {
    Json given = line.get("flags");
    List<OpenFile.Flag> flags = new ArrayList<>();
    int accessModes = 0;
    for (String word : given.exists() ? given.name().split("\\s*\\|\\s*", -1) : new String[0]) {
      accessModes += word.matches("O_RDWR|O_RDONLY|O_WRONLY") ? 1 : 0;
      if (!word.equals("O_RDWR")) {
        flags.add(given.constant(OpenFile.Flag.class, "flag", word));
      }
    }
    if (given.exists() && accessModes != 1) {
      throw given.error("give exactly one of O_RDWR, O_RDONLY and O_WRONLY");
    }
    return new PairAction.Open(
        path, nameOr(line.get("file"), Words.spelling(path)), List.copyOf(flags));
  }

  private static PairAction fill(Json value) {
    String text = Bytes.read(value);
    if (text.length() != 1) {
      throw value.error("expected one byte, not " + text.length());
    }
    return new PairAction.Fill(text);
  }

  private static PairAction ifTrue(Json value, PairAction action) {
    if (!value.bool()) {
      throw value.error("it can only be true");
    }
    return action;
  }
}
