package org.ttycompat.scenarios.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.RestoreChecker;
import org.ttycompat.profiles.json.Json;

/** Makes one scenario's ioctls, and keeps what its first get of each structure stored. */
final class Ioctls {
  private static final int MAX_IN = 4096;
  private static final GuestMemory NO_MEMORY = GuestMemory.of(new byte[0], ArgumentMemory.ADDRESS);

  private final IoctlRouter router;
  private final Map<String, byte[]> saved = new HashMap<>();
  private boolean watching;
  private @Nullable RestoreChecker checker;

  Ioctls(IoctlRouter router) {
    this.router = router;
  }

  /** What a call was given, what it returned to the guest, and the reply that this makes. */
  record Call(byte[] in, int returned, Reply reply) {
    static Call other(Reply reply) {
      return new Call(new byte[0], 0, reply);
    }
  }

  void watch() {
    watching = true;
  }

  List<RestoreChecker.Finding> findings() {
    return checker == null ? List.of() : checker.findings();
  }

  /** Makes the checker once there is a file, which a pair need not have at its start. */
  void watchFrom(Tty tty) {
    if (watching && checker == null) {
      checker = new RestoreChecker(router, tty);
    }
  }

  Call call(Tty tty, Action.Ioctl ioctl) {
    byte[] in = argument(ioctl, tty.state());
    ArgumentMemory pointed = new ArgumentMemory(in);
    GuestMemory memory = ioctl.value().isPresent() ? NO_MEMORY : pointed;
    long argument = ioctl.value().orElse(ArgumentMemory.ADDRESS);
    int returned =
        checker == null
            ? router.ioctl(tty, ioctl.number(), argument, memory)
            : checker.ioctl(tty, ioctl.number(), argument, memory);
    if (returned < 0) {
      int result = router.errno(returned).map(Result::failure).orElse(Result.WOULD_WAIT);
      return new Call(in, returned, Reply.failure(result));
    }
    if (ioctl.request() != null && pointed.stored().length > 0) {
      saved.putIfAbsent(kindOf(ioctl.request()), pointed.stored());
    }
    return new Call(in, returned, Reply.out(pointed.stored()));
  }

  private byte[] argument(Action.Ioctl ioctl, TtyState modes) {
    Json in = ioctl.in();
    if (!in.exists()) {
      return new byte[0];
    }
    if (in.isObject()) {
      return Struct.argumentOf(router.profile(), ioctl.request(), in)
          .startingFrom(modes, Objects.requireNonNull(ioctl.request()))
          .with(in)
          .bytes();
    }
    if (in.isText() && in.name().equals("SAVED")) {
      byte[] bytes = ioctl.request() == null ? null : saved.get(kindOf(ioctl.request()));
      if (bytes == null) {
        throw in.error("no earlier step of this scenario got the structure");
      }
      return bytes;
    }
    byte[] bytes = in.hex();
    if (bytes.length > MAX_IN) {
      throw in.error(bytes.length + " bytes are more than the limit of " + MAX_IN);
    }
    return bytes;
  }

  /** A get and its sets share a kind. Plain integers pair by name: TIOCGETD with TIOCSETD. */
  private static String kindOf(Request request) {
    boolean isStructure = request.structure().isPresent() || !request.type().equals("int");
    return request.type()
        + (isStructure ? request.structure() : request.name().replaceFirst("(IOC?M?)[GS]", "$1"));
  }
}
