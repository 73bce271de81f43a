package org.ttycompat.scenarios.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ttycompat.api.Tty;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** Reads the action of a step. */
final class Actions {
  private static final int MAX_READ = 1 << 20;
  private static final int MAX_SLEEP_MILLIS = 24 * 60 * 60 * 1000;

  private static final List<String> KINDS =
      List.of("type", "line", "read", "write", "ioctl", "stty", "sleep");

  private Actions() {}

  static Action read(Json line, Header header) {
    boolean paired = header.pair() != null;
    if (!paired) {
      refusePairKeys(line);
    }
    String kind = kindOf(line, paired);
    List<String> keys = new ArrayList<>(List.of(kind, "note"));
    keys.addAll(keysOf(kind));
    keys.addAll(paired ? Outcome.PAIR_KEYS : Outcome.LONE_KEYS);
    if (paired) {
      keys.add("as");
      keys.addAll(PairActions.keysOf(kind));
    }
    line.only(keys.toArray(String[]::new));
    Json value = line.get(kind);
    return switch (kind) {
      case "type" -> new Action.Type(Bytes.read(value));
      case "line" -> event(line, paired);
      case "read" -> read(line);
      case "write" -> new Action.Write(Bytes.read(value));
      case "ioctl" -> ioctl(line, header.router());
      case "stty" -> Action.SetModes.read(value, header.platform());
      case "sleep" -> new Action.Sleep(value.integer(0, MAX_SLEEP_MILLIS));
      default -> PairActions.read(kind, line);
    };
  }

  private static String kindOf(Json line, boolean paired) {
    List<String> known =
        Stream.concat(KINDS.stream(), paired ? PairActions.KINDS.stream() : Stream.empty())
            .toList();
    List<String> kinds = known.stream().filter(line.members()::containsKey).toList();
    if (kinds.isEmpty()) {
      // A misspelt kind is best answered with the nearest key.
      List<String> others =
          paired ? List.of("scenario", "note", "as", "on") : List.of("scenario", "note");
      line.only(
          Stream.of(known, others, Outcome.KEYS).flatMap(List::stream).toArray(String[]::new));
      throw line.error("a step needs one of " + String.join(", ", known));
    }
    if (kinds.size() > 1) {
      throw line.error("a line holds one step, not " + String.join(" and ", kinds));
    }
    return kinds.get(0);
  }

  private static List<String> keysOf(String kind) {
    return switch (kind) {
      case "line" -> List.of("byte");
      case "read" -> List.of("wait");
      case "ioctl" -> List.of("request", "in", "value");
      default -> List.of();
    };
  }

  private static void refusePairKeys(Json line) {
    for (String key : line.members().keySet()) {
      if (key.equals("as") || key.equals("on") || PairActions.KINDS.contains(key)) {
        throw line.get(key).error("this needs a header with \"pair\": \"open\" or \"none\"");
      }
    }
  }

  private static Action event(Json line, boolean paired) {
    if (paired) {
      throw line.get("line").error("a pair has no line events; close the master to hang up");
    }
    Action.Event.Kind kind = line.get("line").oneOf(Action.Event.Kind.class, "line event");
    if (kind.hasByte()) {
      return new Action.Event(kind, (byte) line.get("byte").integer(0, 0xff));
    }
    if (line.members().containsKey("byte")) {
      throw line.get("byte").error("unknown key \"byte\" for this event");
    }
    return new Action.Event(kind, (byte) 0);
  }

  private static Action read(Json line) {
    Json wait = line.get("wait");
    return new Action.Read(line.get("read").integer(0, MAX_READ), wait.exists() && wait.bool());
  }

  private static Action ioctl(Json line, IoctlRouter router) {
    String name = line.get("ioctl").name();
    Long listed = router.profile().requests().get(name);
    long number;
    if (line.get("request").exists()) {
      number = line.get("request").unsigned(Long.BYTES);
    } else if (listed != null) {
      number = listed;
    } else {
      String kind = router.profile() + " request";
      throw line.get("ioctl")
          .error(Words.unknown(kind, name, router.profile().requests().keySet()));
    }
    Json value = line.get("value");
    if (value.exists() && line.get("in").exists()) {
      throw value.error("the argument is either \"in\" or \"value\"");
    }
    Request request = router.request(number).orElse(null);
    if (line.get("file").exists() && (request == null || !request.name().equals("TIOCGPTPEER"))) {
      throw line.get("file").error("only TIOCGPTPEER opens a file; \"on\" chooses one");
    }
    return new Action.Ioctl(
        number,
        request,
        line.get("in"),
        value.exists() ? OptionalLong.of(value(value, router)) : OptionalLong.empty());
  }

  /** A number, or the platform's constant for a queue or a flow action. */
  private static long value(Json value, IoctlRouter router) {
    if (!value.isText() || Words.number(value.text()).isPresent()) {
      return value.unsigned(Long.BYTES);
    }
    Platform platform = Platform.of(router.profile());
    List<String> names =
        Stream.<Enum<?>>concat(Stream.of(Tty.Queue.values()), Stream.of(Tty.Flow.values()))
            .map(Enum::name)
            .filter(name -> platform.constant(name).isPresent())
            .toList();
    if (!names.contains(value.name())) {
      throw value.error(Words.unknown("constant", value.text(), names));
    }
    return platform.constant(value.name()).orElseThrow();
  }
}
