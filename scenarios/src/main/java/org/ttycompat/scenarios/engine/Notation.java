package org.ttycompat.scenarios.engine;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** A step and its results for people, in the manner of strace and in printable ASCII. */
public final class Notation {
  private static final HexFormat HEX = HexFormat.of();

  private final Played played;

  /** The notation of this step. */
  public Notation(Played played) {
    this.played = played;
  }

  /** The step with what its call gave: {@code read(80) = "ls\n"}. */
  public String callAndReply() {
    Reply reply = played.outcome().reply();
    if (played.step().action() instanceof Action.Ioctl ioctl && reply.errno() == null) {
      String stored = reply.out() == null ? reply.pid() : structure(HEX.parseHex(reply.out()));
      String call =
          stored == null ? call() : actor() + ioctl(ioctl, ", " + Words.printable(stored));
      return call + " = " + played.returned();
    }
    return call() + (reply.equals(Reply.NONE) ? "" : " " + returned(reply));
  }

  /** What happened beside the call, by kind. */
  public static Map<String, String> effects(Outcome outcome) {
    Map<String, String> effects = new LinkedHashMap<>();
    if (!outcome.screen().isEmpty()) {
      effects.put("screen", Bytes.quote(outcome.screen()));
    }
    if (!outcome.pauses().isEmpty()) {
      effects.put(
          "pauses",
          outcome.pauses().stream().map(Object::toString).collect(Collectors.joining(", ")));
    }
    if (!outcome.signals().isEmpty()) {
      effects.put("signals", String.join(" ", outcome.signals()));
    }
    if (!outcome.signalled().isEmpty()) {
      effects.put(
          "signalled",
          outcome.signalled().entrySet().stream()
              .map(sent -> Words.printable(sent.getKey()) + " " + String.join(" ", sent.getValue()))
              .collect(Collectors.joining(", ")));
    }
    if (!outcome.woke().equals(Reply.NONE)) {
      effects.put("woke", "read " + returned(outcome.woke()));
    }
    return effects;
  }

  String call() {
    return actor() + action();
  }

  /** Who takes the step, and on which file, where the line says so. */
  private String actor() {
    Json line = played.step().json();
    String process =
        line.get("as").exists() ? "[" + Words.printable(played.step().process()) + "] " : "";
    return line.get("on").exists()
        ? process + Words.printable(played.step().file()) + ": "
        : process;
  }

  private String action() {
    Action action = played.step().action();
    if (action instanceof PairAction own) {
      return own.call();
    } else if (action instanceof Action.Ioctl ioctl) {
      return ioctl(ioctl, argument(ioctl));
    } else if (action instanceof Action.Read read) {
      return "read(" + read.size() + ")";
    } else if (action instanceof Action.Write write) {
      return "write(" + Bytes.quote(write.text()) + ")";
    } else if (action instanceof Action.SetModes set) {
      return "stty " + Words.printable(set.words().text());
    } else if (action instanceof Action.Type type) {
      return "--- typed " + Bytes.quote(type.text());
    } else if (action instanceof Action.Event event) {
      String damaged = Bytes.quote(String.valueOf((char) (event.damaged() & 0xff)));
      return "--- " + Words.spelling(event.kind()) + (event.kind().hasByte() ? " " + damaged : "");
    }
    return "--- " + ((Action.Sleep) action).millis() + " ms pass";
  }

  /** Every result under its key. Hexadecimal follows a structure, whose padding has no name. */
  String results(Outcome outcome) {
    Reply reply = outcome.reply();
    Map<String, Object> parts = reply.toPlain();
    parts.computeIfPresent("data", (key, data) -> Bytes.quote((String) data));
    parts.computeIfPresent("squeezed", (key, data) -> Bytes.quote((String) data));
    parts.computeIfPresent(
        "out",
        (key, out) ->
            out instanceof String hex
                ? decoded(hex)
                : "the id of " + Words.quote(String.valueOf(reply.pid())));
    parts.putAll(effects(outcome));
    return parts.isEmpty()
        ? "nothing"
        : parts.entrySet().stream()
            .map(part -> part.getKey() + " " + part.getValue())
            .collect(Collectors.joining("; "));
  }

  private String decoded(String hex) {
    String text = structure(HEX.parseHex(hex));
    return text.equals(hex) ? hex : text + " (" + hex + ")";
  }

  private static String returned(Reply reply) {
    if (reply.waiting()) {
      return "waits";
    }
    if (reply.ready() != null) {
      return "= " + (reply.ready().isEmpty() ? "0" : String.join("|", reply.ready()));
    }
    if (reply.squeezed() != null) {
      return "= "
          + Bytes.quote(reply.squeezed())
          + ", then "
          + (reply.errno() == null ? "0" : reply.errno());
    }
    if (reply.errno() != null) {
      return "= -1 " + reply.errno();
    }
    return "= " + (reply.data() == null ? reply.count() : Bytes.quote(reply.data()));
  }

  private static String ioctl(Action.Ioctl ioctl, String argument) {
    Request request = ioctl.request();
    String name = request == null ? "0x" + Long.toHexString(ioctl.number()) : request.name();
    return "ioctl(" + name + argument + ")";
  }

  private String argument(Action.Ioctl ioctl) {
    Request request = ioctl.request();
    if (ioctl.pid() != null) {
      return ", " + Words.printable(ioctl.pid());
    }
    if (ioctl.value().isPresent()) {
      long value = ioctl.value().getAsLong();
      if (request == null) {
        return ", " + value;
      }
      return ", " + (request.size() > 0 && value == 0 ? "NULL" : request.describe(value));
    }
    byte[] in = played.in();
    if (request != null && request.size() > 0 && request.argument() != Request.Argument.OUT) {
      return ", " + structure(Arrays.copyOf(in, request.size()));
    }
    return in.length == 0 ? "" : ", " + HEX.formatHex(in);
  }

  private String structure(byte[] bytes) {
    Request request = played.request();
    return request != null && request.size() == bytes.length
        ? request.describe(bytes)
        : HEX.formatHex(bytes);
  }
}
