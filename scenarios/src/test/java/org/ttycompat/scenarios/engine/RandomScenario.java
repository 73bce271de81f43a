package org.ttycompat.scenarios.engine;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;

/** Steps without results: editing, flow control, line events, timers and any request. */
final class RandomScenario {
  private static final int STEPS = 40;
  private static final String KEYS =
      "aaab A\\\\\t\t\r\n\b\b#@\177\377\303\251\1\3\4\17\21\22\23\25\26\27\31\32";
  private static final List<String> EVENTS = List.of("break", "carrier-down", "carrier-up");
  private static final List<String> SGTTY_WORDS = List.of("sane", "raw", "cbreak");
  private static final List<String> TERMIO_WORDS =
      List.of("sane", "cbreak", "raw min 3 time 2", "raw min 0 time 1");

  private final Profile profile;
  private final Device device;
  private final Random random;
  private final List<Request> requests;
  private final List<Request> sets;

  RandomScenario(Profile profile, Device device, Random random) {
    this.profile = profile;
    this.device = device;
    this.random = random;
    IoctlRouter router = IoctlRouter.of(profile);
    requests =
        profile.requests().keySet().stream()
            .map(name -> router.request(name).orElseThrow())
            .filter(request -> request.argument() != Request.Argument.UNKNOWN)
            .toList();
    sets =
        requests.stream()
            .filter(one -> one.argument() == Request.Argument.IN && one.structure().isPresent())
            .toList();
  }

  String text() {
    Map<String, ?> header =
        Map.of("scenario", "", "profile", profile.name(), "device", device.name(), "stty", "sane");
    return Stream.concat(Stream.of(header), Stream.generate(this::step).limit(STEPS))
        .map(line -> Json.of("", line).toString())
        .collect(Collectors.joining("\n"));
  }

  private Map<String, ?> step() {
    return switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4 -> Map.of("type", keys());
      case 5, 6 -> Map.of("write", keys());
      case 7, 8 -> Map.of("read", 1 + random.nextInt(9), "wait", random.nextInt(3) == 0);
      case 9 -> Map.of("sleep", 50 * random.nextInt(6));
      case 10 ->
          random.nextBoolean()
              ? Map.of("line", pick(EVENTS))
              : Map.of("line", "parity-error", "byte", random.nextInt(256));
      case 11 -> Map.of("stty", pick(profile.has(Mode.ECHONL) ? TERMIO_WORDS : SGTTY_WORDS));
      case 12, 13 -> scramble(pick(sets));
      default -> call(pick(requests));
    };
  }

  private String keys() {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(30) == 0 ? 400 : 1 + random.nextInt(6); count > 0; count--) {
      text.append(KEYS.charAt(random.nextInt(KEYS.length())));
    }
    return text.toString();
  }

  /** The logged-in modes with some bits turned over, so that most keys keep a meaning. */
  private Map<String, ?> scramble(Request set) {
    byte[] bytes = Struct.of(profile, set).reading(profile.saneModes()).bytes();
    for (int count = random.nextInt(bytes.length + 2); count >= 0; count--) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return Map.of("ioctl", set.name(), "in", HexFormat.of().formatHex(bytes));
  }

  private Map<String, ?> call(Request request) {
    if (request.argument() == Request.Argument.VALUE) {
      return Map.of("ioctl", request.name(), "value", random.nextInt(4));
    }
    return request.type().equals("int")
        ? Map.of("ioctl", request.name(), "in", Map.of("value", random.nextInt(4)))
        : Map.of("ioctl", request.name(), "in", "0102");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
