package org.ttycompat.scenarios.engine;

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

  static Action read(Json line, IoctlRouter router) {
    List<String> kinds = KINDS.stream().filter(line.members()::containsKey).toList();
    if (kinds.isEmpty()) {
      allow(line, Stream.concat(KINDS.stream(), Stream.of("scenario")).toArray(String[]::new));
      throw line.error("a step needs one of " + String.join(", ", KINDS));
    }
    if (kinds.size() > 1) {
      throw line.error("a line holds one step, not " + String.join(" and ", kinds));
    }
    return switch (kinds.get(0)) {
      case "type" -> new Action.Type(Bytes.read(allow(line, "type").get("type")));
      case "line" -> event(line);
      case "read" -> read(allow(line, "read", "wait"));
      case "write" -> new Action.Write(Bytes.read(allow(line, "write").get("write")));
      case "ioctl" -> ioctl(allow(line, "ioctl", "request", "in", "value"), router);
      case "stty" -> Action.SetModes.read(allow(line, "stty").get("stty"), router.profile());
      default -> new Action.Sleep(allow(line, "sleep").get("sleep").integer(0, MAX_SLEEP_MILLIS));
    };
  }

  private static Action event(Json line) {
    Action.Event.Kind kind = line.get("line").oneOf(Action.Event.Kind.class, "line event");
    if (!kind.hasByte()) {
      allow(line, "line");
      return new Action.Event(kind, (byte) 0);
    }
    return new Action.Event(kind, (byte) allow(line, "line", "byte").get("byte").integer(0, 0xff));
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

  private static Json allow(Json line, String... keys) {
    return line.only(
        Stream.of(List.of(keys), Outcome.KEYS, List.of("note"))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }
}
