package org.ttycompat.wasm.calls;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Tty;
import org.ttycompat.host.Unix;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SpeedTable;
import org.ttycompat.termios.Termios;
import org.ttycompat.wasm.cc.CNumbers;

/** {@code ioctl}, and the {@code tc*} and {@code cf*} functions. */
final class ModeCalls {
  private static final int USUAL_SPEED = 9600;

  private final Unix unix;
  private final Descriptors descriptors;
  private final Platform platform;
  private final IoctlRouter router;
  private final SpeedTable speeds;

  ModeCalls(Unix unix, Descriptors descriptors) {
    this.unix = unix;
    this.descriptors = descriptors;
    platform = Platform.of(unix.terminal().profile());
    router = IoctlRouter.of(platform);
    speeds = platform.encodings().speeds();
  }

  void addTo(Imports imports) {
    imports.glue("ioctl", "iii", this::ioctl);
    imports.glueAction("tcgetattr", "ii", call -> store(call, 1, unix.tcgetattr(fd(call))));
    imports.glueAction(
        "tcsetattr",
        "iii",
        call -> unix.tcsetattr(fd(call), choice(call, Tty.When.values()), load(call, 2)));
    imports.glueAction("tcdrain", "i", call -> unix.tcdrain(fd(call)));
    imports.glueAction(
        "tcflush", "ii", call -> unix.tcflush(fd(call), choice(call, Tty.Queue.values())));
    imports.glueAction(
        "tcflow", "ii", call -> unix.tcflow(fd(call), choice(call, Tty.Flow.values())));
    imports.glueAction("tcsendbreak", "ii", call -> unix.tcsendbreak(fd(call), call.integer(1)));
    imports.glue("cfgetspeed", "ii", this::getSpeed);
    imports.glueAction("cfsetspeed", "iii", this::setSpeed);
    imports.glueAction("cfmakeraw", "i", call -> store(call, 0, load(call, 0).cfmakeraw()));
  }

  private int ioctl(Call call) {
    long number = Integer.toUnsignedLong(call.integer(1));
    long argument = call.integer(2);
    Request request = router.request(number).orElse(null);
    GuestMemory memory = new ArgumentMemory(call, argument, layoutOf(request));
    if (argument == 0 && request != null && request.name().equals("TIOCFLUSH")) {
      // A VAX had a zero at address 0, and BSD's games relied on it to flush both queues.
      memory = GuestMemory.of(new byte[Long.BYTES]);
    }
    return unix.ioctl(fd(call), number, argument, memory);
  }

  /** The variants of termios share the name of their type, and differ in size. */
  private @Nullable Layout layoutOf(@Nullable Request request) {
    if (request == null) {
      return null;
    }
    return platform.encodings().layouts().values().stream()
        .filter(layout -> layout.name().startsWith(request.type()))
        .filter(layout -> layout.size() == request.size())
        .findFirst()
        .orElse(null);
  }

  private int getSpeed(Call call) {
    Termios modes = load(call, 0);
    long baud = isOutput(call) ? modes.cfgetospeed() : modes.cfgetispeed();
    return (int) (speedsAreBauds() ? baud : speeds.code(baud));
  }

  private void setSpeed(Call call) {
    long baud = speedsAreBauds() ? call.integer(2) : speeds.baud(call.integer(2));
    if (baud < 0) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    Termios modes = load(call, 0);
    store(call, 0, isOutput(call) ? modes.cfsetospeed(baud) : modes.cfsetispeed(baud));
  }

  /** Then a program may give any speed, and not only a listed one. */
  private boolean speedsAreBauds() {
    return speeds.baud(USUAL_SPEED) == USUAL_SPEED;
  }

  private static boolean isOutput(Call call) {
    return call.integer(1) != 0;
  }

  private Termios load(Call call, int argument) {
    Layout layout = platform.encodings().layout("termios");
    byte[] bytes = call.read(call.integer(argument), layout.size());
    return Termios.view(platform).decode(ArgumentMemory.toPlatform(layout, bytes));
  }

  private void store(Call call, int argument, Termios modes) {
    Layout layout = platform.encodings().layout("termios");
    call.write(call.integer(argument), ArgumentMemory.toModule(layout, modes.toBytes()));
  }

  private <E extends Enum<E>> E choice(Call call, E[] choices) {
    for (E choice : choices) {
      if (CNumbers.of(platform, choice) == call.integer(1)) {
        return choice;
      }
    }
    throw new Wasi.Failure(Wasi.EINVAL);
  }

  private int fd(Call call) {
    return descriptors.unix(call.integer(0));
  }
}
